/**
 * Vose's alias method: equal columns, each split between at most two items, so that a draw takes
 * constant time. The arrays are plain ones, which V8 reads with fewer checks than typed ones.
 */
export interface AliasTable<Item> {
  /** Where in [column, column + 1] each column passes from its own item to its alias. */
  splits: number[];
  /** Two entries a column: its own item, then its alias. */
  outcomes: Item[];
}

export function createAliasTable<Item>(
  items: readonly Item[],
  shareAt: (slot: number) => number,
): AliasTable<Item> {
  // Only slots with weight get a column, so that no rounding can select another.
  const slots = [...items.keys()].filter(shareAt);
  const heights = slots.map((slot) => shareAt(slot) * slots.length);
  const outcomes = slots.flatMap((slot) => [items[slot], items[slot]]);
  const short: number[] = [];
  const tall: number[] = [];
  const sort = (column: number): number => (heights[column] < 1 ? short : tall).push(column);

  for (const column of slots.keys()) sort(column);
  // The iterator also reaches the donors that have become short.
  for (const filled of short) {
    const donor = tall.pop();
    if (donor === undefined) break;
    outcomes[2 * filled + 1] = outcomes[2 * donor];
    heights[donor] -= 1 - heights[filled];
    sort(donor);
  }
  return { splits: heights.map((height, column) => column + height), outcomes };
}

export function outcomeAt<Item>({ splits, outcomes }: AliasTable<Item>, fraction: number): Item {
  const position = fraction * splits.length;
  const column = position | 0;
  // Arithmetic, not a branch: the processor could not predict this one.
  return outcomes[(column << 1) | +(position >= splits[column])];
}
