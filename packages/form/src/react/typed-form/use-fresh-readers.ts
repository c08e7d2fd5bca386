import { useMemo, useRef } from 'react';
import { get } from 'react-hook-form';
import { errorPropsOf, fieldPropsOf } from './field-props.js';
import type { MountedForm } from './mounted-form.js';
import { registrationsOf } from './private-members.js';
import { ownMessage } from './shown-errors.js';
import type { AnyTypedForm } from './types.js';

type Readers = Pick<
  AnyTypedForm,
  'getErrorProps' | 'getFieldProps' | 'getFieldState' | 'register' | 'watch'
>;

/** The same function, with a new identity whenever `version` changes. */
function useRenewed<Method extends (...args: never[]) => unknown>(
  method: Method,
  version: unknown,
): Method {
  // biome-ignore lint/correctness/useExhaustiveDependencies: `version` is there to renew it
  return useMemo(() => method.bind(undefined) as Method, [method, version]);
}

/** It stays the same for as long as it is only used to subscribe. */
function useWatchReader({ watch, formState }: MountedForm['methods']): Readers['watch'] {
  const hasRead = useRef(false);
  const noting = useMemo(
    () =>
      (...args: never[]): unknown => {
        hasRead.current ||= typeof args[0] !== 'function';
        return watch(...(args as []));
      },
    [watch],
  );
  return useRenewed(noting, hasRead.current && formState) as Readers['watch'];
}

/**
 * React-hook-form's functions never change, so the React Compiler would call them in the first
 * render only. These change when their results may.
 */
export function useFreshReaders(mounted: MountedForm): Readers {
  const { form, methods } = mounted;
  const { control, formState } = methods;
  // biome-ignore lint/correctness/useExhaustiveDependencies: another form may have other names
  const propGetters = useMemo((): Pick<Readers, 'getErrorProps' | 'getFieldProps'> => {
    // Reading `errors` subscribes the form's component, so it waits until props are asked for.
    const messageFor = (name: string): string | undefined =>
      typeof name === 'string' ? ownMessage(get(formState.errors, name)) : undefined;
    return {
      getFieldProps: (name, options) =>
        fieldPropsOf(mounted, name, messageFor(name), options as never),
      getErrorProps: (name) => errorPropsOf(mounted, name, messageFor(name)),
    };
  }, [form, formState, mounted]);

  return {
    ...propGetters,
    watch: useWatchReader(methods),
    getFieldState: useRenewed(methods.getFieldState, formState),
    // A reset forgets the inputs, and expects them to be registered again.
    register: useRenewed(methods.register, registrationsOf(control)),
  };
}
