import { isLengthCheck, wordedForList } from '../checks/list-checks.js';
import { consultOf, problemsOf } from '../checks/run-checks.js';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { isBlank } from '../engine/blank.js';
import { FORM_TOO_LONG, LIST_TOO_LONG, MAX_FORM_ROWS, MAX_LIST_ROWS } from '../engine/limits.js';
import { type FieldNode, nodeOf } from '../engine/node.js';
import { INVALID } from '../engine/problem.js';
import { createSlot, report } from '../engine/session.js';
import { fileRows } from './file.js';
import { sentRows } from './sent-rows.js';
import type { EitherAsync, Field } from './types.js';

/**
 * An array of one field. Its length checks always run; its other checks wait for valid rows.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const team = field.list(field.group({ name: field.text() }), check.minLength(1));
 * ```
 */
export function list<Input, Output, Async extends boolean, Given extends Checks<Output[]> = []>(
  field: Field<Input, Output, Async>,
  ...checks: CheckArguments<NoInfer<Output>[], Given>
): Field<Input[], Output[], EitherAsync<Async, HasAsyncCheck<Given>>> {
  const row = nodeOf(field, "A list's row");
  row.assertFits?.(new Map(), []);
  const allChecks = checks.map(wordedForList);
  const lengthChecks = allChecks.filter(isLengthCheck);
  const consult = consultOf(allChecks);

  const run: FieldNode['run'] = (given, slot, session) => {
    const raw = row.kind === 'file' ? fileRows(given) : given;
    const rows: unknown[] | false = Array.isArray(raw) ? raw : isBlank(raw) && [];
    if (!rows) return report(session, slot, INVALID);
    if (rows.length > MAX_LIST_ROWS) return report(session, slot, LIST_TOO_LONG);
    session.rows += rows.length;
    if (session.rows > MAX_FORM_ROWS) return report(session, slot, FORM_TOO_LONG);

    const { findings } = session;
    const before = findings.length;
    const output: unknown[] = [];
    slot.children.length = rows.length;
    for (let index = 0; index < rows.length; index++) {
      const child = slot.children[index] ?? createSlot(slot.path.concat(index), !!row.row);
      output.push(row.run(rows[index], child, session));
      // Only a further pass needs it, and thousands of kept rows slow the garbage collector.
      if (session.isLive || session.tasks) slot.children[index] = child;
      // The list that went past the limit has reported it.
      if (session.rows > MAX_FORM_ROWS) return undefined;
    }

    const due = findings.length === before ? allChecks : lengthChecks;
    for (const problem of problemsOf(due, output)) report(session, slot, problem);
    if (findings.length === before) consult?.(allChecks, output, slot, session);
    return output;
  };

  return {
    '~node': {
      kind: 'list',
      row,
      isAsync: row.isAsync || consult !== undefined,
      checksContents: !checks.every(isLengthCheck),
      run,
      toInput: (output, context) =>
        Array.isArray(output) ? output.map((item) => row.toInput(item, context)) : [],
      fromEntries: (entries) => sentRows(entries, row.fromEntries),
    },
  };
}
