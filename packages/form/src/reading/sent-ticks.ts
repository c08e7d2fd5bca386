import type { Pass } from '../issues/pass.js';
import { readTick } from './read-tick.js';
import { childrenOf, isIndex, type Sent } from './sent.js';
import { repeatedValues, sentRows, sentValue } from './sent-values.js';

/** In `days[5]=1`, 5 is an option and not an index, unless the values fit as rows or as options. */
function areNumberedOptions(
  children: readonly [string, Sent][],
  options: readonly string[],
): boolean {
  const values = children.map(([, child]) => sentValue(child));
  const areTicks = children.every(
    ([part], at) => options.includes(part) && typeof readTick(values[at]) === 'boolean',
  );
  const fitAsRows =
    new Set(values).size === values.length &&
    children.every(
      ([part], at) =>
        options.includes(`${values[at]}`) &&
        (Number(part) < values.length || options[Number(part)] === values[at]),
    );
  return areTicks && !fitAsRows;
}

/** The options that a set of boxes sent: as values, or as names such as `days[sat]=on`. */
export function sentTicks(sent: Sent, pass: Pass, options: readonly string[]): unknown {
  const children = [...childrenOf(sent)];
  const areIndexes = children.every(([part]) => part === '' || isIndex(part));
  if (areIndexes && !areNumberedOptions(children, options)) return sentRows(sent, sentValue, pass);
  const keyed = children.flatMap(([option, child]) => {
    if (option === '') return childrenOf(child).size > 0 ? [{}] : [];
    const value = sentValue(child);
    const isTicked = value === option || readTick(value);
    // An object is no option, so what is neither a yes nor a no is refused.
    if (typeof isTicked !== 'boolean') return [{}];
    return isTicked ? [option] : [];
  });
  return [...repeatedValues(sent), ...keyed];
}
