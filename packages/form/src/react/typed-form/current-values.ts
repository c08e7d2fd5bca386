import type { FieldValues, Resolver } from 'react-hook-form';

/**
 * `setValues` replaces the object that a waiting resolver holds. The hook can see the new one, so
 * it asks again, and a late answer still describes what is on screen.
 */
export function followingValues(
  resolver: Resolver<FieldValues, unknown, unknown>,
  currentValues: () => FieldValues,
): Resolver<FieldValues, unknown, unknown> {
  return function resolve(values, context, options): ReturnType<typeof resolver> {
    const result = resolver(values, context, options);
    if (!(result instanceof Promise)) return result;
    return result.then((late) =>
      currentValues() === values ? late : resolve(currentValues(), context, options),
    );
  };
}
