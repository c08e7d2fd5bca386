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
    this.code = code;
  }

  /** The mark by which the ESM and the CJS copy of this class know each other's instances. */
  '~TypefitError'(): void {}

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    return this === TypefitError
      ? '~TypefitError' in Object(value)
      : super[Symbol.hasInstance](value);
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}
