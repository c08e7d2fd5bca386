/** FormData as a tree of name segments. Each field decides what its own branch means. */
export interface Entries {
  /** The values sent under exactly this name. */
  readonly values: unknown[];
  /** Absent on a leaf, which most branches are. */
  children?: Map<string, Entries>;
}

/** The branch for a name such as `team.0.name` or `team[0].name`, made if there is none. */
export const branchAt = (name: string, root: Entries): Entries =>
  (name.match(/[^.[\]]+/g) ?? []).reduce((parent, segment) => {
    parent.children ??= new Map();
    const child = parent.children.get(segment) ?? { values: [] };
    parent.children.set(segment, child);
    return child;
  }, root);

/** Told by its method, so that another realm's FormData and `URLSearchParams` pass too. */
export const isFormData = (values: unknown): values is FormData =>
  typeof (values as FormData | undefined)?.getAll === 'function';

export function entriesOf(data: FormData): Entries {
  const root: Entries = { values: [] };
  for (const [name, value] of data) branchAt(name, root).values.push(value);
  return root;
}

/** A name that was sent twice gives an array, which a field for one value then refuses. */
export const sentValue = (entries: Entries): unknown =>
  entries.values.length > 1 ? entries.values : entries.values[0];
