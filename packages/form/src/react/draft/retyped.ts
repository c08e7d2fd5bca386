import { type FieldNode, fieldsIn } from '../../fields/node.js';
import type { Locale } from '../../issues/context.js';
import { isProblem } from '../../issues/problem.js';
import { isPlainObject } from '../../issues/records.js';

/** Text that was typed in another locale, rewritten if it would now mean something else. */
function inSameMeaning(node: FieldNode, text: unknown, from: Locale, to: Locale): unknown {
  if (typeof text !== 'string' || !node.read) return text;
  const meant = node.read(text, from);
  if (isProblem(meant) || typeof meant === 'object' || meant === node.read(text, to)) return text;
  const written = `${node.write?.(meant, to)}`;
  // Should the locale change once more, 1.2340 is refused where 1.234 would be misread.
  return node.kind === 'money' ? written : written.replace(/^-?[1-9]\d{0,2}\D\d{3}$/, '$&0');
}

/** An input that was typed in one locale, with its numbers and dates meaning the same in another. */
export function retyped(node: FieldNode, input: unknown, from: Locale, to: Locale): unknown {
  const { row } = node;
  if (from === to) return input;
  if (row && Array.isArray(input)) return input.map((item) => retyped(row, item, from, to));
  const fields = fieldsIn(node, input);
  if (!fields || !isPlainObject(input)) return inSameMeaning(node, input, from, to);
  const members = Object.entries(input).map(([name, value]) => {
    const field = fields.get(name);
    return [name, field ? retyped(field, value, from, to) : value];
  });
  return Object.fromEntries(members);
}
