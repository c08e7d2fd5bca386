import fc from 'fast-check';

/** Keys or rules of up to `maxLength` of these segments. */
export const joined = (maxLength, ...segments) =>
  fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength }).map((s) => s.join(':'));

export function covers(rule, asked) {
  const pattern = rule.replace(/\*$/, '.+').replaceAll('*', '[^:]+');
  return new RegExp(`^${pattern}$`).test(asked);
}
