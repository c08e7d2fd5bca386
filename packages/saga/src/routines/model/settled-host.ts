import type { PluginList } from '@typefit/core';
import type { BareReporter, PayloadReporter } from './action-creators.js';
import type { RoutineError } from './routine-error.js';
import type { Routine } from './types.js';

// The actions' types are read from the whole plugin list before any plugin is applied. So every
// plugin sees the final ones, wherever it stands.

/** What a plugin's `PluginTypes` declares under this name, or `undefined`. */
type Declared<Entry, Host, Name extends string> = Entry extends unknown
  ? '~types' extends keyof Entry
    ? NonNullable<Entry['~types']> & { host: Host } extends Record<Name, infer Value>
      ? Value
      : undefined
    : undefined
  : never;

/** Each plugin's declaration. That of a plugin which may be absent may be `undefined`. */
type Declarations<Plugins extends PluginList, Host, Name extends string> = {
  [At in keyof Plugins]:
    | Declared<Plugins[At], Host, Name>
    | (number extends At ? undefined : never);
};

type Both<Left, Right> = [Left] extends [undefined]
  ? Right
  : [Right] extends [undefined]
    ? Left
    : (Sure<Left> & Sure<Right>) | (undefined & Left & Right);

type Sure<Meta> = undefined extends Meta ? Partial<NonNullable<Meta>> : Meta;

/** All the declarations in one: `undefined` for none, and possibly so if each may be absent. */
type Joined<List, SoFar = undefined> = List extends readonly [infer First, ...infer Rest]
  ? Joined<Rest, Both<SoFar, First>>
  : List extends readonly [...infer Leading, infer Last]
    ? Joined<Leading, Both<SoFar, Last>>
    : List extends readonly []
      ? SoFar
      : Both<SoFar, Extract<List, readonly unknown[]>[number] | undefined>;

type Settled<Plugins extends PluginList, Host, Name extends string> = Joined<
  Declarations<Plugins, Host, Name>
>;

type FailureWith<Declaration, FromToError> = Declaration extends { payload: infer Payload }
  ? Payload extends ResultOfToError
    ? FromToError
    : Payload
  : RoutineError;

/** As a plugin's `failed.payload`, it stands for what the routine's `toError` option returns. */
export interface ResultOfToError {
  readonly '~resultOfToError': true;
}

/** A routine whose outcomes have a `meta`. */
export interface RoutineWithMeta<Name extends string, Payload, Result, Failure, Meta, CancelledMeta>
  extends Omit<Routine<Name, Payload, Result>, 'succeeded' | 'failed' | 'cancelled'> {
  readonly succeeded: PayloadReporter<`${Name}/succeeded`, Result, Meta>;
  readonly failed: PayloadReporter<`${Name}/failed`, Failure, Meta>;
  /** A run was cancelled, superseded or revoked. */
  readonly cancelled: BareReporter<`${Name}/cancelled`, CancelledMeta>;
}

type HostWith<Name extends string, Payload, Result, Failure, Meta, OnCancel> = [Meta] extends [
  undefined,
]
  ? Routine<Name, Payload, Result, Failure>
  : RoutineWithMeta<Name, Payload, Result, Failure, Meta, Both<Meta, OnCancel>>;

/** The host of a routine's first plugin, with the `meta` and the error that its plugins declare. */
export type SettledHost<
  Name extends string,
  Payload,
  Result,
  Plugins extends PluginList,
  FromToError,
  Bare = Routine<Name, Payload, Result>,
> = HostWith<
  Name,
  Payload,
  Result,
  FailureWith<Settled<Plugins, Bare, 'failed'>, FromToError>,
  Settled<Plugins, Bare, 'meta'>,
  Settled<Plugins, Bare, 'cancelledMeta'>
>;
