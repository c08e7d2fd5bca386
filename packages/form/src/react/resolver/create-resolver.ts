import type { FieldErrors, FieldValues, Resolver, ResolverResult } from 'react-hook-form';
import type { FormNode } from '../../fields/form-node.js';
import { walk } from '../../form/evaluate.js';
import type { GivenContext } from '../../issues/context.js';
import type { Finding, Pass } from '../../issues/pass.js';
import { messageOf } from '../../issues/wording.js';
import { type DisabledFields, disabledAfter } from './disabled.js';
import { keptFor } from './live-form.js';
import { addError, showOnHolder } from './nest-errors.js';
import { isHeldWhole, type Registered, registeredAs } from './registered.js';
import { currentEventType, showNatively } from './show-natively.js';

export type AnyResolver = Resolver<FieldValues, unknown, unknown>;

/** What `useTypedForm` knows, and a resolver alone can only tell from the fields that it is given. */
export interface ResolverHost {
  disabledFields(): DisabledFields;
  fieldNamed(name: string): Registered | undefined;
  onFindings(findings: readonly Finding[]): void;
}

type FieldFinder = ResolverHost['fieldNamed'];

/** Built afresh each time, since react-hook-form changes it. */
function errorsOf(
  { findings, context }: Pass,
  fieldNamed: FieldFinder,
  listsAll: boolean,
): FieldErrors {
  const errors: FieldErrors = {};
  for (const finding of findings) {
    const error = { type: finding.problem.code, message: messageOf(finding, context) };
    addError(errors, finding.path, finding.field?.kind === 'list', error, listsAll);
  }
  for (const { path, field } of findings) {
    if (path.length > 1 || field?.kind === 'list') {
      showOnHolder(errors, path, (name) => isHeldWhole(name, fieldNamed(name)));
    }
  }
  return errors;
}

/** `useTypedForm` shows the message itself after its own submits and steps. */
const mayMoveFocus = (hasHost: boolean): boolean =>
  hasHost
    ? currentEventType() === 'submit'
    : !/^(input|change|blur|focusout)$/.test(currentEventType());

export function createResolver(
  form: FormNode,
  context: GivenContext,
  host?: ResolverHost,
): AnyResolver {
  return (values, _, { fields, names = [], criteriaMode, shouldUseNativeValidation }) => {
    const kept = keptFor(values, form, context);
    const { pass } = kept;
    kept.names = names;
    // This call keeps its own set, so inputs that are disabled while a submit waits still count.
    const disabled = host ? host.disabledFields() : disabledAfter(kept.disabled, names, fields);
    const fieldNamed = host?.fieldNamed ?? ((name: string) => registeredAs(name, fields));
    const mayShow = !!shouldUseNativeValidation && mayMoveFocus(!!host);
    let output: unknown;

    function repeat(): void {
      kept.disabled = disabled;
      output = walk(kept.form, values, pass);
    }

    function finish(): ResolverResult<FieldValues, unknown> {
      const errors = errorsOf(pass, fieldNamed, criteriaMode === 'all');
      if (shouldUseNativeValidation) showNatively(errors, names, fieldNamed, mayShow);
      host?.onFindings(pass.findings);
      return pass.findings.length > 0 ? { values: {}, errors } : { values: output, errors: {} };
    }

    repeat();
    return pass.tasks ? pass.tasks.settle(repeat, finish) : finish();
  };
}
