import type { Explanation } from './types.js';

/** Rules by segment, so that a check walks its key and never the list of rules. */
export interface RuleTree {
  readonly branches: Map<string, RuleTree>;
  /** Set where a rule ends. */
  verdict?: Explanation;
}

export const createRuleTree = (): RuleTree => ({ branches: new Map() });

export function addRule(tree: RuleTree, rule: string, verdict: Explanation): void {
  let node = tree;
  for (const segment of rule.split(':')) {
    const branch = node.branches.get(segment) ?? createRuleTree();
    node.branches.set(segment, branch);
    node = branch;
  }
  node.verdict ??= verdict;
}

/** The verdict of the most specific rule that covers the key from index `start` on. */
export function findRule(
  tree: RuleTree | undefined,
  key: string,
  start = 0,
): Explanation | undefined {
  if (tree === undefined || start > key.length) return tree?.verdict;
  if (tree.branches.size === 0) return undefined;
  // Cutting one segment at a time is several times faster than `split`.
  const colon = key.indexOf(':', start);
  const end = colon < 0 ? key.length : colon;
  const wildcard = tree.branches.get('*');
  return (
    findRule(tree.branches.get(key.slice(start, end)), key, end + 1) ??
    findRule(wildcard, key, end + 1) ??
    // A rule that ends in `*` covers all that is left.
    wildcard?.verdict
  );
}
