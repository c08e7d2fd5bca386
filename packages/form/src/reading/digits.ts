const DIGIT = /\p{Nd}/u;

const ASCII_TWINS: Readonly<Record<string, string>> = {
  '\uff0b': '+',
  '\uff0c': ',',
  '\uff0e': '.',
  '\uff0f': '/',
  '\uff1a': ':',
  '\u2019': "'",
  '\u02bc': "'",
};

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs adjoin. */
function digitValue(digit: string): number {
  const point = digit.codePointAt(0) ?? 0;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (point - zero) % 10;
}

function toAscii(character: string): string {
  if (DIGIT.test(character)) return `${digitValue(character)}`;
  if (/\p{Bidi_Control}/u.test(character)) return '';
  if (/\p{Dash}/u.test(character)) return '-';
  return /\p{Zs}/u.test(character) ? ' ' : (ASCII_TWINS[character] ?? character);
}

/**
 * Writes digits, dashes, signs and spaces in ASCII, and drops direction marks. NFKC would do much of this,
 * but would also turn 10² into 102.
 */
export function withAsciiDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  // Few distinct characters occur, however long the text is.
  const known = new Map<string, string>();
  return text.replace(/[^ -~]/gu, (character) => {
    const ascii = known.get(character) ?? toAscii(character);
    known.set(character, ascii);
    return ascii;
  });
}
