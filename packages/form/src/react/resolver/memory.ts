import type { Finding, Judge, LastRun, LiveForm, Pass } from '../../issues/pass.js';
import type { Path } from '../../issues/problem.js';

/** What came of one input's value. */
interface Verdict {
  readonly raw: unknown;
  readonly output: unknown;
  readonly findings: readonly Finding[];
}

/** One path in the values, and what was last learnt there. */
interface Place {
  /** The input's judge or the group's template. Another means that the form has changed. */
  owner?: object;
  verdict?: Verdict | undefined;
  lastRun?: LastRun | undefined;
  inside?: Map<string | number, Place>;
}

/** An array or a FileList may change in place, so only a primitive's verdict is kept. */
function verdictOn(
  raw: unknown,
  output: unknown,
  findings: readonly Finding[],
): Verdict | undefined {
  const isFixed = (value: unknown): boolean => value === null || typeof value !== 'object';
  return isFixed(raw) && isFixed(output) ? { raw, output, findings } : undefined;
}

function replay(verdict: Verdict | undefined, raw: unknown, pass: Pass): verdict is Verdict {
  if (!verdict || verdict.raw !== raw) return false;
  for (const finding of verdict.findings) pass.findings.push(finding);
  return true;
}

function createLastRun(template: object): LastRun {
  const verdicts: (Verdict | undefined)[] = [];
  return {
    output: { ...template },
    replay: (index, raw, pass) => replay(verdicts[index], raw, pass),
    keep(index, raw, output, findings) {
      verdicts[index] = verdictOn(raw, output, findings);
    },
  };
}

export type Memory = Pick<LiveForm, 'recall' | 'lastRunOf'>;

/**
 * Remembers results, so that a keystroke reads and checks only the input that changed. A group
 * passes over its unchanged fields. An input that is reached all the same, as a row or under a
 * condition, recalls its own verdict.
 */
export function createMemory(): Memory {
  const root: Place = {};

  function placeOf(owner: object, path: Path): Place {
    let place = root;
    for (const key of path) {
      place.inside ??= new Map();
      if (!place.inside.has(key)) place.inside.set(key, {});
      place = place.inside.get(key) as Place;
    }
    if (place.owner !== owner)
      Object.assign(place, { owner, verdict: undefined, lastRun: undefined });
    return place;
  }

  function recall(judge: Judge, raw: unknown, pass: Pass): unknown {
    const place = placeOf(judge, pass.path);
    if (replay(place.verdict, raw, pass)) return place.verdict.output;
    const before = pass.findings.length;
    const output = judge(raw, pass);
    place.verdict = verdictOn(raw, output, pass.findings.slice(before));
    return output;
  }

  function lastRunOf(template: object, { path }: Pass): LastRun {
    const place = placeOf(template, path);
    place.lastRun ??= createLastRun(template);
    return place.lastRun;
  }

  return { recall, lastRunOf };
}
