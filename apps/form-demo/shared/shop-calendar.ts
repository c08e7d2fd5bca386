// Page and server may be in different time zones, so both count days in the shop's.
const shopClock = new Intl.DateTimeFormat('en-US', {
  timeZone: 'Europe/Berlin',
  year: 'numeric',
  month: 'numeric',
  day: 'numeric',
});

/** The day that is this many after the shop's today, as YYYY-MM-DD. */
export function shopDayIn(days: number): string {
  const parts = shopClock.formatToParts(Date.now());
  const today = (unit: Intl.DateTimeFormatPartTypes): number =>
    Number(parts.find(({ type }) => type === unit)?.value);
  const day = new Date(Date.UTC(today('year'), today('month') - 1, today('day') + days));
  return day.toISOString().slice(0, 10);
}
