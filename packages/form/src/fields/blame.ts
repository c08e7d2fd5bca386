import type { Finding, Pass } from '../issues/pass.js';
import type { Path } from '../issues/problem.js';
import { getOwn } from '../issues/records.js';
import { type FieldNode, fieldsIn } from './node.js';

/**
 * Follows the run of a field that has added to the findings `from` this index on. It gives them the
 * field's label and words, or drops them if the field is disabled.
 */
export function blame(node: FieldNode, pass: Pass, from: number): void {
  const { findings, path, live } = pass;
  if (live?.isDisabled(path)) {
    findings.length = from;
    return;
  }
  for (let index = from; index < findings.length; index++) {
    const finding = findings[index] as Finding;
    if (!finding.field || finding.path.length === path.length) finding.field = node;
  }
}

/** The field at `path` inside one whose output is `value`. */
export function fieldAt(node: FieldNode, path: Path, value: unknown): FieldNode | undefined {
  const [key, ...rest] = path;
  if (key === undefined || (node.kind === 'schema' && !node.fields)) return node;
  const child = node.row ?? fieldsIn(node, value)?.get(`${key}`);
  return child && fieldAt(child, rest, getOwn(Object(value), key));
}

/** Follows a group's or a list's own checks, which have added to the findings `from` this index on. */
export function markAsAboutContents({ findings }: Pass, from: number): void {
  for (let index = from; index < findings.length; index++) {
    (findings[index] as Finding).isAboutContents = true;
  }
}
