import { withAsciiDigits } from './digits.js';
import { marksIn, type NumberMarks } from './number-marks.js';

/** How one currency is written in one locale. */
export interface CurrencyCustoms {
  readonly marks: NumberMarks;
  readonly places: number;
  readonly hasTrailingMinus: boolean;
  /** Its symbols, code and names, as `comparable` leaves them, the longest first. */
  readonly signs: readonly string[];
}

const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;

// Between them, these meet every plural form of a currency's name.
const SAMPLE_AMOUNTS = [0, 0.1, 0.2, 1, 1.5, 2, 3, 5, 11, 21, 100, 1e6];

// What people write and `Intl` does not.
const CUSTOMARY_SIGNS: Readonly<Record<string, readonly string[]>> = {
  CHF: ['Fr.', 'Fr', 'SFr.'],
  CNY: ['元', 'RMB'],
  DKK: ['kr.'],
  IDR: ['Rp.'],
  INR: ['Rs.', 'Rs'],
  JPY: ['円'],
  KRW: ['원'],
  NOK: ['kr.'],
  PEN: ['S/.', 'S/'],
  RUB: ['руб.', 'руб'],
  SEK: ['kr.'],
  TRY: ['TL'],
};

// As ISO 4217 has them. `Intl` tells how many are usually shown, which differs between engines.
const WITHOUT_PLACES = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF';
const WITH_THREE_PLACES = 'BHD IQD JOD KWD LYD OMR TND';
const WITH_FOUR_PLACES = 'CLF UYW';

function placesOf(currency: string): number {
  if (WITHOUT_PLACES.includes(currency)) return 0;
  if (WITH_THREE_PLACES.includes(currency)) return 3;
  return WITH_FOUR_PLACES.includes(currency) ? 4 : 2;
}

/** Without the differences of width, case and spacing. */
export const comparable = (text: string): string =>
  withAsciiDigits(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '');

/** What stands beside the number, with any word that joins the two, as in "20 de euro". */
function signIn(parts: readonly Intl.NumberFormatPart[]): string {
  const words = parts.filter(({ type }) => type === 'currency' || type === 'literal');
  return words.map(({ value }) => value).join('');
}

function signsIn(tag: string, currency: string): string[] {
  return DISPLAYS.flatMap((currencyDisplay) =>
    [0, 2].flatMap((minimumFractionDigits) => {
      const options = { currency, currencyDisplay, minimumFractionDigits };
      const format = new Intl.NumberFormat(tag, { style: 'currency', ...options });
      return SAMPLE_AMOUNTS.map((amount) => signIn(format.formatToParts(amount)));
    }),
  );
}

export function currencyCustoms(currency: string, tag = 'en'): CurrencyCustoms {
  const options = { style: 'currency', currency } as const;
  // World English has the symbols that name their country, such as US$.
  const written = [tag, 'en', 'en-001'].flatMap((each) => signsIn(each, currency));
  const signs = new Set([...written, ...(CUSTOMARY_SIGNS[currency] ?? [])].map(comparable));
  signs.delete('');
  const marks = marksIn(new Intl.NumberFormat(tag, { ...options, minimumFractionDigits: 1 }));
  return {
    // Cape Verde's decimal mark is the escudo's sign, which no keyboard habit follows.
    marks: marks.decimal === '$' ? { ...marks, decimal: ',' } : marks,
    places: placesOf(currency),
    hasTrailingMinus: /\d\D*-\D*$/.test(
      withAsciiDigits(new Intl.NumberFormat(tag, options).format(-1)),
    ),
    signs: [...signs].sort((one, other) => other.length - one.length),
  };
}
