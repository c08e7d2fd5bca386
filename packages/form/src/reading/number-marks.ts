import { withAsciiDigits } from './digits.js';
import { perLocale } from './per-locale.js';

export interface NumberMarks {
  readonly decimal: string;
  readonly group: string;
}

export function marksIn(format: Intl.NumberFormat): NumberMarks {
  const parts = format.formatToParts(1234567.5);
  const mark = (wanted: string): string =>
    withAsciiDigits(parts.find(({ type }) => type === wanted)?.value ?? '');
  return { decimal: mark('decimal'), group: mark('group') };
}

export const numberMarksOf = /* @__PURE__ */ perLocale<NumberMarks>((tag) =>
  tag ? marksIn(new Intl.NumberFormat(tag)) : { decimal: '.', group: ',' },
);
