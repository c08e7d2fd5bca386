import { refuse } from '@typefit/core';

export interface Emitter<Listener> {
  /** Adds a listener, until the returned function is called. */
  readonly on: (listener: Listener) => () => void;
  /** A copy, so that a listener may add or remove others. */
  readonly listeners: () => Listener[];
}

export function createEmitter<Listener>(): Emitter<Listener> {
  const listeners = new Set<Listener>();
  return {
    on(listener) {
      if (typeof listener !== 'function') refuse('listener', 'a function', listener);
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    listeners: () => [...listeners],
  };
}

export function emit<Args extends unknown[]>(
  emitter: Emitter<(...args: Args) => unknown>,
  ...args: NoInfer<Args>
): void {
  for (const listener of emitter.listeners()) listener(...args);
}
