import type { FormNode } from '../../fields/form-node.js';
import type { GivenContext } from '../../issues/context.js';
import { type AnyResolver, createResolver } from '../resolver/create-resolver.js';
import { emit } from './emitter.js';
import type { MountedForm } from './mounted-form.js';
import { disabledNamesOf, liveValuesOf, registeredOn } from './private-members.js';

/** The resolver, told what only the hook can see. */
export function hostResolver(
  form: FormNode,
  context: GivenContext,
  mounted: MountedForm,
): AnyResolver {
  const resolver = createResolver(form, context, {
    disabledFields() {
      const names = disabledNamesOf(mounted.methods.control);
      return names.size > 0 ? new Map(Array.from(names, (name) => [name, undefined])) : undefined;
    },
    fieldNamed: (name) => registeredOn(mounted.methods.control, name),
    onFindings(findings) {
      mounted.findings = findings;
    },
  });

  // `setValues` replaces the object that a waiting resolver holds, so a late answer asks again.
  const followingValues: AnyResolver = (values, given, options) => {
    const result = resolver(values, given, options);
    if (!(result instanceof Promise)) return result;
    return result.then((late) => {
      const current = liveValuesOf(mounted.methods.control);
      return current === values ? late : followingValues(current, given, options);
    });
  };

  return (values, given, options) => {
    const [name, another] = options.names ?? [];
    if (name !== undefined && another === undefined) emit(mounted.events.validation, name);
    return followingValues(values, given, options);
  };
}
