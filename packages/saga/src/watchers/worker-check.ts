import type { Refusing } from '@typefit/core';
import type { Action } from '../actions/action.js';
import type { IsOpen, IsWide, SinglesIn, Taken } from '../actions/pattern.js';

type TypeIn<Claimed> = Claimed extends { readonly type?: infer Type }
  ? 'type' extends keyof Claimed
    ? Type | (Type extends string ? `${Type}` : never)
    : unknown
  : Claimed extends object
    ? unknown
    : never;

/** Whether a pattern that knows at most an action's `type` leaves room for `Claimed`. */
type Allows<Single, Claimed> = Single extends '*'
  ? false
  : Single extends PropertyKey
    ? AllowsType<Single, TypeIn<Claimed>>
    : Single extends (...args: never) => boolean
      ? Action extends Taken<Single>
        ? AllowsType<string, TypeIn<Claimed>>
        : false
      : false;

type AllowsType<Type, Claimed> = Type extends Claimed
  ? true
  : [Claimed] extends [never]
    ? false
    : IsWide<Type>;

export type Suits<Single, Claimed, App extends Action> = Single extends unknown
  ? [Taken<Single, App>] extends [Claimed]
    ? true
    : IsOpen<App> extends true
      ? Allows<Single, Claimed>
      : false
  : never;

export type WorkerCheck<Source, Claimed, App extends Action> = Refusing<
  unknown extends Source
    ? never
    : false extends Suits<SinglesIn<Source>, Claimed, App>
      ? 'The worker must take every action that the pattern matches'
      : never
>;
