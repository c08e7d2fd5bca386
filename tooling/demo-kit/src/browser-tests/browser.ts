import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';
import { packagedBrowser } from './packaged-browser.js';

function installedBrowser(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return [
    ...folders.flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ].find(existsSync);
}

/** `CHROMIUM_PATH`, else an installed Chrome or Chromium, else the Linux build from npm. */
export function findBrowser(): LaunchOptions {
  const args = ['--disable-gpu'];
  const executablePath = process.env.CHROMIUM_PATH || installedBrowser();
  if (executablePath) return { executablePath, args };
  if (process.platform === 'linux' && process.arch === 'x64') return { ...packagedBrowser(), args };
  throw new Error('No Chrome or Chromium was found. Install one, or set CHROMIUM_PATH.');
}
