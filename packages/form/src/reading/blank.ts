// From the first visible character to the last. Joiners and tags inside emoji are not touched.
const VISIBLE_SPAN =
  /[^\s\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069](.*[^\s\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069])?/s;

const FIRST_COMBINING_MARK = 0x300;
const CARRIAGE_RETURN = 0x0d;

/**
 * Below U+0300 text is NFC, has no invisible marks, and has a character for each code unit, but for
 * a line feed after a carriage return. Most text is like that, and takes the short ways.
 */
export function isSimple(text: string, length = text.length): boolean {
  for (let at = 0; at < length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= FIRST_COMBINING_MARK || unit === CARRIAGE_RETURN) return false;
  }
  return true;
}

const isVisibleAscii = (unit: number): boolean => unit > 0x20 && unit < 0x7f;

/** Whether there is plainly nothing to trim. */
export const hasVisibleEnds = (text: string): boolean =>
  text !== '' &&
  isVisibleAscii(text.charCodeAt(0)) &&
  isVisibleAscii(text.charCodeAt(text.length - 1));

/** Drops what core's `trim` does, and the zero-width and direction marks that pasting leaves. */
export const trimPasted = (text: string): string =>
  hasVisibleEnds(text) ? text : (VISIBLE_SPAN.exec(text)?.[0] ?? '');

export const isBlank = (raw: unknown): boolean =>
  typeof raw === 'string'
    ? raw === '' || !(isVisibleAscii(raw.charCodeAt(0)) || VISIBLE_SPAN.test(raw))
    : raw == null || Number.isNaN(raw);
