import { createRoutine, put, take, withRetry } from '@typefit/saga';
import { type Action, runSaga, stdChannel } from 'redux-saga';

let attempts = 0;

// Take `withRetry` away, and `retries` is an error.
const greet = createRoutine({
  name: 'greet',
  run: async (name: string) => {
    if (++attempts < 2) throw new Error('The server is busy.');
    return { text: `Hello, ${name}`, attempts };
  },
  plugins: [withRetry],
  retries: 2,
});

function* main() {
  yield* put(greet.trigger('world'));
  // Hover over `payload`.
  const { payload } = yield* take(greet.succeeded);
  console.log(payload);
}

const channel = stdChannel<Action>();
runSaga({ channel, dispatch: channel.put }, greet.saga);
runSaga({ channel, dispatch: channel.put }, main);
