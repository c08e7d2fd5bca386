import { nodeAt } from '../../form/field-names.js';
import type { Finding } from '../../issues/pass.js';
import { isWithin } from '../nesting/nested-names.js';
import { dependentsOf } from './dependents.js';
import type { FormChange } from './form-tools.js';
import type { MountedForm } from './mounted-form.js';
import { liveValuesOf, registrationsOf } from './private-members.js';
import { inputNameOf, isOneInput, shownErrors } from './shown-errors.js';

/** What to bring up to date. Errors that show there always are, and `isDue` picks new ones. */
interface Revalidation {
  readonly scopes: readonly string[];
  readonly isDue: (finding: Finding, name: string) => boolean;
}

const isList = ({ form }: MountedForm, name: string): boolean =>
  nodeAt(form, name)?.kind === 'list';

/** The names to validate, so that what is due shows and no field is scolded before it is reached. */
function namesFor(mounted: MountedForm, { scopes, isDue }: Revalidation): string[] {
  const due = new Set(shownErrors(mounted, scopes));
  const early: string[] = [];
  for (const finding of mounted.findings) {
    const name = finding.path.join('.');
    if (due.has(name) || !scopes.some((scope) => isWithin(name, scope))) continue;
    if (isDue(finding, name)) due.add(name);
    else early.push(name);
  }
  return [...due].map((name) => {
    const input = inputNameOf(mounted, name);
    const sparesRows =
      isList(mounted, input) &&
      !isOneInput(mounted, input) &&
      early.some((one) => isWithin(one, input));
    return sparesRows ? `${input}.root` : input;
  });
}

function validatesOnChange({ isSubmitted, options }: MountedForm): boolean {
  const { mode, reValidateMode = 'onChange' } = options;
  return mode === 'all' || (isSubmitted ? reValidateMode : mode) === 'onChange';
}

function afterChange(mounted: MountedForm, name: string, isTyped: boolean): Revalidation {
  const { isSubmitted, methods, options } = mounted;
  const { mode = 'onSubmit' } = options;
  const { others, owners } = dependentsOf(mounted.form, name);
  if (isTyped) {
    const isTouched = (field: string): boolean => methods.getFieldState(field).isTouched;
    return {
      scopes: [...others, ...owners],
      isDue: ({ isAboutContents }, field) =>
        isSubmitted ||
        (isAboutContents &&
          (validatesOnChange(mounted) || (mode === 'onTouched' && isTouched(name)))) ||
        (others.some((other) => isWithin(field, other)) && isTouched(field)),
    };
  }
  // Rows came or went. For any other `setValue`, its caller decides whether to validate.
  if (!isList(mounted, name)) return { scopes: others, isDue: () => false };
  return {
    scopes: [name, ...others, ...owners],
    isDue: ({ isAboutContents }) => isAboutContents && (isSubmitted || mode !== 'onSubmit'),
  };
}

/**
 * React-hook-form validates only the field that changed. This follows with the fields, groups and
 * lists that depend on it, until the returned function is called.
 */
export function followDependents(mounted: MountedForm): () => void {
  let isTriggering = false;

  function trigger(names: readonly string[]): void {
    const [only, another] = names;
    if (only === undefined) return;
    isTriggering = true;
    // Given one name, only that field's subscribers render.
    void mounted.methods.trigger(another === undefined ? only : [...new Set(names)]);
    isTriggering = false;
  }

  async function revalidate(revalidation: Revalidation): Promise<void> {
    if (revalidation.scopes.length === 0) return;
    const { control } = mounted.methods;
    const registrations = registrationsOf(control);
    const asked = { fields: {}, names: [], shouldUseNativeValidation: false };
    await mounted.resolver(liveValuesOf(control), undefined, asked);
    if (registrations === registrationsOf(control)) trigger(namesFor(mounted, revalidation));
  }

  function onChange({ name, isTyped }: FormChange): void {
    if (name === undefined) return;
    const isLeftWrong =
      isTyped && !validatesOnChange(mounted) && mounted.methods.getFieldState(name).invalid;
    if (isLeftWrong) trigger([name]);
    void revalidate(afterChange(mounted, name, isTyped));
  }

  // No event tells of leaving a field, but in these modes react-hook-form then validates it.
  function onValidation(name: string): void {
    const { mode = 'onSubmit' } = mounted.options;
    if (isTriggering || mode === 'onSubmit' || mode === 'onChange') return;
    if (!mounted.methods.getFieldState(name).isTouched) return;
    const { others, owners } = dependentsOf(mounted.form, name);
    const isDue = ({ isAboutContents }: Finding): boolean => isAboutContents;
    // Later, so that react-hook-form's own call is the one that asks a failed async check again.
    queueMicrotask(() => void revalidate({ scopes: [...others, ...owners], isDue }));
  }

  const stops = [mounted.events.change.on(onChange), mounted.events.validation.on(onValidation)];
  return () => {
    for (const stop of stops) stop();
  };
}
