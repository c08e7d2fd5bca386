// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { defineForm, field } from '../../index.js';
import { useTypedForm } from '../../react.js';

const form = defineForm({ to: field.text() });

function useResetting(result, onRun) {
  useEffect(() => {
    onRun();
    result.reset({ to: 'Bo' });
  }, [onRun, result]);
}

const Child = ({ result, onRun }) => useResetting(result, onRun);
const InChild = ({ onRun }) => <Child result={useTypedForm({ form })} onRun={onRun} />;
const InOwnComponent = ({ onRun }) => useResetting(useTypedForm({ form }), onRun);

test.each([InOwnComponent, InChild])('a loop of resets is refused at the 25th: %o', (Page) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const onRun = vi.fn();
  expectRefusal(
    () => render(<Page onRun={onRun} />),
    'invalid-argument',
    'depend on `reset` alone',
  );
  expect(onRun).toHaveBeenCalledTimes(25);
});

test('other resets never are, and leave `reset` and an unread `watch` as they were', () => {
  const results = [];
  function Page({ to }) {
    const result = useTypedForm({ form });
    results.push(result);
    const { reset } = result;
    useEffect(() => reset({ to }), [reset, to]);
    return null;
  }
  const { rerender } = render(<Page to="" />);
  const [first] = results;
  for (let count = 0; count < 40; count++) rerender(<Page to={`${count}`} />);
  for (let count = 0; count < 40; count++) act(() => first.reset());
  act(() => Array.from({ length: 40 }, () => first.reset()));
  expect(results.at(-1).getValues()).toEqual({ to: '39' });
  expect(results.every(({ reset, watch }) => reset === first.reset && watch === first.watch)).toBe(
    true,
  );
});
