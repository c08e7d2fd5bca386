import { callListener } from '../listeners/call-listener.js';

/** That a key was shown an item. `key` and `salt` are as `useVariant` got them. */
export interface Exposure<Item = unknown> {
  item: Item;
  key: string | number;
  salt: string | undefined;
}

/** Passes each exposure on once. An error in `listener` is reported, and leaves the page standing. */
export function createExposureLog(
  listener: (exposure: Exposure) => void,
): (table: object, exposure: Exposure) => void {
  const shownByTable = new WeakMap<object, Map<unknown, Set<string>>>();
  return (table, exposure) => {
    const { item, key, salt = '' } = exposure;
    const shownByItem = shownByTable.get(table) ?? new Map<unknown, Set<string>>();
    const shownTo = shownByItem.get(item) ?? new Set();
    // As in `pickFor`, 17 and '17' are one key.
    const saltedKey = JSON.stringify([salt, `${key}`]);
    if (shownTo.has(saltedKey)) return;
    shownByTable.set(table, shownByItem.set(item, shownTo.add(saltedKey)));
    callListener(listener, exposure);
  };
}
