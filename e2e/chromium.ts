import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named by CHROMIUM_PATH or found on PATH. Undefined leaves Playwright its own. */
function findChromium(): string | undefined {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: findChromium(),
  // WebGL in software, for machines without a graphics card.
  args: ['--enable-unsafe-swiftshader', '--disable-quic'],
};
