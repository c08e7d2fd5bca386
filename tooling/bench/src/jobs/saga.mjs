import * as typefit from '@typefit/saga';
import { runSaga, stdChannel } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import * as peer from 'typed-redux-saga';
import { scatter, times } from '../inputs/inputs.mjs';

const ROUNDS = 1000;
const ids = times(ROUNDS, (index) => scatter(index, 500));
const prices = times(500, (index) => index % 97);

const priceOf = (state, id) => state.prices[id];
const withTax = (price) => price * 1.25;

/** Runs the saga on redux-saga's own interpreter, and gives the total that it dispatched. */
function totalOf(saga) {
  const state = { prices, total: 0 };
  const dispatch = ({ amount }) => {
    state.total += amount;
  };
  runSaga({ getState: () => state, dispatch }, saga);
  return state.total;
}

// Each contender has its own copy of the loop: a shared one would slow all but the first.
export const speed = [
  {
    name: 'Saga `call`, `select`, `put`',
    peer: 'typed-redux-saga',
    target: 1,
    operations: 3 * ROUNDS,
    contenders: {
      Typefit() {
        const { call, put, select } = typefit;
        function* checkOut() {
          for (const id of ids) {
            const amount = yield* call(withTax, yield* select(priceOf, id));
            yield* put({ type: 'charged', amount });
          }
        }
        return () => totalOf(checkOut);
      },
      'typed-redux-saga'() {
        const { call, put, select } = peer;
        function* checkOut() {
          for (const id of ids) {
            const amount = yield* call(withTax, yield* select(priceOf, id));
            yield* put({ type: 'charged', amount });
          }
        }
        return () => totalOf(checkOut);
      },
      'hand-written'() {
        const { call, put, select } = plain;
        function* checkOut() {
          for (const id of ids) {
            const amount = yield call(withTax, yield select(priceOf, id));
            yield put({ type: 'charged', amount });
          }
        }
        return () => totalOf(checkOut);
      },
    },
  },
];

export const heap = [
  {
    name: '`takeLatestBy`, 100,000 keys whose workers have ended',
    maxBytes: 1_000_000,
    prepare() {
      const channel = stdChannel();
      const worker = () => typefit.take('finished');
      runSaga({ channel }, () => typefit.takeLatestBy('opened', ({ id }) => id, worker));
      return () => {
        for (let id = 0; id < 100_000; id++) {
          channel.put({ type: 'opened', id });
          channel.put({ type: 'finished' });
        }
      };
    },
  },
];
