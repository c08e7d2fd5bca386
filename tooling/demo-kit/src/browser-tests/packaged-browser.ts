import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from '@playwright/test';

const FONT_CONFIG = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

// The package's own unpacking writes straight into /tmp, where a second test run at the same
// time would find half a browser. This unpacks aside and renames.
function unpack(archives: string, target: string): void {
  const draft = mkdtempSync(`${target}-`);
  const read = (name: string): Buffer => brotliDecompressSync(readFileSync(join(archives, name)));
  writeFileSync(join(draft, 'chromium'), read('chromium.br'), { mode: 0o755 });
  // al2023 holds nss, nspr and expat, which a bare machine lacks.
  for (const name of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
    execFileSync('tar', ['-x', '-C', draft], { input: read(name) });
  }
  writeFileSync(join(draft, 'fonts.conf'), FONT_CONFIG);
  try {
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(target)) throw error;
  }
}

/** The Chromium that @sparticuz/chromium ships for x64 Linux. It needs no root and no download. */
export function packagedBrowser(): LaunchOptions {
  const link = new URL('../../node_modules/@sparticuz/chromium', import.meta.url);
  const folder = realpathSync(fileURLToPath(link));
  const unpacked = join(folder, 'unpacked');
  if (!existsSync(unpacked)) unpack(join(folder, 'bin'), unpacked);
  return {
    executablePath: join(unpacked, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(unpacked, 'lib'), FONTCONFIG_PATH: unpacked },
  };
}
