import { readProperty } from '../values/properties.js';
import type { Comparison, Match } from './holder.js';
import type { MaybeRecord } from './record.js';
import type { AccessExplanation } from './types.js';

const isAmong = (values: readonly unknown[], value: unknown): boolean => values.includes(value);

const holdsFor = (record: object, { field, values }: Comparison): boolean =>
  values !== undefined && isAmong(values, readProperty(record, field));

function plainlyDiffers(record: object, { field, values }: Comparison): boolean {
  const value = readProperty(record, field);
  if (!values || value === undefined || isAmong(values, value)) return false;
  if (value === null) return true;
  if (Number.isNaN(value)) return values.length > 0 && values.every((each) => each === null);
  // A `1` for `true`, or a `'7'` for `7`, may well mean the same.
  const isSameType = (each: unknown): boolean => each !== null && typeof each === typeof value;
  return values.some(isSameType) || values.every((each) => each === null);
}

/** It fails closed: in doubt, a grant does not count and a deny does. */
function counts({ verdict, condition }: Match, record: MaybeRecord): boolean {
  if (!condition) return true;
  if (!record) return !verdict.allowed;
  return verdict.allowed
    ? condition.comparisons.every((comparison) => holdsFor(record, comparison))
    : !condition.comparisons.some((comparison) => plainlyDiffers(record, comparison));
}

export function allows(matches: readonly Match[], record: MaybeRecord): boolean {
  let isGranted = false;
  for (const match of matches) {
    if (match.verdict.allowed) isGranted ||= counts(match, record);
    else if (counts(match, record)) return false;
  }
  return isGranted;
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
