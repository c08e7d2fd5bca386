import { refuse } from '@typefit/core';
import { type Context, type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { sharedContext } from '../context/shared-context.js';
import { useLatest } from '../refs/use-latest.js';
import { createExposureLog, type Exposure } from './exposure-log.js';

type Overrides = Readonly<Record<string, unknown>>;

export interface VariantProviderProps {
  /** Called once for each table, key, salt and item that a `useVariant` below has shown. */
  onExposure?: ((exposure: Exposure) => unknown) | undefined;
  /** By salt, the item to give in place of the key's own. It is no exposure. */
  overrides?: Overrides | undefined;
  children?: ReactNode;
}

interface Variants {
  overrides: Overrides;
  /** Absent while nobody listens, so that a listener who comes later still hears what is shown. */
  expose: ((table: object, exposure: Exposure) => void) | undefined;
}

export const variantContext = (): Context<Variants | undefined> => sharedContext('variant');

function areEqual(left: Overrides, right: Overrides): boolean {
  const salts = Object.keys(left);
  return (
    salts.length === Object.keys(right).length &&
    salts.every((salt) => Object.hasOwn(right, salt) && Object.is(left[salt], right[salt]))
  );
}

/** A new context value would render every variant again, and restart what is still hydrating. */
function useKeptWhileEqual(overrides: Overrides): Overrides {
  const [kept, keep] = useState(overrides);
  if (!areEqual(kept, overrides)) keep(overrides);
  return kept;
}

/**
 * Reports which variants were shown, and lets a preview or a test choose them.
 *
 * @example
 * ```tsx
 * import { VariantProvider } from '@typefit/react';
 *
 * const app = (
 *   <VariantProvider onExposure={({ item, key, salt }) => console.log(salt, key, item)}>
 *     The page
 *   </VariantProvider>
 * );
 * ```
 */
export function VariantProvider(props: VariantProviderProps): ReactElement {
  const { onExposure, overrides: given = {}, children } = props;
  const isListening = onExposure !== undefined;
  if (isListening && typeof onExposure !== 'function')
    refuse('onExposure', 'a function', onExposure);
  if ({}.toString.call(given) !== '[object Object]') {
    refuse('overrides', 'an object of items by salt', given);
  }

  const listener = useLatest(onExposure);
  const [expose] = useState(() => createExposureLog((exposure) => listener.current?.(exposure)));
  const overrides = useKeptWhileEqual(given);
  const variants = useMemo(
    () => ({ overrides, expose: isListening ? expose : undefined }),
    [overrides, isListening, expose],
  );
  const { Provider } = variantContext();
  return <Provider value={variants}>{children}</Provider>;
}
