interface Decimal {
  readonly digits: bigint;
  /** The power of ten by which `digits` is multiplied. */
  readonly exponent: number;
}

function decimalOf(number: number): Decimal {
  const [mantissa = '', power] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** Exact for the numbers as they are written, whereas `19.99 % 0.01` is not 0. */
export function isMultiple(number: number, step: number): boolean {
  const [dividend, divisor] = [decimalOf(number), decimalOf(step)];
  const unit = Math.min(dividend.exponent, divisor.exponent);
  const inUnits = ({ digits, exponent }: Decimal): bigint =>
    digits * 10n ** BigInt(exponent - unit);
  return inUnits(dividend) % inUnits(divisor) === 0n;
}
