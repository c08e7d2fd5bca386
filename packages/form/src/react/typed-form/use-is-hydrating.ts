import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => (): void => {};

/** True on a server and while hydrating, unless the caller has no use for that second render. */
export const useIsHydrating = (matters = true): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => matters,
  );
