import { refuse, type WeightedTable } from '@typefit/core';
import type { CallEffect } from 'redux-saga/effects';
import { call } from '../calls/calls.js';
import { checkFunction, checkRecord } from '../effect/checks.js';
import type { CallResult, SagaGenerator } from '../effect/types.js';
import { checkTable } from './pick.js';

export interface CallWeightedOptions {
  /** How many items to try at most. By default, every item that has weight. */
  readonly attempts?: number | undefined;
}

/** Draws each item once, with the table's own randomness. The table may change between draws. */
function* drawEachOnce<Item>(table: WeightedTable<Item>): Generator<Item, void> {
  // Most calls succeed at once, so only a failure pays for ordering the whole table.
  let order = [table.pick()];
  const tried = new Set<Item>();
  while (order.length > 0) {
    for (const [position, item] of order.entries()) {
      // The first was drawn just now. A later one may have lost its weight since.
      if (position > 0 && table.probability(item) === 0) continue;
      tried.add(item);
      yield item;
    }
    const quantity = [...table].filter(({ weight }) => weight > 0).length;
    order = table.pick({ quantity, unique: true }).filter((item) => !tried.has(item));
  }
}

function* failOver(
  table: WeightedTable<unknown>,
  fn: (item: unknown) => unknown,
  attempts: number,
): SagaGenerator<unknown> {
  const errors: unknown[] = [];
  for (const item of drawEachOnce(table)) {
    try {
      return yield* call(fn, item);
    } catch (error) {
      if (errors.push(error) === attempts) break;
    }
  }
  throw new AggregateError(errors, `Every item that was tried failed (${errors.length} in all).`);
}

/**
 * Calls `fn` with a weighted pick, and after a failure with an item not yet tried. When none is
 * left it throws an `AggregateError` of the failures.
 *
 * @example
 * ```ts
 * import { callWeighted, createWeightedTable } from '@typefit/saga';
 *
 * const mirrors = createWeightedTable([
 *   { item: 'https://eu.example.com', weight: 3 },
 *   { item: 'https://us.example.com', weight: 1 },
 * ]);
 *
 * function* download(path: string) {
 *   return yield* callWeighted(mirrors, (origin) => fetch(origin + path));
 * }
 * ```
 */
export function callWeighted<Item, Returned>(
  table: WeightedTable<Item>,
  fn: (item: NoInfer<Item>) => Returned,
  options?: CallWeightedOptions,
): SagaGenerator<CallResult<Returned>, CallEffect<CallResult<Returned>>>;
export function callWeighted(
  table: WeightedTable<unknown>,
  fn: (item: unknown) => unknown,
  options: CallWeightedOptions = {},
): SagaGenerator<unknown> {
  checkTable(table);
  checkFunction('fn', fn);
  checkRecord('options', 'an object { attempts }', options);
  const { attempts = Infinity, ...others } = options;
  for (const name of Object.keys(others)) refuse('Each property of options', 'attempts', name);
  if (attempts !== Infinity && !(Number.isInteger(attempts) && attempts >= 1)) {
    refuse('attempts', 'a whole number, 1 or more', attempts);
  }
  return call(failOver, table, fn, attempts);
}
