import type { FormReset } from '../typed-form/form-tools.js';

/**
 * - `record`: a record has arrived, and the draft goes on top of it.
 * - `discard`: the person is throwing their changes away.
 * - `saved`: a submit's handler has reset, which discards the draft if the submit succeeds.
 * - `edit`: with `keepValues` or `keepDefaultValues`, a reset is a change like any other.
 */
export type ResetMeaning = 'record' | 'discard' | 'saved' | 'edit';

interface Circumstances {
  readonly showsDefaults: boolean;
  /** Since the draft was opened or last laid over a record. */
  readonly hasTyped: boolean;
  readonly isSaving: boolean;
}

export function meaningOf(
  { by, defaults }: FormReset,
  { showsDefaults, hasTyped, isSaving }: Circumstances,
): ResetMeaning {
  // A `formControl`'s own `reset()` looks like an option's, but keeps the very same defaults.
  if (by === 'option')
    return defaults === 'same' && showsDefaults && hasTyped ? 'discard' : 'record';
  if (isSaving) return 'saved';
  if (defaults === 'new') return 'record';
  if (!showsDefaults) return 'edit';
  // An effect that resets to the record may well run before the person has done anything.
  return by === 'reset()' || hasTyped ? 'discard' : 'record';
}
