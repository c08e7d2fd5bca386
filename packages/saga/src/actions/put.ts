import {
  type AnyData,
  type Capture,
  type NotFor,
  type OnlyFor,
  type Refusing,
  refuse,
  type StepAside,
} from '@typefit/core';
import type { PuttableChannel } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import { hasMethod } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { AnyFunction, SagaGenerator } from '../effect/types.js';
import type { Action } from './action.js';
import type { End } from './pattern.js';

type NotCalled = Refusing<'Call the action creator: put(creator())'>;

/** A creator has a `type`, as an action does. Only functions have this symbol. */
interface NotAFunction {
  readonly [Symbol.hasInstance]?: NotCalled;
}

/** A function that gives an action or a thunk is a creator, not a thunk. */
type NotACreator<Returned> = [Returned] extends [Action | AnyFunction] ? NotCalled : unknown;

/** The type of `put`, and with `Resolves` that of `putResolve`. */
export interface Put<App extends Action = Action, Resolves extends boolean = false> {
  // The quick signature.
  <Given extends App | AnyData>(
    action: Given,
    ...only: [Given] extends [App & NotAFunction] ? [] : StepAside
  ): SagaGenerator<Given, plain.PutEffect<Given & Action>>;
  <Message, Given extends Message | End = Message>(
    channel: PuttableChannel<Message>,
    message: Given,
  ): SagaGenerator<void, plain.ChannelPutEffect<Message>>;
  <Given extends App | End, Seen = never>(
    action: Given & NotAFunction & Capture<Seen>,
    ...only: NotFor<Seen, AnyFunction>
  ): SagaGenerator<Given, plain.PutEffect<Given>>;
  <Returned, Seen = never>(
    thunk: NotACreator<Returned> &
      ((dispatch: never, getState: never, extra: never) => Returned) &
      Capture<Seen>,
    ...only: OnlyFor<Seen, AnyFunction>
  ): SagaGenerator<Resolves extends true ? Awaited<Returned> : Returned, plain.PutEffect<never>>;
}

type PutArgs = [action: never, message?: never];

function checkAction(action: unknown): void {
  if (typeof action === 'object' && action !== null) return;
  // A thunk has no `toString` of its own, and a creator has.
  if (typeof action === 'function' && !Object.hasOwn(action, 'toString')) return;
  refuse('action', 'an object, as an action creator gives when it is called', action);
}

function checkMessage(channel: unknown, message: unknown): void {
  if (!hasMethod(channel, 'put')) refuse('channel', 'a channel that takes messages', channel);
  // redux-saga would take the channel for the action, and dispatch that.
  if (message === undefined || message === null) refuse('A message', 'a value', message);
}

function putWith(create: (...args: PutArgs) => plain.Effect): unknown {
  return (...args: PutArgs) => {
    if (args.length > 1) checkMessage(args[0], args[1]);
    else checkAction(args[0]);
    return typed(create(...args));
  };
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
export const put = /* @__PURE__ */ putWith(plain.put) as Put;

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
export const putResolve = /* @__PURE__ */ putWith(plain.putResolve) as Put<Action, true>;
