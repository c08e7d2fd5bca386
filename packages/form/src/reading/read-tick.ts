import { type Problem, problem } from '../issues/problem.js';
import { isBlank, trimPasted } from './blank.js';

const NOT_A_TICK = /* @__PURE__ */ problem('invalid.checkbox', 'Tick the box, or leave it empty.');

function readOne(raw: unknown): boolean | Problem {
  if (typeof raw === 'boolean') return raw;
  if (isBlank(raw)) return false;
  if (typeof raw !== 'string' && typeof raw !== 'number') return NOT_A_TICK;
  const word = trimPasted(`${raw}`);
  return /^(on|true|1|yes)$/i.test(word) || (/^(off|false|0|no)$/i.test(word) ? false : NOT_A_TICK);
}

/** Whether a checkbox is ticked. It may come with a hidden twin that says no, before or after it. */
export function readTick(raw: unknown): boolean | Problem {
  if (!Array.isArray(raw) || raw.length !== 2) return readOne(raw);
  const [one, other] = [readOne(raw[0]), readOne(raw[1])];
  if (one === false) return other;
  return other === false ? one : NOT_A_TICK;
}
