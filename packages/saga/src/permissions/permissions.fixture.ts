import { createPermissions } from '../index.js';

/** Real permissions, with a count of the live subscriptions. */
export function countedPermissions(grants) {
  const real = createPermissions({ grants });
  const permissions = {
    ...real,
    subscriptions: 0,
    subscribe(listener) {
      const unsubscribe = real.subscribe(listener);
      permissions.subscriptions++;
      return () => {
        permissions.subscriptions--;
        unsubscribe();
      };
    },
  };
  return permissions;
}
