import { type FieldValues, get } from 'react-hook-form';
import { createSnapshotter } from '../../checks/snapshot.js';
import { emit } from './emitter.js';
import type { FormChange, FormReset } from './form-tools.js';
import { announceState, type Methods, type MountedForm } from './mounted-form.js';
import {
  defaultValuesOf,
  liveValuesOf,
  registrationsOf,
  tracksValidity,
} from './private-members.js';
import { errorNames } from './shown-errors.js';
import { withBoxesUnticked } from './unticked-boxes.js';

/** Sorts react-hook-form's events into changes and resets, which look alike when they come. */
export interface Changes {
  /** Listens, until the returned function is called. */
  follow(): () => void;
  /** Tells of a reset that has happened since the last look. */
  noticeReset(): void;
  reset: Methods['reset'];
  replaceValues(values: FieldValues): void;
}

const KEEP_ALL_BUT_VALUES = {
  keepDefaultValues: true,
  keepErrors: true,
  keepIsSubmitSuccessful: true,
  keepIsSubmitted: true,
  keepSubmitCount: true,
  keepTouched: true,
  keepDirty: false,
  keepDirtyValues: false,
  keepValues: false,
};

export function createChanges(mounted: MountedForm): Changes {
  const { events } = mounted;
  const snapshot = createSnapshotter();
  const areEqual = (one: unknown, other: unknown): boolean =>
    snapshot(one).key === snapshot(other).key;

  function likenessOf(before: unknown, after: unknown): FormReset['defaults'] {
    if (before === after) return 'same';
    return areEqual(before, after) ? 'equal' : 'new';
  }

  let registrations = registrationsOf(mounted.methods.control);
  let defaults = defaultValuesOf(mounted.methods.control);
  let lastValues: unknown;
  let lastErrors: object = {};
  let isReplacing = false;

  function noticeReset(by: FormReset['by'] = 'option'): void {
    const { control } = mounted.methods;
    if (registrations === registrationsOf(control)) return;
    const before = defaults;
    registrations = registrationsOf(control);
    defaults = defaultValuesOf(control);
    const namesWithErrors = Object.entries(lastErrors).flatMap(([name, error]) =>
      errorNames(error, name),
    );
    lastErrors = {};
    emit(events.reset, { by, defaults: likenessOf(before, defaults), namesWithErrors });
  }

  function onValues(values: unknown, name: string | undefined, isTyped: boolean): void {
    const before = lastValues;
    lastValues = values;
    if (isReplacing) return;
    const change: FormChange = { name, isTyped };
    if (isTyped) {
      mounted.awaitsFocus = false;
      emit(events.change, change);
      return;
    }
    // A field array also speaks up when it mounts, and a reset tells of its values before itself.
    if (name && areEqual(get(before, name), get(values, name))) return;
    const atEvent = registrationsOf(mounted.methods.control);
    queueMicrotask(() => {
      noticeReset();
      if (atEvent === registrations) emit(events.change, change);
    });
  }

  function follow(): () => void {
    const { control, subscribe, watch } = mounted.methods;
    lastValues = snapshot(liveValuesOf(control)).copy;
    // On 7.58 `subscribe` repeats a stale name, and `watch` also hears what is not about values,
    // or the last change once more.
    const watching = watch((_, { name, type, values }) => {
      if (!values || values === lastValues) return;
      onValues(values, name, type === 'change');
      emit(events.stateOrValues);
    });
    const unsubscribe = subscribe({
      formState: { errors: true },
      callback({ errors = {}, isSubmitted = false }) {
        if (registrations === registrationsOf(control)) lastErrors = errors;
        mounted.isSubmitted = isSubmitted;
        announceState(mounted);
      },
    });
    return () => {
      watching.unsubscribe();
      unsubscribe();
    };
  }

  function replaceValues(values: FieldValues): void {
    const { control, reset, setValue, trigger } = mounted.methods;
    const shown = liveValuesOf(control);
    const changed = Object.keys(values).filter((name) => !areEqual(shown[name], values[name]));
    if (changed.length === 0) return;
    const keepIsValid = tracksValidity(control);
    isReplacing = true;
    reset(values, { ...KEEP_ALL_BUT_VALUES, keepIsValid });
    // On 7.58, a second reset before a render does not reach the inputs.
    for (const name of changed) setValue(name, values[name]);
    isReplacing = false;
    registrations = registrationsOf(control);
    if (keepIsValid) void trigger([]);
  }

  const reset: Changes['reset'] = (...args) => {
    noticeReset();
    mounted.methods.reset(withBoxesUnticked(mounted.form, args[0]), args[1]);
    noticeReset(args.length === 0 ? 'reset()' : 'reset(values)');
  };

  return { follow, noticeReset, reset, replaceValues };
}
