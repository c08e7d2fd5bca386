import { type AnyCheck, annotationOf } from '../checks/annotation.js';
import { consultOf, runnerOf } from '../checks/run-checks.js';
import { MAX_CHARACTERS, TOO_LONG } from '../issues/limits.js';
import { type Judge, report } from '../issues/pass.js';
import { isProblem, type Problem, problem, REQUIRED } from '../issues/problem.js';
import { isBlank } from '../reading/blank.js';
import { sentValue } from '../reading/sent-values.js';
import type { FieldKind, FieldNode, Reader } from './node.js';

/** How a kind of input differs from one that holds a line of text. */
interface InputTraits extends Partial<Pick<FieldNode, 'blank' | 'isEmpty' | 'fromSent' | 'write'>> {
  readonly options?: readonly unknown[];
  /** Whether its reader understands an array, as those of boxes and files do. */
  readonly takesSeveral?: boolean;
}

const SEVERAL_VALUES = /* @__PURE__ */ problem(
  'invalid.severalValues',
  'Give one value, not several.',
);

/** A reader refuses a blank, or several values, like anything else that it cannot read. */
function causeOf(raw: unknown, refusal: Problem, takesOne: boolean): Problem {
  if (isBlank(raw)) return REQUIRED;
  return takesOne && Array.isArray(raw) && raw.length > 1 ? SEVERAL_VALUES : refusal;
}

/** A field that holds one value: it reads the value, then checks it. */
export function inputField(
  kind: FieldKind,
  read: Reader,
  checks: readonly AnyCheck[],
  { takesSeveral, ...traits }: InputTraits = {},
): { '~node': FieldNode } {
  const { blank = () => '', write = (value) => value } = traits;
  const runChecks = checks.length > 0 ? runnerOf(checks) : undefined;
  const consult = consultOf(checks);
  const isRepeatable = !checks.some((check) => annotationOf(check).isVolatile);

  const judge: Judge = (raw, pass) => {
    if (typeof raw === 'string' && raw.length > MAX_CHARACTERS) return report(pass, TOO_LONG);
    const reading = read(raw, pass.context.locale, pass.live !== undefined);
    if (isProblem(reading)) return report(pass, causeOf(raw, reading, !takesSeveral));
    runChecks?.(reading, pass);
    return reading;
  };

  const recallOrJudge: Judge = (raw, pass) =>
    pass.live && isRepeatable ? pass.live.recall(judge, raw, pass) : judge(raw, pass);

  const judgeAndConsult: Judge = (raw, pass) => {
    const before = pass.findings.length;
    const output = recallOrJudge(raw, pass);
    if (pass.findings.length === before) consult?.(checks, output, pass);
    return output;
  };

  return {
    '~node': {
      kind,
      checks,
      isAsync: !!consult,
      isRepeatable: isRepeatable && !consult,
      run: consult ? judgeAndConsult : recallOrJudge,
      read,
      write,
      blank,
      isEmpty: isBlank,
      toInput: (output, { locale }) => (output == null ? blank() : write(output, locale)),
      fromSent: sentValue,
      ...traits,
    },
  };
}
