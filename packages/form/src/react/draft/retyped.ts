import type { FieldNode } from '../../fields/node.js';
import type { Locale } from '../../issues/context.js';
import { isProblem } from '../../issues/problem.js';
import { mapParts } from '../nesting/map-parts.js';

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
  if (from === to) return input;
  const parts = mapParts(node, input, (part, value) => retyped(part, value, from, to));
  return parts ?? inSameMeaning(node, input, from, to);
}
