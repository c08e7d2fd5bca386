/** Calls `listener` for these events, where there are any, until the returned function is called. */
export function onPageEvents(types: string[], listener: () => void): () => void {
  // Capturing on the window also catches what the document does not let bubble.
  const view: Partial<EventTarget> = globalThis.document?.defaultView ?? globalThis;
  for (const type of types) view.addEventListener?.(type, listener, true);
  return () => {
    for (const type of types) view.removeEventListener?.(type, listener, true);
  };
}

/** For the moments at which a failed request is worth another try. */
export function onPageReturn(listener: () => void): () => void {
  const stopOnline = onPageEvents(['online'], listener);
  const stopVisible = onPageEvents(['visibilitychange'], () => {
    if (document.visibilityState !== 'hidden') listener();
  });
  return () => {
    stopOnline();
    stopVisible();
  };
}
