import { isAnyOf, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit';
import type { Channel } from 'redux-saga';
import type { ActionPattern } from 'redux-saga/effects';
import { expectTypeOf, test } from 'vitest';
import { type Added, added, type Renamed, renamed, resultOf } from '../effect/app.fixture.js';
import {
  type Action,
  debounce,
  type FixedTask,
  put,
  takeEvery,
  takeLatest,
  takeLatestBy,
  takeLeading,
  takeLeadingBy,
  throttle,
} from '../index.js';

declare const numbers: Channel<number>;
declare const someType: string;
declare function onAdded(action: Added): void;
declare function onPayload(action: { payload: number }): void;

test('the result is the task', () => {
  expectTypeOf(resultOf(takeEvery(added, onAdded))).toEqualTypeOf<FixedTask<void>>();
});

test('a worker whose action has no type goes with a string', () => {
  takeEvery('added', onPayload);
  takeLatest('added', onPayload);
  takeLeading(['a', 'b'], onPayload);
  throttle(1, 'added', onPayload);
  debounce(1, 'added', onPayload);
  takeEvery('added', function* ({ payload }: { payload: number }) {
    yield* put(added(payload));
  });
});

test('a worker may know more than a string or a predicate does', () => {
  enum Kind {
    Added = 'added',
  }
  takeEvery('added', onAdded);
  takeEvery(added.type, onAdded);
  takeEvery(someType, onAdded);
  takeEvery(Kind.Added, onAdded);
  takeEvery('added', (_: { type: Kind.Added; id: number }) => {});
  takeEvery('added', (_: PayloadAction<number>) => {});
  takeEvery('added', (_?: Added) => {});
  takeEvery('added', (_: { payload?: number }) => {});
  takeEvery(['added', renamed], (_: Added | Renamed) => {});
  takeEvery((action: Action) => action.type.startsWith('add'), onAdded);
  takeEvery('*', (_: UnknownAction) => {});
  takeEvery({} as ActionPattern, (_: Action) => {});
  takeEvery({} as ActionPattern<Added>, onAdded);
  takeEvery(JSON.parse('"added"'), onAdded);
  takeEvery<Added>('added', (action) => expectTypeOf(action).toEqualTypeOf<Added>());
  debounce<number>(1, numbers, (count) => expectTypeOf(count).toBeNumber());
});

test('a worker for another action is rejected', () => {
  // @ts-expect-error another type
  takeEvery('renamed', onAdded);
  // @ts-expect-error another action
  takeLatest(renamed, onAdded);
  // @ts-expect-error another payload
  takeLeading(renamed, onPayload);
  // @ts-expect-error only one of them
  throttle(1, [added, renamed], onAdded);
  // @ts-expect-error only one of them
  debounce(1, ['added', 'renamed'], onAdded);
  // @ts-expect-error only one of all
  takeEvery('*', onAdded);
  // @ts-expect-error optional, but another action
  takeEvery(renamed, (_?: Added) => {});
  // @ts-expect-error another guard
  takeEvery(renamed.match, onAdded);
  // @ts-expect-error another message
  takeEvery(numbers, onAdded);
  // @ts-expect-error an action is an object
  takeEvery('added', (_: number) => {});
});

test('an inline worker is typed, with its extra arguments', () => {
  takeEvery([added, renamed], (action) => expectTypeOf(action).toEqualTypeOf<Added | Renamed>());
  takeEvery('a', (action) => expectTypeOf(action).toEqualTypeOf<{ type: 'a' }>());
  takeEvery(numbers, (count) => expectTypeOf(count).toBeNumber());
  takeLatest(
    added,
    function* (label, limit, action) {
      expectTypeOf(label).toEqualTypeOf<string>();
      expectTypeOf(limit).toEqualTypeOf<number>();
      expectTypeOf(yield* put(action)).toEqualTypeOf<Added>();
    },
    'a',
    1,
  );
  throttle(1, added, (label, { payload }) => label.repeat(payload), 'a');
});

test('extra arguments are checked', () => {
  const worker = (_mode: 'fast' | 'slow', _action: Added) => {};
  takeEvery(added, worker, 'fast');
  takeEvery('added', worker, 'fast');
  takeEvery('added', (_mode: 'fast' | 'slow') => {}, 'fast');
  takeEvery('added', (_ids: number[], _action: Added) => {}, [1, 2]);
  // @ts-expect-error missing
  takeEvery(added, worker);
  // @ts-expect-error missing
  takeEvery('added', worker);
  // @ts-expect-error wrong
  takeEvery(added, worker, 'other');
  // @ts-expect-error the worker would get it in place of the action
  takeEvery('added', onAdded, 'fast');
  // @ts-expect-error another action
  takeEvery(renamed, worker, 'fast');
});

test('a keyed watcher types its key function from the pattern or from the worker', () => {
  takeLatestBy(
    added,
    (action) => expectTypeOf(action).toEqualTypeOf<Added>(),
    (action) => expectTypeOf(action).toEqualTypeOf<Added>(),
  );
  takeLatestBy('added', (action) => expectTypeOf(action).toEqualTypeOf<Added>(), onAdded);
  takeLeadingBy(
    'added',
    (action: Added) => action.payload,
    (action) => expectTypeOf(action).toEqualTypeOf<Added>(),
  );
  takeLeadingBy(added, onPayload, (label, { type }) => label.concat(type), 'a');
  // @ts-expect-error another action
  takeLatestBy(renamed, () => 1, onAdded);
  // @ts-expect-error another action
  takeLeadingBy('renamed', onAdded, () => {});
});

test('a guard that is built in place types an inline worker', () => {
  takeEvery(isAnyOf(added, renamed), function* (action) {
    expectTypeOf(yield* put(action)).toEqualTypeOf<Added | Renamed>();
  });
  debounce(1, [isAnyOf(added)], (action) => expectTypeOf(action).toEqualTypeOf<Added>());
});

test('a worker may have optional parameters after the action', () => {
  const again = (_action: Added, _attempt = 0) => {};
  takeEvery('added', again);
  throttle(1, ['added'], again);
  takeEvery('added', (_action: Added, ..._more: number[]) => {});
  // @ts-expect-error another action
  takeEvery('renamed', again);
});

test('a helper may be generic in the action, and the pattern or the worker may be named', () => {
  <Own extends Action>(type: Own['type'], worker: (action: Own) => void) => takeEvery(type, worker);
  takeEvery<typeof added>(added, (action) => expectTypeOf(action).toEqualTypeOf<Added>());
  takeLatest<Added, typeof onAdded>('added', onAdded);
});

test('a number is no pattern', () => {
  // @ts-expect-error alone
  takeEvery(7, () => {});
  // @ts-expect-error in a list
  debounce(1, ['added', 7], () => {});
  // @ts-expect-error with a worker that takes only the extra argument
  takeLeading(7, (_: string) => {}, 'a');
  // @ts-expect-error by key
  takeLatestBy(7, onPayload, onPayload);
});
