import { act, render, renderHook } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test, vi } from 'vitest';
import { createAccess, createPermissions, permissionsFor } from '../index.js';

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

const authorOf = (id) =>
  createAccess({
    conditions: { own: { authorId: { user: 'id' } } },
    policy: { author: { grantsIf: { own: ['edit'] } } },
  }).forUser({ roles: ['author'], user: { id } });

test('an answer on a record follows the record and the updates', () => {
  const permissions = authorOf(7);
  const Answer = ({ on }) => `${usePermissions(['edit'], { on })} `;
  const page = (on) => (
    <PermissionsProvider permissions={permissions}>
      <Answer on={on} />
      <Can permission="edit" on={on} fallback="no">
        yes
      </Can>
    </PermissionsProvider>
  );
  const { container, rerender } = render(page({ authorId: 7 }));
  expect(container.textContent).toBe('true yes');
  for (const on of [undefined, null, {}, { authorId: 8 }]) {
    rerender(page(on));
    expect(container.textContent).toBe('false no');
  }
  act(() => permissions.update({ user: { id: 8 } }));
  expect(container.textContent).toBe('true yes');
});

test('permissions without conditions answer the same on any record', () => {
  const useAnswers = () => [usePermissions('a', { on: {} }), ...['a', 'b'].map(usePermissions)];
  expect(renderHook(useAnswers, provide(['a'])).result.current).toEqual([true, true, false]);
});

test('a record in place of the options is refused', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const ask = () => renderHook(() => usePermissions('a', { authorId: 7 }), provide(['a']));
  expectRefusal(ask, 'invalid-argument', 'one of on');
});

test('while loading every answer is false, and <Can> shows its loading or else its fallback', () => {
  const permissions = createPermissions({ grants: ['a'] });
  const Answer = () => JSON.stringify(usePermissions({ a: 'a' }));
  const page = (isLoading) => (
    <PermissionsProvider permissions={permissions} isLoading={isLoading}>
      <Answer />
      {['wait', undefined, null].map((loading) => (
        <Can key={`${loading}`} permission="a" loading={loading} fallback=" no">
          !
        </Can>
      ))}
    </PermissionsProvider>
  );
  const { container, rerender } = render(page(true));
  expect(container.textContent).toBe('{"a":false}wait no');
  rerender(page(false));
  expect(container.textContent).toBe('{"a":true}!!!');
});
