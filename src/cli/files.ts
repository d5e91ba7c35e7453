import {
  accessSync,
  constants,
  createReadStream,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal } from './exit.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

function refusal(action: string, error: unknown): Refusal {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Refusal(`Cannot ${action}: ${CAUSES[code] ?? message}.`);
}

export class TooLarge extends Refusal {}

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** The file, or standard input for `-`. It stops reading at the limit, so an endless stream ends. */
export async function readBytes(path: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > mostBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw refusal(`read ${nameOf(path)}`, error);
  }
  if (size <= mostBytes) return Buffer.concat(chunks);
  throw new TooLarge(`The file is past the limit on size: at most ${mostBytes / 1e6} MB.`);
}

const statOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });

/** Finds out before a long search that its result could not be saved, or would replace its input. */
export function checkWritable(path: string, input?: string): void {
  try {
    const existing = statOf(path);
    if (existing?.isDirectory()) throw new Error(CAUSES.EISDIR);
    const source = input === undefined || input === '-' ? undefined : statOf(input);
    if (existing?.isFile() && existing.ino === source?.ino && existing.dev === source.dev) {
      throw new Error('it is the file that is being read');
    }
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw refusal(`write ${path}`, error);
  }
}

/** An existing file is replaced only once the new one is whole. */
export function saveFile(path: string, text: string): void {
  let draft: string | undefined;
  try {
    const existing = statOf(path);
    // A pipe or a device cannot be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, text);
    const target = existing ? realpathSync(path) : path;
    draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
    writeFileSync(draft, text, { mode: existing?.mode, flush: true });
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw refusal(`write ${path}`, error);
  }
}
