import { withAsciiDigits } from './digits.js';
import { perLocale } from './per-locale.js';

export interface NumberMarks {
  readonly decimal: string;
  readonly group: string;
}

export const numberMarksOf = /* @__PURE__ */ perLocale<NumberMarks>(
  { decimal: '.', group: ',' },
  (locale) => {
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
    const mark = (wanted: string): string =>
      withAsciiDigits(parts.find(({ type }) => type === wanted)?.value ?? '');
    return { decimal: mark('decimal'), group: mark('group') };
  },
);
