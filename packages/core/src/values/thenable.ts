/** Anything that `await` unwraps. It is wider than `PromiseLike`: `then` may return nothing. */
export interface Thenable<Value> {
  then(onFulfilled: (value: Value) => unknown, onRejected: (reason: unknown) => unknown): unknown;
}

export function isThenable(value: unknown): value is Thenable<unknown> {
  return typeof Object(value).then === 'function';
}
