import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { useTrimmedInput } from '../index.js';

test('the value is trimmed while the box keeps the space being typed', async () => {
  const onChange = vi.fn();
  function Name() {
    const { value, getInputProps } = useTrimmedInput(' a');
    return <input {...getInputProps({ onChange, title: `[${value}]` })} />;
  }
  render(<Name />);
  await userEvent.type(screen.getByRole('textbox'), ' b ');
  expect(screen.getByRole('textbox')).toMatchObject({ value: ' a b ', title: '[a b]' });
  expect(onChange).toHaveBeenCalledTimes(3);
});
