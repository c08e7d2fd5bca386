import { assertOptional, describeValue, refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import { isPlainObject } from '../values/plain-object.js';
import { hasProperty, setProperty, shallowCopy } from '../values/properties.js';

export type Loader = (rows: object[]) => unknown;

export interface ShapeOptions {
  include?: unknown;
  fields?: unknown;
  rowMode?: unknown;
}

/** What to load and keep. It is made before any query runs, so that a bad option costs none. */
export interface Plan {
  loaders: [PropertyKey, Loader][];
  fields: PropertyKey[] | undefined;
  asTuples: boolean;
}

export function checkFlag(subject: string, flag: unknown): boolean {
  assertOptional(subject, 'boolean', flag);
  return flag === true;
}

function includedNames(relations: Map<PropertyKey, Loader>, include: unknown): PropertyKey[] {
  if (!isPlainObject(include)) {
    return checkFlag('include, unless it is an object,', include) ? [...relations.keys()] : [];
  }
  return Object.keys(include).filter((name) => {
    if (relations.has(name)) return checkFlag(`include.${name}`, include[name]);
    const known = [...relations.keys()].join(', ') || 'none';
    const message = `There is no relation ${describeValue(name)}. The relations are: ${known}.`;
    throw new TypefitError('unknown-relation', message);
  });
}

export function planShape(relations: Map<PropertyKey, Loader>, options: ShapeOptions): Plan {
  const { include, fields, rowMode = 'object' } = options;
  const asTuples = rowMode === 'array';
  if (!asTuples && rowMode !== 'object') refuse('rowMode', '"object" or "array"', rowMode);
  if (fields === undefined ? asTuples : !Array.isArray(fields)) {
    refuse(asTuples ? 'With rowMode "array", fields' : 'fields', 'an array of names', fields);
  }

  const names = Array.isArray(fields) ? [...fields] : undefined;
  const included = includedNames(relations, include);
  const wanted = new Set([...(names ?? []), ...(asTuples ? [] : included)]);
  const loaders = [...relations].filter(([name]) => wanted.has(name));
  return { loaders, fields: asTuples ? names : names && [...wanted], asTuples };
}

async function loadRelation(name: PropertyKey, load: Loader, rows: object[]): Promise<unknown[]> {
  // A copy, since a loader that sorted the list would give every relation to the wrong rows.
  const results = await load([...rows]);
  if (Array.isArray(results) && results.length === rows.length) return results;
  const got = Array.isArray(results) ? results.length : describeValue(results);
  throw new TypefitError(
    'invalid-relation',
    `The relation ${describeValue(name)} must give one result for each of ${rows.length} rows, but gave ${got}.`,
  );
}

export async function shapeRows(rows: object[], plan: Plan): Promise<unknown[]> {
  const { loaders, fields, asTuples } = plan;
  if (rows.length === 0 || (!fields && loaders.length === 0)) return [...rows];
  const loaded = new Map(
    await Promise.all(
      loaders.map(async ([name, load]) => [name, await loadRelation(name, load, rows)] as const),
    ),
  );

  return rows.map((row, index) => {
    const has = (name: PropertyKey): boolean => loaded.has(name) || hasProperty(row, name);
    const read = (name: PropertyKey): unknown =>
      loaded.has(name) ? loaded.get(name)?.[index] : Reflect.get(row, name);
    if (asTuples) return fields?.map((name) => (has(name) ? read(name) : undefined));

    const shaped = fields ? {} : shallowCopy(row);
    for (const name of fields ?? loaded.keys()) {
      if (has(name)) setProperty(shaped, name, read(name));
    }
    return shaped;
  });
}
