import { type CompileError, refuse } from '@typefit/core';
import type { Action, PuttableChannel } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import { hasMethod } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { AnyFunction, SagaGenerator } from '../effect/types.js';
import type { End } from './pattern.js';

type NotCalled = CompileError<'Call the action creator: put(creator())'>;

/** A creator has a `type`, as an action does. Only functions have this symbol. */
interface NotAFunction {
  readonly [Symbol.hasInstance]?: NotCalled;
}

/** A function that gives an action or a thunk is a creator, not a thunk. */
type NotACreator<Returned> = [Returned] extends [Action | AnyFunction] ? NotCalled : unknown;

/** The type of `put`, and with `Resolves` that of `putResolve`. */
export interface Put<App extends Action = Action, Resolves extends boolean = false> {
  <Message, Given extends Message | End = Message>(
    channel: PuttableChannel<Message>,
    message: Given,
  ): SagaGenerator<void, plain.ChannelPutEffect<Message>>;
  <Given extends App | End>(
    action: Given & NotAFunction,
  ): SagaGenerator<Given, plain.PutEffect<Given>>;
  <Returned>(
    thunk: ((dispatch: never, getState: never, extra: never) => Returned) & NotACreator<Returned>,
  ): SagaGenerator<Resolves extends true ? Awaited<Returned> : Returned, plain.PutEffect<never>>;
}

type PutArgs = [action: Action, message?: unknown];

function checked(args: PutArgs): [action: Action] {
  const [first, message] = args;
  if (args.length > 1) {
    if (!hasMethod(first, 'put')) refuse('channel', 'a channel that takes messages', first);
    // redux-saga would take the channel for the action, and dispatch that.
    if (message === undefined || message === null) refuse('A message', 'a value', message);
  } else if (typeof first === 'function' ? Object.hasOwn(first, 'toString') : !isObject(first)) {
    refuse('action', 'an object, as an action creator gives when it is called', first);
  }
  return args as [action: Action];
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

/**
 * Dispatches an action or a thunk, or puts a message into a channel.
 *
 * @example
 * ```ts
 * import { put } from '@typefit/saga';
 *
 * function* add(id: string) {
 *   yield* put({ type: 'cart/add', payload: id });
 * }
 * ```
 */
export const put = ((...args: PutArgs) => typed(plain.put(...checked(args)))) as Put;

/**
 * Like `put`, but waits if `dispatch` returns a promise, as it does for an async thunk.
 *
 * @example
 * ```ts
 * import { putResolve } from '@typefit/saga';
 *
 * declare function loadCount(): () => Promise<number>;
 *
 * function* count() {
 *   return yield* putResolve(loadCount()); // number
 * }
 * ```
 */
export const putResolve = ((...args: PutArgs) => typed(plain.putResolve(...checked(args)))) as Put<
  Action,
  true
>;
