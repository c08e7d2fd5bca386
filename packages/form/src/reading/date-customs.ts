import { perLocale } from './per-locale.js';
import { formatIn, numbersIn, shapeOf, tidied } from './shape.js';

/** What the numbers mean in a date that has words. */
export interface DateTemplate {
  /** Such as `'dy'`: a letter for each number. */
  readonly order: string;
  /** From 1, if the words name it. */
  readonly month?: number;
}

export type DateTemplates = ReadonlyMap<string, readonly DateTemplate[]>;

interface DateCustoms {
  /** Of a date in digits, such as `'dmy'`; empty without a locale. */
  readonly order: string;
  readonly isGregorian: boolean;
}

const SAMPLE_YEAR = 2033;
const SAMPLE_DAY = 27;
const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

const sampleIn = (month: number): number => Date.UTC(SAMPLE_YEAR, month - 1, SAMPLE_DAY);

export const dateCustomsOf = /* @__PURE__ */ perLocale<DateCustoms>((tag) => {
  if (!tag) return { order: '', isGregorian: true };
  const format = formatIn(tag, {});
  const order = format
    .formatToParts(0)
    .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
    .join('');
  return { order, isGregorian: /^(gregory|iso8601)$/.test(format.resolvedOptions().calendar) };
});

function partFor(number: string): string {
  if (Number(number) === SAMPLE_YEAR) return 'y';
  return Number(number) === SAMPLE_DAY ? 'd' : 'm';
}

/** The sample day of this month, as `Intl` writes it, and as people do with the month's name. */
function waysToWrite(formats: readonly Intl.DateTimeFormat[], month: number): string[] {
  const written = formats.map((format) => format.format(sampleIn(month)));
  const names = formats
    .flatMap((format) => format.formatToParts(sampleIn(month)))
    .filter(({ type, value }) => type === 'month' && !/\p{Nd}/u.test(value))
    .map(({ value }) => value);
  const [year, day] = [SAMPLE_YEAR, SAMPLE_DAY];
  const typed = names.flatMap((name) => [
    `${day} ${name} ${year}`,
    `${name} ${day} ${year}`,
    `${year} ${name} ${day}`,
  ]);
  return [...written, ...typed];
}

function templatesIn(tags: readonly string[]): Map<string, DateTemplate[]> {
  const styles: Intl.DateTimeFormatOptions[] = [
    {},
    { dateStyle: 'medium' },
    { dateStyle: 'long' },
    { day: 'numeric', month: 'short', year: 'numeric' },
    { month: 'short' },
    { month: 'long' },
  ];
  const formats = tags.flatMap((tag) => styles.map((style) => formatIn(tag, style)));
  const templates = new Map<string, DateTemplate[]>();
  for (const month of MONTHS) {
    for (const text of new Set(waysToWrite(formats, month).map(tidied))) {
      const order = numbersIn(text).map(partFor).join('');
      if (!order.includes('y') || !order.includes('d')) continue;
      const shape = shapeOf(text);
      const template = order.includes('m') ? { order } : { order, month };
      templates.set(shape, [...(templates.get(shape) ?? []), template]);
    }
  }
  return templates;
}

/** By shape. English and the Chinese, Japanese and Korean markers are read in every locale. */
export const dateTemplatesOf = /* @__PURE__ */ perLocale<DateTemplates>(
  (tag) =>
    new Map<string, readonly DateTemplate[]>([
      ...['#年#月#日', '#년#월#일'].map((text) => {
        const shape = shapeOf(text.replaceAll('#', '1'));
        return [shape, [{ order: 'ymd' }]] as const;
      }),
      ...templatesIn(['en', 'en-GB']),
      ...templatesIn(tag ? [tag] : []),
    ]),
);
