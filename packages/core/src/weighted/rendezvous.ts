import { refuse } from '../errors/refuse.js';
import { hashText, mix } from './hash.js';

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
  const ids = new Set<string>();
  const hashes = items.map((item) => {
    const id = idOf(item);
    if (typeof id !== 'string' || ids.has(id)) refuse("Each item's id", 'a unique string', id);
    ids.add(id);
    return hashText(id);
  });

  return (key, weightAt) => {
    const [keyHigh, keyLow] = hashText(key);
    let winner = 0;
    let bestScore = -Infinity;
    hashes.forEach(([high, low], slot) => {
      const bits = mix(mix(keyHigh ^ high) + (keyLow ^ low)) >>> 0;
      // The fraction keeps it off 0, and lets the id rather than the entry order settle a tie.
      const uniform = (bits + 0.5 + low / 2 ** 33) / 2 ** 32;
      // weight / -ln(uniform), in logarithms so that extreme weights neither overflow nor vanish.
      const score = Math.log(weightAt(slot)) - Math.log(-Math.log(uniform));
      if (score > bestScore) {
        bestScore = score;
        winner = slot;
      }
    });
    return winner;
  };
}
