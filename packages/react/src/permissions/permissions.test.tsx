import { act, render, renderHook } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test, vi } from 'vitest';
import { createPermissions, permissionsFor } from '../index.js';

const { PermissionsProvider, usePermissions, Can } = permissionsFor();

function provide(grants) {
  const permissions = createPermissions({ grants });
  const wrapper = (props) => <PermissionsProvider permissions={permissions} {...props} />;
  return { wrapper, grant: (keys) => act(() => permissions.update({ grants: keys })) };
}

test('the answer has the shape of the question, and follows it', () => {
  const { result, rerender } = renderHook(usePermissions, { ...provide(['a']), initialProps: 'a' });
  expect(result.current).toBe(true);
  rerender(['a', 'b']);
  expect(result.current).toEqual([true, false]);
  rerender({ canB: 'b' });
  expect(result.current).toEqual({ canB: false });
});

test('renders again only when an answer changes, and an inline question keeps its result', () => {
  const { wrapper, grant } = provide(['a']);
  const useAnswers = vi.fn(() => usePermissions(['a', 'b']));
  const { result, rerender } = renderHook(useAnswers, { wrapper });
  const first = result.current;
  grant(['a', 'c']);
  expect(useAnswers).toHaveBeenCalledOnce();
  rerender();
  expect(result.current).toBe(first);
  grant(['b']);
  expect(result.current).toEqual([false, true]);
});

test.each([
  ['a', 'yes'],
  ['c', 'no'],
  [['a', 'b'], 'yes'],
  [['a', 'c'], 'no'],
  [[], 'no'],
])('<Can permission=%j> shows %s', (permission, text) => {
  const { wrapper, grant } = provide(['a', 'b']);
  const can = (
    <Can permission={permission} fallback="no">
      yes
    </Can>
  );
  const { container } = render(can, { wrapper });
  expect(container.textContent).toBe(text);
  grant([]);
  expect(container.textContent).toBe('no');
});

test('a missing or wrong provider is named', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expectRefusal(() => render(<Can permission="a" />), 'missing-permissions', 'PermissionsProvider');
  const wrong = <PermissionsProvider permissions={{ grants: [] }} />;
  expectRefusal(() => render(wrong), 'invalid-argument', 'createPermissions');
});

test('a provider serves the hooks of another copy of the package', async () => {
  vi.resetModules();
  const copy = await import('../index.js');
  expect(copy.Can).not.toBe(Can);
  const { container } = render(<copy.Can permission="a">yes</copy.Can>, provide(['a']));
  expect(container.textContent).toBe('yes');
});
