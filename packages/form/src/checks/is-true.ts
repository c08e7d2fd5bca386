import { annotate } from './annotation.js';
import type { BuiltInCheck } from './types.js';

/**
 * A box that must be ticked.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const terms = field.checkbox(check.isTrue);
 * ```
 */
export const isTrue: BuiltInCheck<boolean> = /* @__PURE__ */ annotate((value) => value === true, {
  code: 'isTrue',
  key: 'isTrue',
  english: 'Tick this box to continue.',
  demands: () => ({ refusesEmpty: true }),
});
