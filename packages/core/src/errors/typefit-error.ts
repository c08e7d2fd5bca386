// A registered symbol is the same in the ESM and the CJS copy of this class.
const brand = Symbol.for('TypefitError');

/**
 * What every Typefit function throws for misuse. Branch on `code`; the message names the cause
 * and the fix.
 *
 * @example
 * ```ts
 * import { createWeightedTable, TypefitError } from '@typefit/core';
 *
 * try {
 *   createWeightedTable<string>([]).pick();
 * } catch (error) {
 *   if (error instanceof TypefitError) console.log(error.code); // 'empty-table'
 * }
 * ```
 */
export class TypefitError extends Error {
  override name = 'TypefitError';
  declare readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    Object.assign(this, { code, [brand]: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    return this === TypefitError ? brand in Object(value) : super[Symbol.hasInstance](value);
  }
}
