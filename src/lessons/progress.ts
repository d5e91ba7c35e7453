// Which exercises are solved, kept in the browser. docs/learn.md gives the stored format.
import { createStore, type StoreApi } from 'zustand/vanilla';

export const PROGRESS_KEY = 'sonc-learn-progress';
const VERSION = 1;

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export interface Progress {
  /** The lessons' slugs. */
  readonly solved: readonly string[];
  /** False once the browser has refused to store it. */
  readonly isKept: boolean;
  markSolved(slug: string): void;
  forget(): void;
  /** Takes in what another tab has stored. */
  refresh(): void;
}

/** Whatever is stored, with the fields of a later release, or nothing if it is no record. */
function readRecord(shelf: () => Shelf): Record<string, unknown> {
  try {
    const record: unknown = JSON.parse(shelf().getItem(PROGRESS_KEY) ?? '');
    return record instanceof Object && !Array.isArray(record) ? { ...record } : {};
  } catch {
    return {};
  }
}

const solvedIn = ({ solved }: Record<string, unknown>): string[] =>
  Array.isArray(solved) ? solved.filter((slug) => typeof slug === 'string') : [];

/** `shelf` is a function because a browser that blocks storage throws at the mere mention of it. */
export function createProgress(shelf: () => Shelf): StoreApi<Progress> {
  function attempt(write: (storage: Shelf) => void): boolean {
    try {
      write(shelf());
      return true;
    } catch {
      return false;
    }
  }
  return createStore<Progress>((set, get) => ({
    solved: solvedIn(readRecord(shelf)),
    isKept: true,
    markSolved(slug) {
      const record = readRecord(shelf);
      const solved = [...new Set([...solvedIn(record), ...get().solved, slug])];
      const version = Math.max(VERSION, typeof record.version === 'number' ? record.version : 0);
      const text = JSON.stringify({ ...record, version, solved });
      set({ solved, isKept: attempt((storage) => storage.setItem(PROGRESS_KEY, text)) });
    },
    forget() {
      set({ solved: [], isKept: attempt((storage) => storage.removeItem(PROGRESS_KEY)) });
    },
    refresh() {
      if (get().isKept) set({ solved: solvedIn(readRecord(shelf)) });
    },
  }));
}

export const progress = createProgress(() => localStorage);
