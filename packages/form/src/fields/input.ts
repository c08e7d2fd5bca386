import type { AnyCheck } from '../checks/annotation.js';
import { consultOf, problemsOf } from '../checks/run-checks.js';
import { isBlank } from '../engine/blank.js';
import { MAX_CHARACTERS, TOO_LONG } from '../engine/limits.js';
import type { FieldNode, InputKind, Reader } from '../engine/node.js';
import { isProblem, REQUIRED } from '../engine/problem.js';
import { report } from '../engine/session.js';
import { sentValue } from '../form/form-data.js';

/**
 * A field that holds one value: it reads the value, then checks it. `blank` is what its input
 * starts with. For boxes that is `false`, an answer like any other; for the rest it is missing.
 */
export function inputField(
  kind: InputKind,
  read: Reader,
  checks: readonly AnyCheck[],
  blank: '' | null | false = '',
  toInput: FieldNode['toInput'] = (output) => output ?? blank,
): { '~node': FieldNode } {
  const consult = consultOf(checks);

  const run: FieldNode['run'] = (raw, slot, session) => {
    // An array or a FileList may have changed in place.
    if (!slot.problems || slot.raw !== raw || typeof raw === 'object') {
      let reading: unknown;
      if (typeof raw === 'string' && raw.length > MAX_CHARACTERS) reading = TOO_LONG;
      else if (!isBlank(raw)) reading = read(raw, session.context);
      else reading = blank === false ? read(blank, session.context) : REQUIRED;
      slot.raw = raw;
      slot.value = isProblem(reading) ? undefined : reading;
      slot.problems = isProblem(reading) ? [reading] : problemsOf(checks, reading);
    }
    if (slot.problems.length) for (const problem of slot.problems) report(session, slot, problem);
    else consult?.(checks, slot.value, slot, session);
    return slot.value;
  };

  return { '~node': { kind, isAsync: !!consult, read, run, toInput, fromEntries: sentValue } };
}
