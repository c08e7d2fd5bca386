import { annotate } from './annotation.js';
import type { Check } from './types.js';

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
export const isTrue: Check<boolean> = /* @__PURE__ */ annotate((value) => value === true, {
  code: 'isTrue',
  message: 'Tick this box to continue.',
});
