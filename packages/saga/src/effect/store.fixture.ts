import { applyMiddleware, legacy_createStore } from '@reduxjs/toolkit';
import createSagaMiddleware from 'redux-saga';
import { onTestFinished } from 'vitest';

/** A real store with the real middleware, which records actions and uncaught errors. */
export function createSagaStore({ reducer = (state = {}) => state, ...options } = {}) {
  const actions = [];
  const errors = [];
  const middleware = createSagaMiddleware({ onError: (error) => errors.push(error), ...options });
  const record = () => (next) => (action) => {
    actions.push(action);
    return typeof action === 'function' ? action() : next(action);
  };
  const store = legacy_createStore(reducer, applyMiddleware(record, middleware));

  function run(saga, ...args) {
    const task = middleware.run(saga, ...args);
    onTestFinished(() => task.cancel());
    return task;
  }
  const start = (effect) =>
    run(function* () {
      return yield* effect;
    });
  const types = () => actions.map(({ type }) => type);
  return { ...store, actions, errors, types, run, start };
}

/** What `yield* effect` gives on a fresh store. */
export const outcomeOf = (effect, options) => createSagaStore(options).start(effect).toPromise();

export const never = () => new Promise(() => {});

export function fail(message) {
  throw new Error(message);
}
