import type { Finding, Judge, LiveForm } from '../../issues/pass.js';

/** What one input last held, and what came of it. */
interface Place {
  judge: Judge | undefined;
  raw: unknown;
  output: unknown;
  findings: readonly Finding[] | undefined;
  inside: Map<string | number, Place> | undefined;
}

const createPlace = (): Place => ({
  judge: undefined,
  raw: undefined,
  output: undefined,
  findings: undefined,
  inside: undefined,
});

function placeInside(parent: Place, key: string | number): Place {
  parent.inside ??= new Map();
  let place = parent.inside.get(key);
  if (!place) {
    place = createPlace();
    parent.inside.set(key, place);
  }
  return place;
}

/** Remembers each input's result, so that a keystroke reads and checks only the one that changed. */
export function createMemory(): LiveForm['recall'] {
  const root = createPlace();

  return (judge, raw, pass) => {
    const { findings, path } = pass;
    let place = root;
    for (const key of path) place = placeInside(place, key);
    if (place.judge === judge && Object.is(place.raw, raw)) {
      if (place.findings) for (const finding of place.findings) findings.push(finding);
      return place.output;
    }

    const before = findings.length;
    const output = judge(raw, pass);
    // An array or a FileList may change in place, as an input or as an output.
    const isFixed = (raw === null || typeof raw !== 'object') && typeof output !== 'object';
    place.judge = isFixed ? judge : undefined;
    place.raw = raw;
    place.output = output;
    place.findings = findings.length > before ? findings.slice(before) : undefined;
    return output;
  };
}
