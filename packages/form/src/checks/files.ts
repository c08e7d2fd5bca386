import { refuse } from '@typefit/core';
import type { Locale } from '../issues/context.js';
import type { FileType } from '../issues/platform.js';
import { problem } from '../issues/problem.js';
import { isFile } from '../reading/files.js';
import { writeNumber } from '../reading/read-number.js';
import { annotate } from './annotation.js';
import type { BuiltInCheck } from './types.js';

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
const EXTENSION_OR_TYPE = /^(\.[^\s/]+|[\w*+.-]+\/[\w*+.-]+)$/;

/** Rounded down, so that a file of the size named does pass. */
function writeSize(bytes: number, locale: Locale): string {
  const power = Math.min(Math.floor((`${bytes}`.length - 1) / 3), UNITS.length - 1);
  const tenths = Math.floor((bytes * 10) / 1000 ** power);
  return `${writeNumber(tenths / 10, locale)} ${UNITS[power]}`;
}

/**
 * A file of at most this many bytes.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const avatar = field.file(check.maxSize(2_000_000));
 * ```
 */
export function maxSize(bytes: number): BuiltInCheck<FileType, [bytes: number]> {
  if (!(Number.isFinite(bytes) && bytes >= 0)) refuse("maxSize's bytes", '0 or more', bytes);
  return annotate(
    (file) => isFile(file) && file.size <= bytes,
    problem('maxSize.file', (size) => `Choose a file of at most ${size}.`, {
      args: [bytes],
      details: (locale) => [writeSize(Math.floor(bytes), locale)],
    }),
  );
}

function matches({ name, type }: File, pattern: string): boolean {
  if (pattern.startsWith('.')) return name.toLowerCase().endsWith(pattern);
  if (pattern === '*/*') return true;
  const essence = type.replace(/\s*;.*/s, '').toLowerCase();
  return pattern.endsWith('/*') ? essence.startsWith(pattern.slice(0, -1)) : essence === pattern;
}

/**
 * A file that an input with this `accept` would offer. The sender chooses a file's name and type,
 * so this does not prove what is inside.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const scan = field.file(check.hasType('image/*', '.pdf'));
 * ```
 */
export function hasType(...accept: string[]): BuiltInCheck<FileType, string[]> {
  const expected = "a type like 'image/*' or an extension like '.pdf'";
  if (accept.length === 0) refuse("hasType's argument", expected, undefined);
  const patterns = accept.flatMap((given) => {
    const each = typeof given === 'string' ? given.split(',').map((one) => one.trim()) : [''];
    if (!each.every((one) => EXTENSION_OR_TYPE.test(one))) {
      refuse("hasType's argument", expected, given);
    }
    return each;
  });
  return annotate(
    (file) => isFile(file) && patterns.some((pattern) => matches(file, pattern.toLowerCase())),
    {
      ...problem('hasType.file', (types) => `Choose a file of type ${types}.`, {
        args: accept,
        details: () => [patterns.join(', ')],
      }),
      demands: () => ({ accept: patterns.join(',') }),
    },
  );
}
