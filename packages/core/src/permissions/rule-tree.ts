import type { Explanation } from './types.js';

/** Wildcard rules by segment, so that a check walks its key and never the list of rules. */
export interface RuleTree {
  branches: Map<string, RuleTree> | undefined;
  wildcard: RuleTree | undefined;
  /** Set where a rule ends. */
  verdict: Explanation | undefined;
}

// Every node has every field, so that the engine sees one shape.
export const createRuleTree = (): RuleTree => ({
  branches: undefined,
  wildcard: undefined,
  verdict: undefined,
});

function branchOf(node: RuleTree, segment: string): RuleTree {
  if (segment === '*') {
    node.wildcard ??= createRuleTree();
    return node.wildcard;
  }
  node.branches ??= new Map();
  const branch = node.branches.get(segment) ?? createRuleTree();
  node.branches.set(segment, branch);
  return branch;
}

/** Of two equal rules, the first one added stays. */
export function addRule(tree: RuleTree, rule: string, verdict: Explanation): void {
  rule.split(':').reduce(branchOf, tree).verdict ??= verdict;
}

/** The verdict of the most specific rule that covers the key from index `start` on. */
export function findRule(
  node: RuleTree | undefined,
  key: string,
  start = 0,
): Explanation | undefined {
  if (node === undefined || start > key.length) return node?.verdict;
  const { branches, wildcard } = node;
  if (!branches && !wildcard) return undefined;
  // Cutting one segment at a time is several times faster than `split`.
  const colon = key.indexOf(':', start);
  const end = colon < 0 ? key.length : colon;
  return (
    findRule(branches?.get(key.slice(start, end)), key, end + 1) ??
    findRule(wildcard, key, end + 1) ??
    // A rule that ends in `*` covers all that is left.
    wildcard?.verdict
  );
}
