import { MAX_NAME_PARTS } from '../issues/limits.js';

const BRANCH = /* @__PURE__ */ Symbol.for('typefit.sentBranch');

/** All that a FormData sent under one name, and under the names that continue it. */
interface Branch {
  readonly [BRANCH]: true;
  /** What was sent under exactly this name. */
  values: Sent[] | undefined;
  /** By the next part of the name. That of `tags[]` is `''`. */
  children: Map<string, Sent> | undefined;
}

/** A name that was sent once and has none below it, as most are, is just its value. */
export type Sent = Branch | string | Blob | undefined;

const NAME_PART = /[^.[\]]+|(?<=\[)(?=\])/g;
const NO_CHILDREN: ReadonlyMap<string, Sent> = /* @__PURE__ */ new Map();

/** `team.0.name`, `team[0].name` and `team[0][name]` have the same parts. */
export const partsOf = (name: string): string[] => name.match(NAME_PART) ?? [];

export const isIndex = (part: string): boolean => /^(0|[1-9]\d*)$/.test(part);

/** Told by its method, so that another realm's FormData and `URLSearchParams` pass too. */
export const isFormData = (values: unknown): values is FormData =>
  typeof (values as FormData | undefined)?.getAll === 'function';

const isBranch = (sent: Sent): sent is Branch => typeof sent === 'object' && BRANCH in sent;

export const childrenOf = (sent: Sent): ReadonlyMap<string, Sent> =>
  (isBranch(sent) && sent.children) || NO_CHILDREN;

/** What was sent under exactly this name. */
export function valuesOf(sent: Sent): readonly Sent[] {
  if (isBranch(sent)) return sent.values ?? [];
  return sent === undefined ? [] : [sent];
}

function asBranch(sent: Sent): Branch {
  if (isBranch(sent)) return sent;
  return { [BRANCH]: true, values: sent === undefined ? undefined : [sent], children: undefined };
}

function withValue(sent: Sent, parts: readonly string[], depth: number, value: Sent): Sent {
  const part = parts[depth];
  if (part === undefined && sent === undefined) return value;
  const branch = asBranch(sent);
  if (part === undefined) {
    branch.values ??= [];
    branch.values.push(value);
  } else {
    branch.children ??= new Map();
    branch.children.set(part, withValue(branch.children.get(part), parts, depth + 1, value));
  }
  return branch;
}

/** The FormData as a tree, or `undefined` if a name has too many parts. */
export function treeOf(data: Iterable<readonly [string, Sent]>): Sent {
  const root = asBranch(undefined);
  for (const [name, value] of data) {
    const parts = partsOf(name);
    if (parts.length > MAX_NAME_PARTS) return undefined;
    if (parts[0]) withValue(root, parts, 0, value);
  }
  return root;
}
