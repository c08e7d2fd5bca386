import type { Flat } from '@typefit/core';
import type { Hooks } from './hooks.js';

/** What all of a routine's action creators have. Each is also a pattern for `take`. */
export interface ActionMatcher<Created extends { type: string }> {
  readonly type: Created['type'];
  readonly match: (action: unknown) => action is Created;
  readonly toString: () => Created['type'];
}

/** A payload that may be `undefined` may be left out. */
export type PayloadArgs<Payload> = undefined extends Payload
  ? [payload?: Payload]
  : [payload: Payload];

/** Creates `{ type, payload }`. */
export interface PayloadCreator<Type extends string, Payload>
  extends ActionMatcher<{ type: Type; payload: Payload }> {
  (...args: PayloadArgs<Payload>): { type: Type; payload: Payload };
}

/** Creates `{ type }`. */
export interface BareCreator<Type extends string> extends ActionMatcher<{ type: Type }> {
  (): { type: Type };
}

type WithMeta<Bare, Meta> = Flat<
  Bare & (undefined extends Meta ? { meta?: Meta } : { meta: Meta })
>;

// In these two, the signature with `meta` is last, because `take` and reducers read the last one.

/** Creates `{ type, payload }`, and matches that with the `meta` that a run gives it. */
export interface PayloadMetaCreator<Type extends string, Payload, Meta>
  extends ActionMatcher<WithMeta<{ type: Type; payload: Payload }, Meta>> {
  (...args: PayloadArgs<Payload>): { type: Type; payload: Payload };
  (payload: Payload, meta: Meta): WithMeta<{ type: Type; payload: Payload }, Meta>;
}

/** Creates `{ type }`, and matches that with the `meta` that a run gives it. */
export interface BareMetaCreator<Type extends string, Meta>
  extends ActionMatcher<WithMeta<{ type: Type }, Meta>> {
  (): { type: Type };
  (meta: Meta): WithMeta<{ type: Type }, Meta>;
}

/** The creator of an action that a run dispatches. `Meta` is the routine's `MetaOf`. */
export type PayloadReporter<Type extends string, Payload, Meta> = [Meta] extends [undefined]
  ? PayloadCreator<Type, Payload>
  : PayloadMetaCreator<Type, Payload, Meta>;

/** The same, for an action with no payload. */
export type BareReporter<Type extends string, Meta> = [Meta] extends [undefined]
  ? BareCreator<Type>
  : BareMetaCreator<Type, Meta>;

function withMatcher(type: string, create: (...args: unknown[]) => object): unknown {
  const match = (action: unknown): boolean => Object(action).type === type;
  // Without its own `toString`, redux-saga takes a creator for a predicate that is always true.
  return Object.assign(create, { type, match, toString: () => type });
}

/** Any other further argument, such as the index from `map`, stays out of the action. */
function metaIn(hooks: Hooks | undefined, meta: unknown): { meta: unknown } | undefined {
  return hooks?.creatorsTakeMeta && typeof meta === 'object' ? { meta } : undefined;
}

export function payloadCreator<Type extends string, Payload>(
  type: Type,
  hooks?: Hooks,
): PayloadCreator<Type, Payload> {
  const create = (payload: unknown, meta: unknown): object => ({
    type,
    // JSON has no `undefined`, and an action must come back from it unchanged.
    ...(payload !== undefined && { payload }),
    ...metaIn(hooks, meta),
  });
  return withMatcher(type, create) as PayloadCreator<Type, Payload>;
}

export function bareCreator<Type extends string>(type: Type, hooks?: Hooks): BareCreator<Type> {
  return withMatcher(type, (meta) => ({ type, ...metaIn(hooks, meta) })) as BareCreator<Type>;
}
