import { perLocale } from './per-locale.js';
import { folded, formatIn } from './shape.js';

const A_SUNDAY = Date.UTC(2023, 0, 1);
const DAY = 86_400_000;
// "Tue, 4 Mar 2025" and "2025年3月4日(火)"
const AT_AN_END = /^([\p{L}\p{M}-]+)\.?,? |[ (]?([\p{L}\p{M}]+)\)$|(星期.|.曜日|.요일)$/u;

const keyOf = (name: string): string => folded(name).replaceAll('.', '');

/** The day of the week, from 0 for Sunday, by its names in English and in the locale. */
const weekdaysOf = /* @__PURE__ */ perLocale((tag = 'en') => {
  const formats = ['en', tag].flatMap((each) =>
    (['short', 'long'] as const).map((weekday) => formatIn(each, { weekday })),
  );
  const week = [0, 1, 2, 3, 4, 5, 6];
  return new Map(
    formats.flatMap(({ format }) => week.map((day) => [keyOf(format(A_SUNDAY + day * DAY)), day])),
  );
});

/** The date in a text that also names its day of the week, and that day. */
export function splitWeekday(
  text: string,
  locale: unknown,
): { date: string; weekday: number } | undefined {
  const [found = '', ...names] = AT_AN_END.exec(text) ?? [];
  const weekday = weekdaysOf(locale).get(keyOf(names.join('')));
  return weekday === undefined ? undefined : { date: text.replace(found, '').trim(), weekday };
}
