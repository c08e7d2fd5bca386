import { readProperty } from '../values/properties.js';
import type { Comparison, Match } from './holder.js';
import type { MaybeRecord } from './record.js';
import type { AccessExplanation } from './types.js';

// Most lists have one value, and `===` is much quicker than a search.
const isAmong = (values: readonly unknown[], value: unknown): boolean =>
  values.length === 1 ? values[0] === value : values.includes(value);

const holdsFor = (record: object, { field, values }: Comparison): boolean =>
  values !== undefined && isAmong(values, readProperty(record, field));

function plainlyDiffers(record: object, { field, values, types }: Comparison): boolean {
  const value = readProperty(record, field);
  if (!values || value === undefined || isAmong(values, value)) return false;
  if (value === null) return true;
  if (Number.isNaN(value)) return values.length > 0 && types.length === 0;
  // A `1` for `true`, or a `'7'` for `7`, may well mean the same.
  return types.length === 0 || isAmong(types, typeof value);
}

/** It fails closed: in doubt, a grant does not count and a deny does. */
function counts({ verdict, condition }: Match, record: MaybeRecord): boolean {
  if (!condition) return true;
  if (!record) return !verdict.allowed;
  return verdict.allowed
    ? condition.comparisons.every((comparison) => holdsFor(record, comparison))
    : !condition.comparisons.some((comparison) => plainlyDiffers(record, comparison));
}

function anyCounts(matches: readonly Match[], record: MaybeRecord, isGrant: boolean): boolean {
  for (const match of matches) {
    if (match.verdict.allowed === isGrant && counts(match, record)) return true;
  }
  return false;
}

export function allows(matches: readonly Match[], record: MaybeRecord): boolean {
  return anyCounts(matches, record, true) && !anyCounts(matches, record, false);
}

/**
 * Text that sorts the deciding match first: a deny before a grant, then a rule with no condition,
 * then the more specific rule. That is the one with the later first `*`, or else the longer one.
 */
function rankOf({ verdict: { allowed, rule = '' }, condition }: Match): string {
  const segments = rule.split(':').map((segment) => (segment === '*' ? 1 : 0));
  return [allowed ? 1 : 0, condition ? 1 : 0, ...segments, 2].join('');
}

export function explain(matches: readonly Match[], record: MaybeRecord): AccessExplanation {
  const counted = matches.filter((match) => counts(match, record));
  if (counted.length === 0) return { allowed: false };
  const { verdict, condition } = counted.reduce((best, match) =>
    rankOf(match) < rankOf(best) ? match : best,
  );
  return { ...verdict, ...(condition && { condition: condition.name }) };
}
