// From the first visible character to the last. Joiners and tags inside emoji are not touched.
const VISIBLE_SPAN =
  /[^\s\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069](.*[^\s\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069])?/s;

/**
 * Below U+0300 text is NFC, has no invisible marks, and has a character for each code unit, but for
 * a line feed after a carriage return. Most text is like that, and takes the short ways.
 */
export const isSimple = (text: string): boolean => !/[\u0300-\uffff]|\r/.test(text);

/** Drops what core's `trim` does, and the zero-width and direction marks that pasting leaves. */
export const trimPasted = (text: string): string => VISIBLE_SPAN.exec(text)?.[0] ?? '';

export const isBlank = (raw: unknown): boolean =>
  typeof raw === 'string' ? !VISIBLE_SPAN.test(raw) : raw == null || Number.isNaN(raw);
