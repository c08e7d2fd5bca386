import type { Task } from 'redux-saga';

/** A task whose result is known, for a redux-saga whose own `Task` takes no type argument. */
export interface TaskWithResult<Result> extends Task {
  result<Claimed = Result>(): Claimed | undefined;
  toPromise<Claimed = Result>(): Promise<Claimed>;
}

// biome-ignore lint/suspicious/noTsIgnore: it is an error only on an older redux-saga
/** @ts-ignore Where `Task` takes no type argument, this reads as `any`. */
type GenericTask<Result> = Task<Result>;

/** What `fork` and `spawn` give: redux-saga's `Task<Result>`, on every version of it. */
export type FixedTask<Result> = [unknown] extends [GenericTask<0>]
  ? TaskWithResult<Result>
  : GenericTask<Result>;
