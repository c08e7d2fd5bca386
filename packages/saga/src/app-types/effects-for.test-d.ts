import type { Channel, END } from 'redux-saga';
import { expectTypeOf, test } from 'vitest';
import { type Added, added, type Renamed, resultOf } from '../effect/app.fixture.js';
import {
  callWeighted,
  createRoutine,
  createWeightedTable,
  effectsFor,
  getPermissions,
  pick,
  trim,
} from '../index.js';

type State = { names: string[] };
const app = effectsFor<State, Added | Renamed, 'doc:read' | 'doc:write'>();

test('select knows the state', () => {
  expectTypeOf(resultOf(app.select())).toEqualTypeOf<State>();
  expectTypeOf(resultOf(app.select((state) => state.names))).toEqualTypeOf<string[]>();
  expectTypeOf(resultOf(app.select((state, at) => state.names.slice(at), 1))).toEqualTypeOf<
    string[]
  >();
  // @ts-expect-error another state
  app.select((state: { ids: number[] }) => state.ids);
});

test('an action type gives its action', () => {
  expectTypeOf(resultOf(app.take('added'))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(app.take(added))).toEqualTypeOf<Added>();
  expectTypeOf(resultOf(app.take(['added', 'renamed']))).toEqualTypeOf<Added | Renamed>();
  expectTypeOf(resultOf(app.take())).toEqualTypeOf<Added | Renamed>();
  expectTypeOf(resultOf(app.take((action) => action.payload === 1))).toExtend<Added | Renamed>();
  expectTypeOf(resultOf(app.takeMaybe('added'))).toEqualTypeOf<Added | END>();
  expectTypeOf(resultOf(app.actionChannel('added'))).toEqualTypeOf<Channel<Added>>();
  app.takeEvery('added', (action) => expectTypeOf(action).toEqualTypeOf<Added>());
  app.debounce(1, '*', (action) => expectTypeOf(action).toEqualTypeOf<Added | Renamed>());
  app.takeLatestBy(
    'added',
    ({ payload }) => payload.toFixed(),
    ({ payload }) => payload.toFixed(),
  );
  app.put({ type: 'added', payload: 1 });
});

test('an unknown action is rejected', () => {
  // @ts-expect-error misspelt
  app.take('addded');
  // @ts-expect-error misspelt
  app.take(['added', 'renamd']);
  // @ts-expect-error misspelt
  app.actionChannel('addded');
  // @ts-expect-error misspelt
  app.takeEvery('addded', () => {});
  // @ts-expect-error misspelt
  app.put({ type: 'addded', payload: 1 });
  // @ts-expect-error another payload
  app.put({ type: 'added', payload: 'a' });
  // @ts-expect-error another payload
  app.takeEvery('added', (_: { payload: string }) => {});
});

test('an unknown permission key is rejected', () => {
  const options = { name: 'a', run() {}, plugins: [app.withPermission] } as const;
  expectTypeOf(resultOf(app.getPermissions('doc:read'))).toBeBoolean();
  createRoutine({ ...options, permission: 'doc:read' });
  // @ts-expect-error misspelt
  createRoutine({ ...options, permission: 'doc:raed' });
  // @ts-expect-error misspelt
  app.getPermissions({ canRead: 'doc:raed' });
  // @ts-expect-error misspelt
  app.requirePermission('doc:raed');
  // @ts-expect-error misspelt
  app.waitForPermission('doc:raed');
});

test('core’s helpers keep their shapes', () => {
  type Coin = 'heads' | 'tails';
  const coin = createWeightedTable<Coin>([]);
  const quantity = 2 as number | undefined;
  expectTypeOf(resultOf(getPermissions(['a', 'b']))).toEqualTypeOf<[boolean, boolean]>();
  expectTypeOf(resultOf(getPermissions({ canRead: 'a' }))).toEqualTypeOf<{ canRead: boolean }>();
  expectTypeOf(resultOf(app.pick(coin))).toEqualTypeOf<Coin>();
  expectTypeOf(resultOf(pick(coin, { quantity: 2 }))).toEqualTypeOf<[Coin, Coin]>();
  expectTypeOf(resultOf(pick(coin, { quantity }))).toEqualTypeOf<Coin | Coin[]>();
  expectTypeOf(resultOf(callWeighted(coin, async (side) => [side]))).toEqualTypeOf<Coin[]>();
  expectTypeOf(resultOf(trim(' a '))).toEqualTypeOf<'a'>();
  expectTypeOf(resultOf(trim('' as string | Promise<string>))).toEqualTypeOf<string>();
  // @ts-expect-error misspelt
  pick(coin, { quantiy: 2 });
  // @ts-expect-error only one of the items
  callWeighted(coin, (_: 'heads') => {});
  // @ts-expect-error not text
  trim(1);
});

test('a record type checks what a permission is asked about', function* () {
  const app = effectsFor<unknown, { type: string }, 'edit', { authorId: number }>();
  expectTypeOf(yield* app.getPermissions(['edit'], { on: { authorId: 7 } })).toEqualTypeOf<
    [boolean]
  >();
  yield* app.all((['edit'] as const).map(app.requirePermission));
  // @ts-expect-error another kind of record
  yield* app.requirePermission('edit', { on: { id: 7 } });
});
