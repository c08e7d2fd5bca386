import type { Identical, IsUnion } from '@typefit/core';
import type { AnyFunction } from '../../effect/types.js';

// Inference sees only the last signature of an overloaded function, and only one member of a
// union of functions. These types lay all signatures out in slots, for the compiler to try in turn.

interface Signature<Params, Returned> {
  params: Params;
  returned: Returned;
}

/** The last nine signatures, in order. A function with fewer repeats its first. */
type SignaturesOf<Fn> = Fn extends {
  (...args: infer Params0): infer Returned0;
  (...args: infer Params1): infer Returned1;
  (...args: infer Params2): infer Returned2;
  (...args: infer Params3): infer Returned3;
  (...args: infer Params4): infer Returned4;
  (...args: infer Params5): infer Returned5;
  (...args: infer Params6): infer Returned6;
  (...args: infer Params7): infer Returned7;
  (...args: infer Params8): infer Returned8;
}
  ? [
      Signature<Params0, Returned0>,
      Signature<Params1, Returned1>,
      Signature<Params2, Returned2>,
      Signature<Params3, Returned3>,
      Signature<Params4, Returned4>,
      Signature<Params5, Returned5>,
      Signature<Params6, Returned6>,
      Signature<Params7, Returned7>,
      Signature<Params8, Returned8>,
    ]
  : never;

/** Whether inference would miss a signature of `Fn`. */
export type IsAmbiguous<Fn> =
  Identical<SignaturesOf<Fn>[0], SignaturesOf<Fn>[8]> extends true ? IsUnion<Fn> : true;

export type Slot = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

type ListsAt<Fn, At extends Slot> = SignaturesOf<Fn>[At]['params'];

type TakerOf<Params> = Params extends unknown ? (params: Params) => void : never;

/** An intersection of lists loses its length when it is spread, so a list is rebuilt from it. */
type CommonList<Lists, Common> = Extract<
  { [Index in keyof Lists]: Common[Index & keyof Common] },
  Common
>;

type Shared<Lists> = [TakerOf<Lists>] extends [(params: infer Common) => void]
  ? CommonList<Lists, Common>
  : never;

/** The arguments that one signature takes, in every member of `Fn`. */
export type ParamsAt<Fn, At extends Slot> = [Fn] extends [AnyFunction]
  ? Extract<IsUnion<Fn> extends false ? ListsAt<Fn, At> : Shared<ListsAt<Fn, At>>, unknown[]>
  : never;

/** With no repeat at the start, an earlier signature may be out of sight, so nothing is promised. */
export type ReturnedAt<Fn, At extends Slot> = Fn extends unknown
  ? Identical<SignaturesOf<Fn>[0], SignaturesOf<Fn>[1]> extends true
    ? SignaturesOf<Fn>[At]['returned']
    : unknown
  : never;

/**
 * The parameters of a function that is one plain signature and no more. No call fits any other.
 * Testing for assignability would be cheaper, but an overload that gives `any` would pass.
 */
export type PlainParams<Fn> = [Fn] extends [(...args: infer Params) => infer Returned]
  ? Identical<Fn, (...args: Params) => Returned> extends true
    ? Params
    : never
  : never;

export type PlainReturned<Fn> = Fn extends (...args: never) => infer Returned ? Returned : never;
