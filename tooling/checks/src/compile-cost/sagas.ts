/** One feature of an ordinary app: its types, API, slice, four workers and a watcher. */
function feature(at: number): string {
  return `
    interface Item${at} { id: number; name${at}: string }
    interface State${at} { feature${at}: { items: Item${at}[]; page: number; error?: string } }
    declare const initial${at}: State${at}['feature${at}'];
    const { requested${at}, loaded${at}, saved${at}, failed${at} } = createSlice({
      name: '${at}',
      initialState: initial${at},
      reducers: {
        requested${at}(state, { payload }: PayloadAction<number>) { state.page = payload; },
        loaded${at}(state, { payload }: PayloadAction<Item${at}[]>) { state.items = payload; },
        saved${at}(state, { payload }: PayloadAction<Item${at}>) { state.items.push(payload); },
        failed${at}(state, { payload }: PayloadAction<string>) { state.error = payload; },
      },
    }).actions;
    declare function list${at}(page: number, search?: string): Promise<Item${at}[]>;
    declare const api${at}: { save(item: Item${at}): Promise<Item${at}>; remove(id: number): Promise<void> };
    const itemsOf${at} = (state: State${at}) => state.feature${at}.items;
    const itemOf${at} = (state: State${at}, id: number) => state.feature${at}.items[id];

    function* load${at}(action: ReturnType<typeof requested${at}>) {
      try {
        const known = yield* select(itemsOf${at});
        yield* delay(100);
        const items = yield* call(list${at}, action.payload, 'a');
        yield* put(loaded${at}([...known, ...items]));
        return items;
      } catch (error) {
        yield* put(failed${at}(String(error)));
        return yield* call(list${at}, 0);
      }
    }
    function* save${at}({ payload }: { type: '${at}/save'; payload: number }) {
      const item = yield* select(itemOf${at}, payload);
      const stored = yield* call(api${at}.save, item);
      yield* put(saved${at}(stored));
      yield* call(load${at}, requested${at}(1));
      yield* put({ type: '${at}/closed' });
      return (yield* select(itemsOf${at})).length;
    }
    function* remove${at}(id: number) {
      const { payload } = yield* take(saved${at});
      yield* call([api${at}, api${at}.remove], id);
      const task = yield* fork(load${at}, requested${at}(payload.id));
      yield* take('${at}/closed');
      yield* cancel(task);
      yield* put(loaded${at}([]));
    }
    function* poll${at}() {
      const { items } = yield* race({ items: call(list${at}, 1), late: delay(5000) });
      yield* all([put(loaded${at}(items ?? [])), put(requested${at}(2))]);
    }
    export function* watch${at}() {
      yield* takeLatest(requested${at}, load${at});
      yield* takeEvery('${at}/save', save${at});
      yield* fork(poll${at});
      yield* call(remove${at}, 1);
      yield* take(failed${at});
      yield* put(requested${at}(1));
    }`;
}

/** 200 sagas with 1,200 effects, which compile with either library. */
export function ordinarySagas(library: '@typefit/saga' | 'typed-redux-saga'): string {
  return `import { all, call, cancel, delay, fork, put, race, select, take, takeEvery, takeLatest } from '${library}';
    import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
    ${Array.from({ length: 40 }, (_, at) => feature(at)).join('\n')}`;
}
