function entriesOf(value: unknown, path: readonly string[]): [string, string | File][] {
  if (value === undefined || value === null) return [];
  if (value instanceof File) return [[path.join('.'), value]];
  if (typeof value !== 'object') return [[path.join('.'), String(value)]];
  return Object.entries(value).flatMap(([key, inner]) => entriesOf(inner, [...path, key]));
}

/** Nested values under names such as `lines.0.price`, which is how a form reads FormData. */
export function formDataOf(values: object): FormData {
  const formData = new FormData();
  for (const [name, value] of entriesOf(values, [])) formData.append(name, value);
  return formData;
}
