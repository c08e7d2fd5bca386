export const formatEuros = (amount: number, locale: string): string =>
  amount.toLocaleString(locale, { style: 'currency', currency: 'EUR' });

export const formatPercent = (percent: number, locale: string): string =>
  percent.toLocaleString(locale, { style: 'unit', unit: 'percent' });

/** A day such as `2030-12-31` parses as midnight in UTC, and any other zone could shift it. */
export const formatDay = (day: string, locale: string, month: 'numeric' | 'long'): string =>
  new Date(day).toLocaleDateString(locale, {
    timeZone: 'UTC',
    year: 'numeric',
    month,
    day: 'numeric',
  });

export function formatBytes(bytes: number, locale: string): string {
  const write = (amount: number, unit: string): string =>
    amount.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 });
  if (bytes >= 1_000_000) return write(bytes / 1_000_000, 'megabyte');
  return bytes >= 1000 ? write(bytes / 1000, 'kilobyte') : write(bytes, 'byte');
}
