/** A pasted number may be grouped by any kind of space or dash. */
export const withoutGrouping = (typed: string): string => typed.replace(/[\s\p{Pd}]/gu, '');

export const endingOf = (cardNumber: string): string => cardNumber.slice(-4);

/** Luhn's checksum catches a mistyped digit. It does not say that the card exists. */
export function isCardNumber(typed: string): boolean {
  const digits = withoutGrouping(typed);
  if (!/^\d{12,19}$/.test(digits)) return false;
  const checksum = [...digits]
    .reverse()
    .map((digit, place) => Number(digit) * (place % 2 === 0 ? 1 : 2))
    .reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0);
  return checksum % 10 === 0;
}
