import { MAX_UNSENT_ROWS, TOO_MANY_UNSENT_ROWS } from '../issues/limits.js';
import { type Pass, report } from '../issues/pass.js';
import { problem } from '../issues/problem.js';
import { isBlank } from './blank.js';
import { childrenOf, isIndex, type Sent, valuesOf } from './sent.js';

/** Gives the input that a FormData's branch stands for. What it reports refuses the whole body. */
export type SentReader = (sent: Sent, pass: Pass) => unknown;

export const UNCLEAR_NAMES = /* @__PURE__ */ problem(
  'invalid.names',
  'Give each value a full name of its own, like lines[0][name].',
);

export function readAt(key: string | number, read: SentReader, sent: Sent, pass: Pass): unknown {
  pass.path.push(key);
  const input = read(sent, pass);
  pass.path.pop();
  return input;
}

/** What was sent as `name` or as `name[]`. */
export function repeatedValues(sent: Sent): readonly Sent[] {
  const appended = childrenOf(sent).get('');
  return appended === undefined ? valuesOf(sent) : [...valuesOf(sent), ...valuesOf(appended)];
}

/**
 * The input of a field for one value. Several values give an array, and values below its name an
 * object, which the field then refuses. Beside a value, those are unknown names.
 */
export function sentValue(sent: Sent): unknown {
  if (typeof sent !== 'object') return sent;
  const values = repeatedValues(sent);
  if (values.length > 1) return values;
  const hasNamesBelow = [...childrenOf(sent)].some(
    ([part, child]) => part !== '' || childrenOf(child).size > 0,
  );
  return hasNamesBelow && isBlank(values[0]) ? {} : values[0];
}

/**
 * The rows that were sent, by index or by repeating a name. An index that was left out is a hole.
 * Rows that have no index give an object, which a list refuses: in `lines[][sku]`, nothing tells
 * which row an unticked box was left out of.
 */
export function sentRows(sent: Sent, readRow: SentReader, pass: Pass): unknown[] | object {
  let count = 0;
  let length = 0;
  for (const [part, child] of childrenOf(sent)) {
    if (isIndex(part)) {
      count++;
      length = Math.max(length, Number(part) + 1);
    } else if (part !== '' || childrenOf(child).size > 0) {
      return {};
    }
  }
  pass.unsentRows += length - count;
  if (pass.unsentRows > MAX_UNSENT_ROWS) {
    if (pass.findings.length === 0) report(pass, TOO_MANY_UNSENT_ROWS);
    return [];
  }

  const rows: unknown[] = new Array(length);
  for (const [part, child] of childrenOf(sent)) {
    if (part !== '') rows[Number(part)] = readAt(Number(part), readRow, child, pass);
  }
  for (const value of repeatedValues(sent)) rows.push(readAt(rows.length, readRow, value, pass));
  return rows;
}

/** For a value whose shape is not known, the names decide it. */
export function sentShape(sent: Sent, pass: Pass): unknown {
  const children = [...childrenOf(sent)];
  if (children.length === 0) return sentValue(sent);
  if (children.every(([part]) => part === '' || isIndex(part))) {
    const rows = sentRows(sent, sentShape, pass);
    return Array.isArray(rows) ? rows : report(pass, UNCLEAR_NAMES);
  }
  if (childrenOf(sent).has('') || !valuesOf(sent).every(isBlank))
    return report(pass, UNCLEAR_NAMES);
  return Object.fromEntries(
    children.map(([name, child]) => [name, readAt(name, sentShape, child, pass)]),
  );
}
