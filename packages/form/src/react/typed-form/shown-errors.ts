import type { FieldError, FieldErrors } from 'react-hook-form';
import { nodeAt } from '../../form/field-names.js';
import type { ReportedIssue } from '../../issues/wording.js';
import { isWithin, namesAlong, overlaps } from '../nesting/nested-names.js';
import { addError, showOnHolder } from '../resolver/nest-errors.js';
import { inputsOf, isHeldWhole } from '../resolver/registered.js';
import { showNatively, tell } from '../resolver/show-natively.js';
import type { MountedForm } from './mounted-form.js';
import { mountedNamesOf, registeredOn, replaceErrors } from './private-members.js';

/** `setError` may leave out the type or the message. A field of either name holds an object. */
function isFieldError(branch: unknown): branch is FieldError {
  const { type, message } = Object(branch);
  return typeof type === 'string' || typeof message === 'string';
}

/** The message of a field, or a list's or a group's own. */
export function ownMessage(branch: unknown): string | undefined {
  const error: unknown = isFieldError(branch) ? branch : Object(branch).root;
  return isFieldError(error) ? (error.message ?? '') : undefined;
}

export function errorNames(branch: unknown, name: string): string[] {
  if (isFieldError(branch)) return [name];
  // An error's `ref` is a DOM node, which leads to the whole page.
  if (typeof branch !== 'object' || !branch || 'nodeType' in branch) return [];
  return Object.entries(branch).flatMap(([key, inner]) =>
    errorNames(inner, key === 'root' ? name : `${name}.${key}`),
  );
}

/** The names that show an error, at or inside these. A `root` error has its owner's name. */
export const shownErrors = (
  { form, methods }: MountedForm,
  names: readonly string[] = [...form.fields.keys()],
): string[] => names.flatMap((name) => errorNames(methods.getFieldState(name).error, name));

export const isOneInput = ({ methods }: MountedForm, name: string): boolean =>
  isHeldWhole(name, registeredOn(methods.control, name));

/** The name of the input that shows this field's error, which may hold a whole list or group. */
export function inputNameOf(mounted: MountedForm, name: string): string {
  return namesAlong(name.split('.')).find((outer) => isOneInput(mounted, outer)) ?? name;
}

/** Shows these issues in place of the current errors, and returns them as errors. */
export function showIssues(mounted: MountedForm, issues: readonly ReportedIssue[]): FieldErrors {
  const { form, methods, options } = mounted;
  const { control } = methods;
  const errors: FieldErrors = {};
  for (const { path, code, message } of issues) {
    const isList = nodeAt(form, path.join('.'))?.kind === 'list';
    addError(errors, path, isList, { type: code, message }, options.criteriaMode === 'all');
  }
  for (const { path } of issues) showOnHolder(errors, path, (name) => isOneInput(mounted, name));
  replaceErrors(control, errors);
  if (options.shouldUseNativeValidation) {
    showNatively(errors, mountedNamesOf(control), (name) => registeredOn(control, name), false);
  }
  return errors;
}

/** Goes to the first input with an error, or else to the first inside a group that has its own. */
export function focusError(mounted: MountedForm, among?: readonly string[]): void {
  const { control, getFieldState } = mounted.methods;
  const { shouldFocusError = true, shouldUseNativeValidation } = mounted.options;
  const wrong = shownErrors(mounted, among);
  const registered = mountedNamesOf(control);
  const names = among?.flatMap((outer) => registered.filter((name) => isWithin(name, outer)));
  const candidates = [
    ...(names ?? registered).filter((name) => wrong.includes(name)),
    ...registered.filter((name) => wrong.some((one) => overlaps(name, one))),
  ];

  mounted.awaitsFocus = false;
  for (const name of candidates) {
    const inputs = inputsOf(registeredOn(control, name)).filter(
      ({ focus, isConnected = true }) => focus && isConnected,
    );
    const input = inputs.find((each) => !each.matches?.(':disabled'));
    // Many forms disable their inputs while they save.
    mounted.awaitsFocus = !input && (mounted.awaitsFocus || inputs.length > 0);
    if (!input) continue;
    if (shouldFocusError) input.focus?.();
    if (shouldUseNativeValidation) {
      // An input of another step was not there when its error was found.
      tell(input, ownMessage(getFieldState(name).error) ?? '', true);
    }
    return;
  }
}

export async function validateFields(
  mounted: MountedForm,
  given: readonly string[],
): Promise<boolean> {
  const { trigger } = mounted.methods;
  const names = [...new Set(given.map((name) => inputNameOf(mounted, name)))];
  if (await trigger(names)) return true;
  // React-hook-form drops the errors inside a group that has no inputs yet, unless each is named.
  const shown = shownErrors(mounted, names);
  const dropped = mounted.findings
    .map(({ path }) => path.join('.'))
    .filter((name) => names.some((outer) => isWithin(name, outer)))
    .filter((name) => !shown.some((outer) => isWithin(name, outer)));
  if (dropped.length > 0) await trigger(dropped);
  return false;
}
