import {
  type AnyData,
  type Capture,
  type NotFor,
  type OnlyFor,
  refuse,
  type StepAside,
} from '@typefit/core';
import type { Buffer, Channel, FlushableChannel, TakeableChannel } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import { hasMethod } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { SagaGenerator } from '../effect/types.js';
import type { Action } from './action.js';
import {
  type AnyChannel,
  checkPattern,
  checkSource,
  type End,
  type Matched,
  type NoNumber,
  type PatternFor,
  type PatternLike,
  type Taken,
  type UsualPattern,
} from './pattern.js';

type IfActionPattern<Pattern, App extends Action> = [string | number, Pattern] extends [
  Pattern,
  PatternFor<App>,
]
  ? unknown extends Pattern
    ? StepAside
    : []
  : StepAside;

/** The type of `take`, and with `End` as `Extra` that of `takeMaybe`. */
export interface Take<App extends Action = Action, Extra = never> {
  // The quick signature.
  <const Pattern extends PatternFor<App> | AnyData = null>(
    pattern: Pattern,
    ...only: unknown extends Pattern
      ? StepAside
      : [Pattern] extends [UsualPattern<App>]
        ? []
        : StepAside
  ): SagaGenerator<Matched<Pattern, App> | Extra, plain.TakeEffect>;
  // For an `ActionPattern<Added>`, a union that the signatures below would take apart.
  <Pattern>(
    pattern: Pattern,
    ...only: IfActionPattern<Pattern, App>
  ): SagaGenerator<Taken<Pattern, App> | Extra, plain.TakeEffect>;
  <Message, Seen = never>(
    channel: TakeableChannel<Message> & Capture<Seen>,
    multicastPattern?: plain.Pattern<Message>,
    ...only: OnlyFor<Seen, AnyChannel>
  ): SagaGenerator<Message | Extra, plain.ChannelTakeEffect<Message>>;
  <const Pattern extends PatternFor<App> | '*' = '*', Seen = never>(
    this: NoNumber<Pattern>,
    pattern?: Pattern & Capture<Seen>,
    ...only: NotFor<Seen, AnyChannel>
  ): SagaGenerator<Matched<Pattern, App> | Extra, plain.TakeEffect>;
  // As in `take<Added>('cart/add')`, and for an inline predicate.
  <Claimed extends App, const Seen = never, Surplus extends unknown[] = []>(
    pattern?: PatternFor<App> & Capture<Seen>,
    ...only: Capture<Surplus> &
      OnlyFor<Surplus extends [] ? Seen : never, PatternLike<Seen, App> | undefined>
  ): SagaGenerator<Claimed | Extra, plain.TakeEffect>;
}

export interface ActionChannel<App extends Action = Action> {
  <const Pattern extends PatternFor<App>>(
    this: NoNumber<Pattern>,
    pattern: Pattern,
    buffer?: Buffer<NoInfer<Taken<Pattern, App>>>,
  ): SagaGenerator<Channel<Taken<Pattern, App> & {}>, plain.ActionChannelEffect>;
  <Claimed extends App, const Pattern = never, Held = never>(
    pattern: PatternFor<App> & Capture<Pattern>,
    buffer?: Buffer<Claimed> & Capture<Held>,
    ...only: OnlyFor<Pattern, PatternLike<Pattern, App>, OnlyFor<Held, Buffer<Claimed> | undefined>>
  ): SagaGenerator<Channel<Claimed>, plain.ActionChannelEffect>;
}

type TakeArgs = [source?: plain.ActionPattern];

function checked(args: TakeArgs): TakeArgs {
  // An `undefined` pattern is most often a failed import, and would match every action.
  if (args.length > 0) checkSource(args[0]);
  return args;
}

/**
 * Waits for an action that matches a pattern, or for a channel's next message.
 *
 * @example
 * ```ts
 * import { take } from '@typefit/saga';
 *
 * function* nextAnswer() {
 *   const { type } = yield* take(['dialog/confirmed', 'dialog/dismissed']);
 *   return type === 'dialog/confirmed';
 * }
 * ```
 */
export const take = ((...args: TakeArgs) => typed(plain.take(...checked(args)))) as Take;

/**
 * Like `take`, but gives `END` where `take` would end the saga.
 *
 * @example
 * ```ts
 * import { takeMaybe } from '@typefit/saga';
 * import { END } from 'redux-saga';
 *
 * function* wasSaved() {
 *   return (yield* takeMaybe('doc/saved')).type !== END.type;
 * }
 * ```
 */
export const takeMaybe = ((...args: TakeArgs) => typed(plain.takeMaybe(...checked(args)))) as Take<
  Action,
  End
>;

/**
 * Queues the actions that match a pattern, so that a busy saga misses none.
 *
 * @example
 * ```ts
 * import { actionChannel, delay, take } from '@typefit/saga';
 *
 * function* oneASecond() {
 *   const queue = yield* actionChannel('job/added');
 *   while (yield* take(queue)) yield* delay(1000);
 * }
 * ```
 */
export const actionChannel = ((pattern: plain.ActionPattern, buffer?: Buffer<Action>) => {
  checkPattern(pattern);
  if (buffer === undefined) return typed(plain.actionChannel(pattern));
  if (!hasMethod(buffer, 'isEmpty')) refuse('buffer', "one of redux-saga's buffers", buffer);
  return typed(plain.actionChannel(pattern, buffer));
}) as ActionChannel;

/**
 * Takes all the messages that a channel holds. A closed channel that holds none gives `[]`.
 *
 * @example
 * ```ts
 * import { actionChannel, delay, flush } from '@typefit/saga';
 *
 * function* clicksInASecond() {
 *   const clicks = yield* actionChannel('button/clicked');
 *   yield* delay(1000);
 *   return (yield* flush(clicks)).length;
 * }
 * ```
 */
export function flush<Message>(
  channel: FlushableChannel<Message>,
): SagaGenerator<Message[], plain.FlushEffect<Message>> {
  if (!hasMethod(channel, 'flush')) refuse('channel', 'a channel with a buffer', channel);
  return typed(plain.flush(channel), (messages) => (Array.isArray(messages) ? messages : []));
}
