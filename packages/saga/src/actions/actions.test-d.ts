import { createAsyncThunk, isAnyOf, type UnknownAction } from '@reduxjs/toolkit';
import { buffers, type Channel, END, type EventChannel } from 'redux-saga';
import type { ActionPattern } from 'redux-saga/effects';
import { expectTypeOf, test } from 'vitest';
import { type Added, added, type Renamed, renamed, resultOf } from '../effect/app.fixture.js';
import {
  type Action,
  actionChannel,
  flush,
  getContext,
  put,
  putResolve,
  select,
  take,
  takeMaybe,
} from '../index.js';

declare const numbers: Channel<number>;
declare const events: EventChannel<Added | Renamed>;
declare const flag: boolean;

test('take gives what the pattern tells', () => {
  expectTypeOf(resultOf(take(added))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(take([added, renamed]))).toEqualTypeOf<Added | Renamed>();
  expectTypeOf(resultOf(take([added, 'a'] as const))).toEqualTypeOf<Added | { type: 'a' }>();
  expectTypeOf(resultOf(take(['a', 'b']))).toEqualTypeOf<{ type: 'a' } | { type: 'b' }>();
  expectTypeOf(resultOf(take('a'))).toEqualTypeOf<{ type: 'a' }>();
  expectTypeOf(resultOf(take())).toEqualTypeOf<Action>();
  expectTypeOf(resultOf(take('*'))).toEqualTypeOf<Action>();
  expectTypeOf(resultOf(take({} as ActionPattern))).toExtend<Action>();
  expectTypeOf(resultOf(take(added.match))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(take(isAnyOf(added, renamed)))).toEqualTypeOf<Added | Renamed>();
  expectTypeOf(resultOf(take((action) => action.type.endsWith('ed')))).toEqualTypeOf<Action>();
  expectTypeOf(resultOf(take((action: UnknownAction) => !action.error))).toEqualTypeOf<Action>();
  expectTypeOf(resultOf(take(events))).toEqualTypeOf<Added | Renamed>();
  expectTypeOf(resultOf(takeMaybe(added))).toEqualTypeOf<Added | END>();
  expectTypeOf(resultOf(takeMaybe(numbers))).toEqualTypeOf<number | END>();
  // @ts-expect-error an action is no pattern
  take(added(1));
});

test('an action type that you name is believed', () => {
  expectTypeOf(resultOf(take<Added>('added'))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(take<Added>(added))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(take<Added>())).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(take<number>(numbers))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(actionChannel<Added>('added'))).toEqualTypeOf<Channel<Added>>();
});

test('channels keep their messages’ type', () => {
  const queue = resultOf(actionChannel([added, renamed], buffers.sliding(1)));
  expectTypeOf(queue).toEqualTypeOf<Channel<Added | Renamed>>();
  expectTypeOf(resultOf(flush(numbers))).toEqualTypeOf<number[]>();
  expectTypeOf(resultOf(put(numbers, 1))).toBeVoid();
  put(numbers, END);
  put(queue, { type: 'added', payload: 1 });
  // @ts-expect-error another message
  put(numbers, 'a');
});

test('put takes an action or a thunk, and no creator', () => {
  const load = createAsyncThunk('load', async () => 1);
  expectTypeOf(resultOf(put(added(1)))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(put(flag ? added(1) : renamed('a')))).toEqualTypeOf<Added | Renamed>();
  expectTypeOf(resultOf(putResolve(async () => 1))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(putResolve(load())).meta.requestId).toBeString();
  const forward = <Given extends Action>(action: Given) => put(action);
  expectTypeOf(resultOf(forward(END))).toEqualTypeOf<END>();
  // @ts-expect-error not called
  put(added);
  // @ts-expect-error not called
  put(() => ({ type: 'a' }));
  // @ts-expect-error not called
  putResolve(load);
  // @ts-expect-error no type
  put({ payload: 1 });
});

test('select and getContext give unknown unless they are told more', () => {
  type State = { names: string[] };
  const nameAt = (state: State, index: number) => state.names.slice(index);
  const count = (state: State) => state.names.length;
  expectTypeOf(resultOf(select())).toBeUnknown();
  expectTypeOf(resultOf(select((state) => state))).toBeUnknown();
  expectTypeOf(resultOf(select(nameAt, 1))).toEqualTypeOf<string[]>();
  expectTypeOf(resultOf(select(() => 1))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(select<typeof count>(count))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(select(flag ? count : (_: State) => 'a'))).toEqualTypeOf<number | string>();
  expectTypeOf(resultOf(getContext('a'))).toBeUnknown();
  expectTypeOf(resultOf(getContext<State>('a'))).toEqualTypeOf<State>();
  // @ts-expect-error missing
  select(nameAt);
  // @ts-expect-error surplus
  select(count, 1);
});

test('an ActionPattern gives the action that it names, also a generic one', () => {
  expectTypeOf(resultOf(take({} as ActionPattern<Added>))).toEqualTypeOf<Added>();
  const next = <Wanted extends Action>(
    pattern: ActionPattern<Wanted>,
  ): [Wanted, Channel<Wanted>] => [resultOf(take(pattern)), resultOf(actionChannel(pattern))];
  expectTypeOf(next<Added>(added)[0]).toEqualTypeOf<Added>();
});

test('a number is no pattern', () => {
  enum Kind {
    Added,
    Renamed,
  }
  // @ts-expect-error a literal
  take(7);
  // @ts-expect-error a member
  takeMaybe(Kind.Added);
  // @ts-expect-error in a list
  take(['added', {} as Kind]);
  // @ts-expect-error for a channel
  actionChannel(Kind.Renamed);
});
