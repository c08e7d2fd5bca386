import type { SagaGenerator } from '../../effect/types.js';
import type { BareCreator, PayloadCreator } from './action-creators.js';
import type { RoutineError } from './routine-error.js';

/** What a trigger does while a run is pending: supersede it, run beside it, or be ignored. */
export type Concurrency = 'latest' | 'every' | 'leading';

export interface RunContext {
  /** Aborted when this attempt is cancelled, times out or fails. */
  readonly signal: AbortSignal;
}

export interface RoutineOptions<
  Name extends string = string,
  Payload = unknown,
  Returned = unknown,
> {
  /** The start of each action's type, as in `doc/save/succeeded`. */
  readonly name: Name;
  /** The work: a plain, an async or a generator function. */
  readonly run: (payload: Payload, context: RunContext) => Returned;
  /** `'latest'` by default. */
  readonly concurrency?: Concurrency | undefined;
}

/** The run so far, as a wrapper gets it. Each call is a new attempt, with a new signal. */
export type Run<Payload, Result> = (payload: Payload) => SagaGenerator<Result>;

/** Takes the run so far, and gives the saga that runs in its place. */
export type RunWrapper<Payload, Result> = (
  next: Run<Payload, Result>,
) => (payload: Payload) => Generator<unknown, Result, unknown>;

/** What `createRoutine` gives without plugins, and what its first plugin gets as the host. */
export interface Routine<Name extends string, Payload, Result, Failure = RoutineError> {
  readonly name: Name;
  /** Starts a run. */
  readonly trigger: PayloadCreator<`${Name}/trigger`, Payload>;
  /** Ends every run. */
  readonly cancel: BareCreator<`${Name}/cancel`>;
  readonly succeeded: PayloadCreator<`${Name}/succeeded`, Result>;
  readonly failed: PayloadCreator<`${Name}/failed`, Failure>;
  /** A run was cancelled, superseded or revoked. */
  readonly cancelled: BareCreator<`${Name}/cancelled`>;
  /** The watcher. Start it once, with `middleware.run` or `fork`. */
  readonly saga: () => SagaGenerator<void>;
  /** For plugins: wraps the run, and with it the earlier wrappers. */
  wrap(wrapper: RunWrapper<Payload, Result>): void;
}

/**
 * The host of a plugin that suits every routine. Its wrapper passes the payload and the result on
 * without knowing their types.
 *
 * @example
 * ```ts
 * import type { AnyRoutine } from '@typefit/saga';
 *
 * function withLog(host: AnyRoutine) {
 *   host.wrap((next) => function* (payload) {
 *     console.log(host.name, payload);
 *     return yield* next(payload);
 *   });
 * }
 * ```
 */
export interface AnyRoutine {
  readonly name: string;
  wrap(
    wrapper: <Payload, Result>(
      next: Run<Payload, Result>,
    ) => (payload: Payload) => Generator<unknown, Result, unknown>,
  ): void;
}

type Carried<Creator> = Creator extends (...args: never) => { payload: infer Payload }
  ? Payload
  : unknown;

/** A routine's name, for a plugin that adds an action. */
export type NameOf<Host> = Host extends { name: infer Name extends string } ? Name : string;

/** What a routine's `trigger` takes. */
export type PayloadOf<Host> = Host extends { trigger: infer Creator } ? Carried<Creator> : unknown;

/** What a routine's `succeeded` carries. */
export type ResultOf<Host> = Host extends { succeeded: infer Creator } ? Carried<Creator> : unknown;

/** What a routine's `failed` carries. */
export type ErrorOf<Host> = Host extends { failed: infer Creator } ? Carried<Creator> : unknown;

/** The `meta` of a routine's actions, or `undefined` if no plugin declares one. */
export type MetaOf<Host> = Host extends { succeeded: (...args: never) => infer Created }
  ? 'meta' extends keyof Created
    ? Created['meta']
    : undefined
  : undefined;
