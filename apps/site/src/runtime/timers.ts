/**
 * Replaces the timer functions with ones that keep count. As in Node, a program has not finished
 * while a timer is pending. `onChange` is called after a timer has run or been cleared.
 */
export function trackTimers(onChange: () => void): { hasPending: () => boolean } {
  const { setTimeout, setInterval, clearTimeout }: WindowOrWorkerGlobalScope = self;
  const pending = new Set<number>();

  function clear(id: number): void {
    clearTimeout(id);
    if (pending.delete(id)) onChange();
  }

  type Callback = (...args: unknown[]) => void;
  Object.assign(self, {
    clearTimeout: clear,
    clearInterval: clear,
    setTimeout(callback: Callback, ms?: number, ...args: unknown[]): number {
      const id = setTimeout(() => {
        callback(...args);
        clear(id);
      }, ms);
      pending.add(id);
      return id;
    },
    setInterval(callback: Callback, ms?: number, ...args: unknown[]): number {
      const id = setInterval(callback, ms, ...args);
      pending.add(id);
      return id;
    },
  });
  return { hasPending: () => pending.size > 0 };
}
