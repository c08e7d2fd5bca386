import type { Uninferred } from '@typefit/core';
import { isLengthCheck, wordedForList } from '../checks/list-checks.js';
import { consultOf, runnerOf } from '../checks/run-checks.js';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { FORM_TOO_LONG, LIST_TOO_LONG, MAX_FORM_ROWS, MAX_LIST_ROWS } from '../issues/limits.js';
import { type Pass, report } from '../issues/pass.js';
import { type Path, problem } from '../issues/problem.js';
import { isDate } from '../issues/records.js';
import { isBlank } from '../reading/blank.js';
import { isFile, isFileList, isPlaceholderFile } from '../reading/files.js';
import { sentRows } from '../reading/sent-values.js';
import { blame, fieldAt, markAsAboutContents } from './blame.js';
import { type FieldNode, nodeOf, SKIPPED } from './node.js';
import type { EitherAsync, Field } from './types.js';

const NOT_A_LIST = /* @__PURE__ */ problem(
  'invalid.list',
  'Expected a list, with its rows numbered from 0.',
);

/** A body parser gives one value, and not an array, for a name that was sent once. */
function rowsIn(raw: unknown, row: FieldNode): readonly unknown[] | undefined {
  if (Array.isArray(raw)) return raw;
  if (isBlank(raw)) return [];
  if (isFileList(raw)) return Array.from(raw);
  const isOneValue = typeof raw !== 'object' || isFile(raw) || isDate(raw);
  return isOneValue && !row.fields ? [raw] : undefined;
}

/** Untouched, a `multiple` input sends one empty file. */
const chosenRowsIn: typeof rowsIn = (raw, row) => {
  const rows = rowsIn(raw, row);
  const mayHoldPlaceholder = row.kind === 'file' && rows && rows.length <= MAX_LIST_ROWS;
  return mayHoldPlaceholder ? rows.filter((each) => !isPlaceholderFile(each)) : rows;
};

function runRows(row: FieldNode, rows: readonly unknown[], pass: Pass): unknown[] {
  const { findings, path } = pass;
  const output: unknown[] = [];
  // Past the limit, the list that went past it has reported it.
  for (let index = 0; index < rows.length && pass.rows <= MAX_FORM_ROWS; index++) {
    path.push(index);
    const before = findings.length;
    const value = row.run(rows[index], pass);
    const hasFailed = findings.length > before;
    if (hasFailed) blame(row, pass, before);
    output.push(hasFailed || value === SKIPPED ? undefined : value);
    path.pop();
  }
  return output;
}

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
  ...checks: CheckArguments<Uninferred<Output>[], Given>
): Field<Input[], Output[], EitherAsync<Async, HasAsyncCheck<Given>>> {
  const row = nodeOf(field, "A list's row");
  row.assertFits?.(new Map(), []);
  const allChecks = checks.map(wordedForList);
  const runAllChecks = runnerOf(allChecks);
  const runLengthChecks = runnerOf(allChecks.filter(isLengthCheck));
  const consult = consultOf(allChecks);
  const fieldInside = (path: Path, value: unknown) => fieldAt(node, path, value);

  const run: FieldNode['run'] = (raw, pass) => {
    const rows = chosenRowsIn(raw, row);
    if (!rows) return report(pass, NOT_A_LIST);
    if (rows.length > MAX_LIST_ROWS) return report(pass, LIST_TOO_LONG);
    pass.rows += rows.length;
    if (pass.rows > MAX_FORM_ROWS) return report(pass, FORM_TOO_LONG);

    const { findings } = pass;
    const before = findings.length;
    const output = runRows(row, rows, pass);
    if (pass.rows > MAX_FORM_ROWS) return undefined;
    const afterRows = findings.length;
    const runChecks = afterRows === before ? runAllChecks : runLengthChecks;
    runChecks(output, pass, fieldInside);
    if (findings.length === before) consult?.(allChecks, output, pass);
    markAsAboutContents(pass, afterRows);
    return output;
  };

  const node: FieldNode = {
    kind: 'list',
    row,
    checks: allChecks,
    isAsync: row.isAsync || consult !== undefined,
    checksContents: !checks.every(isLengthCheck),
    run,
    isEmpty: (raw) => chosenRowsIn(raw, row)?.length === 0,
    blank: () => [],
    toInput: (output, context) =>
      Array.isArray(output) ? output.map((item) => row.toInput(item, context)) : [],
    fromSent: (sent, pass) => sentRows(sent, row.fromSent, pass),
  };
  return { '~node': node };
}
