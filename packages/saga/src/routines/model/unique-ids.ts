/** Gives ids that also differ from those of another tab or an earlier visit, whose actions may be replayed here. */
export function uniqueIds(): () => string {
  const prefix = Math.random().toString(36).slice(2, 10);
  let count = 0;
  return () => `${prefix}-${++count}`;
}
