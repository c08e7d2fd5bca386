import { expectTypeOf, test } from 'vitest';
import { useTrimmedInput } from '../index.js';

test('the props fit an input and a textarea', () => {
  const { value, getInputProps } = useTrimmedInput();
  expectTypeOf(value).toEqualTypeOf<string>();
  <input {...getInputProps({ inputMode: 'text', onChange: (event) => event.target.select() })} />;
  <textarea {...getInputProps({ rows: 2 })} />;
  <input {...getInputProps()} />;
  // @ts-expect-error the initial value is text
  useTrimmedInput(1);
});
