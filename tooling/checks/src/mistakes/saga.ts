import type { Catalogue } from './catalogue.js';

export const saga: Catalogue = {
  prelude: `import * as saga from '@typefit/saga';
    import { channel } from 'redux-saga';
    const { take, takeEvery } = saga;
    const load = (id: number) => Promise.resolve(id);
    const api = { get: (id: number) => id };
    const save = saga.createRoutine({ name: 'save', run: (id: number) => id });
    const numbers = channel<number>();
    const table = saga.createWeightedTable([{ item: 'a', weight: 1 }]);
    const app = saga.effectsFor<{ count: number }, { type: 'added'; id: number } | { type: 'reset' }>();
    declare function read(path: string, done: (error: Error | null, text: string) => void): void;`,
  mistakes: [
    [`saga.call((id: number) => id, 'seven')`, /string.*number/],
    [`saga.call(load)`, /Expected 2|\[\]|id: number/],
    [`saga.call(load, 1, 2)`, /Expected 2|id: number/],
    [`saga.call(load(1))`, /Promise<number>/],
    [`saga.call([api, 'gte'], 1)`, /gte/],
    [`saga.call([api, 'get'], '1')`, /string.*number/],
    [`saga.call([api, api.get], '1')`, /string.*number/],
    [`saga.call(function (this: Date) {})`, /this|its object/],
    [`saga.fork(load, '1')`, /string.*number/],
    [`saga.spawn(load, '1')`, /string.*number/],
    [`saga.retry(3, 10, load, '1')`, /string.*number/],
    [`saga.retry(load, 3, 10)`, /maxTries and delayMs come first/],
    [`saga.apply(api, 'get', ['1'])`, /string.*number/],
    [`saga.apply(api, api.get, ['1'])`, /string.*number/],
    [`saga.cps(read, 1)`, /number.*string/],
    [`saga.put(save.cancel)`, /Call the action creator/],
    [`saga.put(save.trigger)`, /Call the action creator/],
    [`saga.put({ kind: 'added' })`, /kind|'type'/],
    [`saga.put('added')`, /string/],
    [`saga.put(save.trigger('1'))`, /string.*number/],
    [`saga.put(numbers, '1')`, /string|"1"/],
    [`app.put({ type: 'addde', id: 1 })`, /addde/],
    [`app.put({ type: 'added' })`, /'id'|"added"/],
    [`saga.take('added', 'reset')`, /Expected 0-1/],
    [`saga.take({ type: 'added' })`, /type/],
    [`app.take('addde')`, /addde/],
    [`app.take(['added', 'rest'])`, /"rest"/],
    [`app.actionChannel('addde')`, /addde/],
    [`saga.actionChannel('added', 10)`, /number/],
    [`saga.select('count')`, /string/],
    [`saga.select((state: number[], at: number) => state[at], '1')`, /string.*number/],
    [`saga.select((state: number[], at: number) => state[at])`, /Expected 2/],
    [`app.select((state: { total: number }) => state.total)`, /total/],
    [`app.select((state) => state.cuont)`, /cuont/],
    [`saga.takeEvery('added')`, /Expected at least 2/],
    [
      `saga.takeEvery('added', load(1))`,
      /Promise<number>' is not assignable to parameter of type '\(action/,
    ],
    [`saga.takeEvery(save.cancel, (_: { id: 1 }) => {})`, /The worker must take every action/],
    [`saga.takeLatest(save.trigger, (action) => action.paylaod)`, /paylaod/],
    [
      `saga.takeLatest(save.trigger, (action: { payload: string }) => action)`,
      /The worker must take every action/,
    ],
    [
      `saga.takeEvery('added', (id: number, _action: unknown) => id, '1')`,
      /string.*number|number.*string/,
    ],
    [`app.takeEvery('addde', () => {})`, /addde/],
    [`saga.debounce('added', 100, () => {})`, /string.*number|"added"/],
    [`saga.takeLatestBy(save.trigger, 'id', () => {})`, /string/],
    [
      `saga.takeLatestBy(save.trigger, (action) => action.payload, (_: { id: 1 }) => {})`,
      /The worker must take every action|id: 1/,
    ],
    [`saga.delay('100')`, /string.*number/],
    [`saga.join(1)`, /number/],
    [`saga.all(saga.delay(1), saga.delay(2))`, /Expected 1/],
    [`saga.pick(table, 3)`, /quantity/],
    [`saga.pick(table, { count: 3 })`, /count/],
    [`saga.pick(table, { quantity: '3' })`, /string.*number/],
    [`saga.getContext(1)`, /number/],
    [`saga.callWeighted(table, (count: number) => count)`, /number/],
    [`saga.createRoutine({ name: 'r', run: () => 1, plugins: [saga.withTimeout] })`, /timeoutMs/],
    [`saga.createRoutine({ name: 'r', run: () => 1, retries: 1 })`, /retries/],
    [`saga.createRoutine({ name: 'r', run: () => 1, concurrency: 'last' })`, /last/],
    [
      `saga.createRoutine({ name: 'r', run: (id: number) => id, plugins: [saga.withStatus, saga.withStatus] })`,
      /is added twice/,
    ],
    [`saga.createRoutine({ name: 'r' })`, /'run'/],
    [`take(7)`, /A number is no pattern/],
    [`takeEvery(7, () => {})`, /A number is no pattern/],
    [`saga.createRoutine({ name: 'r', run: load, plugins: [saga.withErrors] })`, /toError/],
    [`saga.createRoutine({ name: 'r', run: load, toError: () => 1 })`, /toError/],
    [`saga.createRoutine({ name: 'r', run: load, plugins: [saga.withKey] })`, /keyOf/],
    [
      `saga.createRoutine({ name: 'r', run: load, plugins: [saga.withKey], keyOf: (id) => [id] })`,
      /number\[\]/,
    ],
    [
      `saga.createRoutine({ name: 'r', run: load, plugins: [saga.withRequests] }).request(1)`,
      /Expected 2/,
    ],
    [`save.trigger()`, /Expected 1/],
  ],
};
