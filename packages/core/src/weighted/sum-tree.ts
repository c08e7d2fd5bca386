/** Weights by slot, with updates and draws in O(log n). */
export interface SumTree {
  weightAt(slot: number): number;
  setWeight(slot: number, weight: number): void;
  /** The slot's part of the total; 0 for a slot that is not in use. */
  shareAt(slot: number): number;
  /** The slot that lies `fraction` of the way through the total. Its weight is never 0. */
  slotAt(fraction: number): number;
}

export function createSumTree(weights: number[]): SumTree {
  // The root is node 1, node n's children are 2n and 2n + 1, and slot s is node `leaves + s`.
  let leaves: number;
  let sums: Float64Array;
  // The same tree scaled down, which is read while the true total overflows.
  let shrunkSums: Float64Array;

  // Adding a difference to each parent would be quicker, but its rounding errors pile up.
  function sumChildren(node: number): void {
    sums[node] = sums[2 * node] + sums[2 * node + 1];
    shrunkSums[node] = shrunkSums[2 * node] + shrunkSums[2 * node + 1];
  }

  function build(from: ArrayLike<number>): void {
    leaves = 2 ** (32 - Math.clz32(from.length));
    sums = new Float64Array(2 * leaves);
    sums.set(from, leaves);
    shrunkSums = sums.map((sum) => sum / 2 ** 32);
    for (let node = leaves - 1; node > 0; node--) sumChildren(node);
  }

  const finiteSums = (): Float64Array => (sums[1] < Infinity ? sums : shrunkSums);

  build(weights);
  return {
    weightAt: (slot) => sums[leaves + slot] || 0,
    setWeight(slot, weight) {
      if (slot === leaves) build(sums.slice(leaves));
      let node = leaves + slot;
      sums[node] = weight;
      shrunkSums[node] = weight / 2 ** 32;
      for (node >>= 1; node > 0; node >>= 1) sumChildren(node);
    },
    shareAt(slot) {
      const tree = finiteSums();
      return tree[leaves + slot] / tree[1] || 0;
    },
    slotAt(fraction) {
      const tree = finiteSums();
      // A fraction of a subnormal total has too few digits, so such sums are magnified.
      const scale = tree[1] < 1e-200 ? 1e200 : 1;
      let target = tree[1] * scale * fraction;
      let node = 1;
      while (node < leaves) {
        node *= 2;
        const left = tree[node] * scale;
        // Rounding can carry the target past the last weight; an empty side is never entered.
        if (target >= left && tree[node + 1] > 0) {
          target -= left;
          node++;
        }
      }
      return node - leaves;
    },
  };
}
