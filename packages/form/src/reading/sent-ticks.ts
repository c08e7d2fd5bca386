import type { Pass } from '../issues/pass.js';
import { readTick } from './read-tick.js';
import { childrenOf, isIndex, type Sent } from './sent.js';
import { repeatedValues, sentRows, sentValue } from './sent-values.js';

/** The options that a set of boxes sent: as values, or as names such as `days[sat]=on`. */
export function sentTicks(sent: Sent, pass: Pass): unknown {
  const children = [...childrenOf(sent)];
  if (children.every(([part]) => part === '' || isIndex(part))) {
    return sentRows(sent, sentValue, pass);
  }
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
