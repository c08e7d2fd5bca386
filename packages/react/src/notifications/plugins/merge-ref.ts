import type { Ref, RefCallback } from 'react';

/** Joins a caller's ref to `own`. The same ref gives the same result, so React keeps it attached. */
export function createRefMerger<Target>(
  own: (element: Target | null) => void,
): <Narrower extends Target>(theirs: Ref<Narrower> | undefined) => RefCallback<Narrower> {
  const merged = new WeakMap<object, RefCallback<never>>();

  return <Narrower extends Target>(theirs: Ref<Narrower> | undefined): RefCallback<Narrower> => {
    if (!theirs) return own;
    // React 19 lets a ref return a clean-up, and React 18 warns if ours does, so it is run here.
    let cleanUp: unknown;
    const both: RefCallback<Narrower> = (element) => {
      own(element);
      if (typeof theirs !== 'function') Object.assign(theirs, { current: element });
      else cleanUp = !element && typeof cleanUp === 'function' ? void cleanUp() : theirs(element);
    };
    const stable = merged.get(theirs) ?? both;
    merged.set(theirs, stable);
    return stable;
  };
}
