import { refuse } from '../errors/refuse.js';
import { isPlainObject } from '../values/plain-object.js';
import { INVALID_POLICY } from './check-config.js';

/** The parts that an update replaces. `undefined` means that one is not given. */
export function givenParts<Config extends object>(changes: Config): Partial<Config>;
export function givenParts(changes: object): object {
  if (!isPlainObject(changes)) refuse('The config', 'an object', changes, INVALID_POLICY);
  return Object.fromEntries(Object.entries(changes).filter(([, part]) => part !== undefined));
}

export interface Listeners {
  subscribe(listener: () => void): () => void;
  notifyAll(): void;
}

export function createListeners(): Listeners {
  // Made on demand, since a request's permissions have no listeners.
  let subscriptions: Set<() => void> | undefined;
  return {
    subscribe(listener) {
      if (typeof listener !== 'function') refuse('listener', 'a function', listener);
      // Being async, this turns a throw into an unhandled rejection, and the others still run.
      const notify = async (): Promise<void> => listener();
      subscriptions ??= new Set();
      subscriptions.add(notify);
      return () => void subscriptions?.delete(notify);
    },
    notifyAll() {
      for (const notify of [...(subscriptions ?? [])]) {
        if (subscriptions?.has(notify)) notify();
      }
    },
  };
}
