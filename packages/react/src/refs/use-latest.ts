import { useInsertionEffect, useRef } from 'react';

/** The value of the last committed render, for a callback whose identity must not change. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  // It runs before any ref or other effect of the same commit reads it.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
