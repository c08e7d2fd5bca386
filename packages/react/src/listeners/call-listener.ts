/** Reports a listener's error as uncaught, so that it stops neither the others nor their caller. */
export function callListener<Value>(listener: (value: Value) => void, value: Value): void {
  try {
    listener(value);
  } catch (error) {
    if (typeof reportError === 'function') reportError(error);
    else console.error(error);
  }
}

/** Calls those that are there now, even if one of them adds or removes another. */
export function callListeners<Value>(listeners: Set<(value: Value) => void>, value: Value): void {
  for (const listener of [...listeners]) callListener(listener, value);
}
