import { type AnyCheck, annotationOf } from '../checks/annotation.js';
import { consultOf, runnerOf } from '../checks/run-checks.js';
import type { Locale } from '../issues/context.js';
import { MAX_CHARACTERS, TOO_LONG } from '../issues/limits.js';
import { type Judge, report } from '../issues/pass.js';
import { isProblem, problem, REQUIRED } from '../issues/problem.js';
import { isBlank } from '../reading/blank.js';
import { sentValue } from '../reading/sent-values.js';
import type { FieldKind, FieldNode, Reader } from './node.js';

/** How a kind of input differs from one that holds a line of text. */
interface InputTraits extends Partial<Pick<FieldNode, 'blank' | 'isEmpty' | 'fromSent' | 'write'>> {
  readonly options?: readonly unknown[];
  /** Whether its reader also gets blanks and arrays, which for boxes and files are answers. */
  readonly readsAnything?: boolean;
}

const SEVERAL_VALUES = /* @__PURE__ */ problem(
  'invalid.severalValues',
  'Give one value, not several.',
);

/** A field that holds one value: it reads the value, then checks it. */
export function inputField(
  kind: FieldKind,
  read: Reader,
  checks: readonly AnyCheck[],
  { readsAnything, ...traits }: InputTraits = {},
): { '~node': FieldNode } {
  const { blank = () => '', write = (value) => value } = traits;
  const runChecks = checks.length > 0 ? runnerOf(checks) : undefined;
  const consult = consultOf(checks);
  const isRepeatable = !checks.some((check) => annotationOf(check).isVolatile);

  function readingOf(raw: unknown, locale: Locale, isOnTheirDevice: boolean): unknown {
    if (typeof raw === 'string' && raw.length > MAX_CHARACTERS) return TOO_LONG;
    if (!readsAnything) {
      if (isBlank(raw)) return REQUIRED;
      if (Array.isArray(raw) && raw.length > 1) return SEVERAL_VALUES;
    }
    return read(raw, locale, isOnTheirDevice);
  }

  const judge: Judge = (raw, pass) => {
    const reading = readingOf(raw, pass.context.locale, pass.live !== undefined);
    if (isProblem(reading)) return report(pass, reading);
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
