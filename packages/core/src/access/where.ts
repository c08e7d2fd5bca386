import type { Match } from './holder.js';
import type { ConditionValue, Where, WhereClause } from './types.js';

/** The records for which a rule counts, or `undefined` if there can be none. */
function clauseOf({ verdict, condition }: Match): WhereClause | undefined {
  const fields: [string, ConditionValue[]][] = [];
  for (const { field, values } of condition?.comparisons ?? []) {
    if (values?.length === 0) return undefined;
    if (values) fields.push([field, [...values]]);
    // A test that cannot be decided rules out a grant, and leaves a deny to its other fields.
    else if (verdict.allowed) return undefined;
  }
  // Assigning would lose a field named `__proto__`, and the clause would then allow everything.
  return Object.fromEntries(fields);
}

function clausesOf(matches: readonly Match[]): WhereClause[] {
  const oneForEachCondition = new Map(matches.map((match) => [match.condition?.name, match]));
  return Array.from(oneForEachCondition.values(), clauseOf).filter((clause) => !!clause);
}

const isEverything = (clause: WhereClause): boolean => Object.keys(clause).length === 0;

export function whereOf(matches: readonly Match[]): Where {
  const anyOf = clausesOf(matches.filter(({ verdict }) => verdict.allowed));
  const noneOf = clausesOf(matches.filter(({ verdict }) => !verdict.allowed));
  if (anyOf.length === 0 || noneOf.some(isEverything)) return { anyOf: [], noneOf: [] };
  return { anyOf: anyOf.some(isEverything) ? [{}] : anyOf, noneOf };
}
