import { defineForm } from '../index.js';

/** A result's issues as `path: code`. */
export const faults = (result) =>
  result.ok ? [] : result.issues.map(({ path, code }) => `${path.join('.')}: ${code}`);

/** What a form of just this field makes of a value: its output, or its first issue's `<code>`. */
export function readerOf(one) {
  const { validate } = defineForm({ one });
  return (raw, locale?) => {
    const result = validate({ one: raw }, { locale });
    return result.ok ? result.value.one : `<${result.issues[0].code}>`;
  };
}

export const messageOf = (one, raw, context?) =>
  defineForm({ one }).validate({ one: raw }, context).issues[0].message;

export function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** An async test whose answers the test gives by hand. */
export function slowServer() {
  const calls = [];
  const ask = (value, { signal }) =>
    new Promise((answer, fail) => calls.push({ value, signal, answer, fail }));
  return { ask, calls, asked: () => calls.map(({ value }) => value) };
}
