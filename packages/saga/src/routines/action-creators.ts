/** What all of a routine's action creators have. Each is also a pattern for `take`. */
export interface ActionMatcher<Created extends { type: string }> {
  readonly type: Created['type'];
  readonly match: (action: unknown) => action is Created;
  readonly toString: () => Created['type'];
}

/** Creates `{ type, payload }`. */
export interface PayloadCreator<Type extends string, Payload>
  extends ActionMatcher<{ type: Type; payload: Payload }> {
  (
    ...args: undefined extends Payload ? [payload?: Payload] : [payload: Payload]
  ): { type: Type; payload: Payload };
}

/** Creates `{ type }`. */
export interface BareCreator<Type extends string> extends ActionMatcher<{ type: Type }> {
  (): { type: Type };
}

function withMatcher(type: string, create: (payload: unknown) => object): unknown {
  const match = (action: unknown): boolean => Object(action).type === type;
  // Without its own `toString`, redux-saga takes a creator for a predicate that is always true.
  return Object.assign(create, { type, match, toString: () => type });
}

export function payloadCreator<Type extends string, Payload>(
  type: Type,
): PayloadCreator<Type, Payload> {
  // JSON has no `undefined`, and an action must come back from it unchanged.
  const create = (payload: unknown): object =>
    payload === undefined ? { type } : { type, payload };
  return withMatcher(type, create) as PayloadCreator<Type, Payload>;
}

export function bareCreator<Type extends string>(type: Type): BareCreator<Type> {
  return withMatcher(type, () => ({ type })) as BareCreator<Type>;
}
