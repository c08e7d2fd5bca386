import { trimPasted } from './blank.js';
import { withAsciiDigits } from './digits.js';

/** Nobody writes a date and a time longer, so more is refused unread. */
const MAX_LENGTH = 100;

/** The text of a date or a time, with ASCII digits and signs. Anything else gives `''`. */
export function tidied(raw: unknown): string {
  const text = typeof raw === 'string' ? trimPasted(raw) : '';
  return text.length > MAX_LENGTH ? '' : withAsciiDigits(text);
}

/** Without the differences of case and accents, which also settles Turkish i and Greek sigma. */
export const folded = (text: string): string =>
  text
    .toUpperCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replaceAll('ς', 'σ');

/**
 * The words of a date or a time, with `#` for each number: "Mar 4, 2024" is `mar##`. What a person
 * types is looked up by its shape among the shapes of what `Intl` writes.
 */
export const shapeOf = (text: string): string =>
  folded(text)
    .replaceAll('#', '?')
    .replace(/\d+/g, '#')
    .replace(/[\s\p{Cf}.,/'\u060c-]/gu, '');

export const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

export const twoDigits = (number: number): string => `${number}`.padStart(2, '0');

/** Formats instants as UTC, so that no result depends on the machine's zone. */
export const formatIn = (tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
