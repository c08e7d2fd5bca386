import type { Channel } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import { expectTypeOf, test } from 'vitest';
import {
  type Action,
  actionChannel,
  all,
  createWeightedTable,
  debounce,
  delay,
  pick,
  put,
  type SagaGenerator,
  select,
  take,
  takeEvery,
  takeLatestBy,
} from '../index.js';
import { resultOf } from './app.fixture.js';

// A signature that steps aside for a clearer error must never step aside from a correct call.

type Added = { type: 'added'; id: number };
declare const added: Added;
const table = createWeightedTable([{ item: 'a', weight: 1 }]);

test('explicit type arguments', () => {
  expectTypeOf(resultOf(put<Added>(added))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(put<number>(() => 1))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(take<Added>('added'))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(actionChannel<Added>('added'))).toEqualTypeOf<Channel<Added>>();
  expectTypeOf(resultOf(delay<string>(1, 'a'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(delay<string>(1))).toEqualTypeOf<string | true>();
  expectTypeOf(resultOf(select<(state: number) => string>(String))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(pick<'a', 2>(table, { quantity: 2 }))).toEqualTypeOf<['a', 'a']>();
  takeEvery<Added>('added', (action) => expectTypeOf(action).toEqualTypeOf<Added>());
  takeEvery<'added', [number]>('added', (count) => expectTypeOf(count).toBeNumber(), 1);
});

test('generic callers', () => {
  function* relay<
    Own extends Action,
    Message extends object,
    Ms extends number,
    Args extends unknown[],
  >(
    action: Own,
    channel: Channel<Message>,
    ms: Ms,
    selector: (state: Message, ...args: Args) => Own,
    worker: (...args: [...Args, Action]) => void,
    ...args: Args
  ): SagaGenerator<[Own, Own, Message, Message, true]> {
    yield* takeEvery(channel, (_message) => {});
    yield* debounce(ms, '*', () => {});
    yield* takeLatestBy('*', ({ type }) => type, worker, ...args);
    const message = yield* take(channel);
    return [
      yield* put(action),
      yield* select(selector, ...args),
      message,
      yield* take(channel),
      yield* delay(ms),
    ];
  }
  <Type extends string>(type: Type) => [take(type), actionChannel(type), takeEvery(type, () => {})];
  <Type extends string>(type: Type) => [
    takeEvery(type, (action) => action.type),
    takeEvery([type], (action) => action.type),
    takeLatestBy(
      type,
      (action) => action.type,
      (action) => action.type,
    ),
  ];
  <Ms extends number>(ms: Ms): [SagaGenerator<Date>, unknown] => {
    const later = delay(ms, new Date());
    return [later, debounce(ms, 'added', (action) => action.type)];
  };
  <Source extends Channel<Added>>(channel: Source): SagaGenerator<Added> => take(channel);
  expectTypeOf(relay).toBeFunction();
});

test('the functions can be passed on', () => {
  all(['added'].map((type) => take(type)));
  plain.call(select, (state: number) => state);
  plain.call(table.pick);
  plain.call(table.pick, { quantity: 2 });
  expectTypeOf<Parameters<typeof put>['length']>().toEqualTypeOf<1>();
  expectTypeOf<Parameters<typeof actionChannel>['length']>().toEqualTypeOf<1 | 2>();
});

test('branded arguments', () => {
  const ms = 1 as number & { unit: 'ms' };
  const type = 'added' as string & { kind: 'action' };
  expectTypeOf(resultOf(delay(ms, added))).toEqualTypeOf<Added>();
  debounce(ms, 'added', (action) => expectTypeOf(action.type).toEqualTypeOf<'added'>());
  takeEvery(type, (action) => expectTypeOf(action.type).toExtend<string>());
  take(type);
});
