import type { AnyCheck } from '../checks/annotation.js';
import { consultOf, runnerOf } from '../checks/run-checks.js';
import type { Path } from '../issues/problem.js';
import { fieldAt, markAsAboutContents } from './blame.js';
import type { FieldNode } from './node.js';

/** A group or a variant with checks of its own, which wait until all its fields are valid. */
export function withChecks(inside: FieldNode, checks: readonly AnyCheck[]): FieldNode {
  if (checks.length === 0) return inside;
  const runChecks = runnerOf(checks);
  const consult = consultOf(checks);
  const fieldInside = (path: Path, value: unknown) => fieldAt(inside, path, value);

  const run: FieldNode['run'] = (raw, pass) => {
    const before = pass.findings.length;
    const output = inside.run(raw, pass);
    if (pass.findings.length > before) return output;
    runChecks(output, pass, fieldInside);
    if (pass.findings.length === before) consult?.(checks, output, pass);
    markAsAboutContents(pass, before);
    return output;
  };

  return { ...inside, checks, isAsync: inside.isAsync || !!consult, checksContents: true, run };
}
