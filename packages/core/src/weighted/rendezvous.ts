import { refuse } from '../errors/refuse.js';
import { type Hash, hashText, mix } from './hash.js';

/** The slot that a key belongs to. At least one slot must have weight. */
export type Rendezvous = (key: string, weightAt: (slot: number) => number) => number;

function defaultId(item: unknown): string {
  if (Object(item) === item) refuse('Without the id option, each item', 'a primitive', item);
  return `${typeof item}:${String(item)}`;
}

/** Weighted rendezvous hashing: each item scores the key alone, and the best score wins. */
export function createRendezvous<Item>(
  items: readonly Item[],
  idOf: (item: Item) => string = defaultId,
): Rendezvous {
  const slotsById = new Map<string, number>();
  items.forEach((item, slot) => {
    const id = idOf(item);
    if (typeof id !== 'string' || slotsById.has(id))
      refuse("Each item's id", 'a unique string', id);
    slotsById.set(id, slot);
  });
  // Sorted, so that not even a tie depends on the order of the entries.
  const rivals = [...slotsById]
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([id, slot]): [number, Hash] => [slot, hashText(id)]);

  return (key, weightAt) => {
    const [keyHigh, keyLow] = hashText(key);
    let winner = 0;
    let bestScore = -Infinity;
    for (const [slot, [high, low]] of rivals) {
      const uniform = ((mix(mix(keyHigh ^ high) + (keyLow ^ low)) >>> 0) + 0.5) / 2 ** 32;
      // weight / -ln(uniform), in logarithms so that extreme weights neither overflow nor vanish.
      const score = Math.log(weightAt(slot)) - Math.log(-Math.log(uniform));
      if (score > bestScore) {
        bestScore = score;
        winner = slot;
      }
    }
    return winner;
  };
}
