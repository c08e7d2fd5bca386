import { useMemo } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { FormContext } from '../../issues/context.js';

type Methods = UseFormReturn<FieldValues, FormContext, unknown>;

/** The same function, with a new identity whenever `version` changes. */
function useRenewed<Method extends (...args: never[]) => unknown>(
  method: Method,
  version: unknown,
): Method {
  // biome-ignore lint/correctness/useExhaustiveDependencies: `version` is there to renew it
  return useMemo(() => method.bind(undefined) as Method, [method, version]);
}

/**
 * React-hook-form's functions never change, so the React Compiler would call them in the first
 * render only. These change when their results may.
 */
export function useFreshReaders(
  methods: Methods,
): Pick<Methods, 'watch' | 'getFieldState' | 'register'> {
  const { control, formState } = methods;
  return {
    watch: useRenewed(methods.watch, formState),
    getFieldState: useRenewed(methods.getFieldState, formState),
    // `reset` forgets the inputs, and expects them to be registered again.
    register: useRenewed(methods.register, control._fields),
  };
}
