// @vitest-environment jsdom
import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { Component, version } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { controlled, defineForm, field, formAction, optional } from '../../index.js';
import { useDraft, useFormAction, useTypedForm } from '../../react.js';
import { errorOf, Input, input, settled, show, type } from '../typing.fixture.js';

const form = defineForm({
  email: field.email(),
  news: field.checkbox(),
  password: optional(field.password()),
  kg: optional(field.number()),
  due: optional(controlled(field.date())),
  days: field.choices([6, 7]),
  rows: field.list(field.group({ note: optional(field.text()) })),
});
const context = { locale: 'de' };
const taken = [{ path: ['email'], code: 'taken', message: 'Taken.' }];
const save = formAction(
  form,
  (value, { reject }) => (value.email.startsWith('taken') ? reject(taken) : value),
  context,
);
const isReact18 = version.startsWith('18');

const draw = (form) => (
  <form aria-label="form" {...form.getFormProps()}>
    <Input form={form} name="email" />
    <Input form={form} name="password" />
    <Input form={form} name="news" type="checkbox" />
    <input type="hidden" name="token" value="abc" />
  </form>
);
const open = (action, options?) =>
  show(
    { form, context, plugins: [useFormAction, useDraft], draftKey: 'draft', action, ...options },
    draw,
  );
const submit = () => settled(() => fireEvent.submit(screen.getByRole('form')));

beforeEach(() => localStorage.clear());

test.runIf(isReact18)('on React 18 it says why it cannot work', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const mount = () =>
    renderHook(() => useTypedForm({ form, plugins: [useFormAction], action: save }));
  expectRefusal(mount, 'invalid-plugin', 'needs React 19');
});

describe.skipIf(isReact18)('with JavaScript', () => {
  test("it validates first, shows the server's issues, keeps what was typed, and then succeeds", async () => {
    const action = vi.fn(save);
    const view = await open(action);
    await submit();
    expect([errorOf('email'), action.mock.calls]).toEqual(['This is required.', []]);
    await type('email', 'taken@example.com');
    await type('password', 'hunter2');
    await submit();
    expect([errorOf('email'), input('password').value]).toEqual(['Taken.', 'hunter2']);
    expect([view.form.result, view.form.hasDraft]).toEqual([undefined, true]);
    await type('email', 'ada@example.com');
    await submit();
    expect([view.form.result.email, view.form.hasDraft]).toEqual(['ada@example.com', false]);
    expect(action.mock.lastCall[1].get('token')).toBe('abc');
  });

  test('the server gets the same value from widgets as the page does', async () => {
    const defaultValues = {
      email: 'ada@example.com',
      news: true,
      kg: 1.234,
      due: new Date(2024, 2, 4, 23, 7),
      days: [7, '6'],
      rows: [{ note: '' }, { note: 'a' }, { note: '' }],
    };
    const view = await open(save, { defaultValues });
    await submit();
    const { result } = view.form;
    await view.submit();
    expect([result]).toEqual(view.sent);
    expect(result).toMatchObject({ kg: 1.234, due: '2024-03-04', rows: { length: 3 } });
  });

  test('a second submit while the first is pending sends nothing', async () => {
    let answer = () => {};
    const action = vi.fn(
      () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    );
    const view = await open(action);
    await type('email', 'ada@example.com');
    await submit();
    await submit();
    expect([view.form.isPending, action.mock.calls.length]).toEqual([true, 1]);
    await settled(() => answer({ ok: true, result: 7 }));
    expect([view.form.isPending, view.form.result]).toEqual([false, 7]);
  });

  test('an issue about a value that has changed since goes to the whole form', async () => {
    let answer = () => {};
    const view = await open(
      () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    );
    await type('email', 'taken@example.com');
    await submit();
    await type('email', 'ada@example.com');
    await settled(() => answer({ ok: false, issues: taken, values: {} }));
    expect([errorOf('email'), view.errors.root.message]).toEqual([undefined, 'Taken.']);
  });

  test('offline, the form stays with its values, and says so', async () => {
    const view = await open(vi.fn(save).mockRejectedValueOnce(new TypeError('Failed to fetch')));
    await type('email', 'ada@example.com');
    await submit();
    expect([view.errors.root.type, view.form.hasDraft]).toEqual(['check-failed', true]);
    await submit();
    expect([view.errors, view.form.result.email]).toEqual([{}, 'ada@example.com']);
  });

  test('any other throw reaches an error boundary, and the draft stays', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => this.state.error?.message ?? this.props.children;
    }
    const action = () => Promise.reject(new Error('Down'));
    const Page = () =>
      draw(useTypedForm({ form, plugins: [useFormAction, useDraft], draftKey: 'draft', action }));
    const { container } = render(
      <Boundary>
        <Page />
      </Boundary>,
    );
    await type('email', 'ada@example.com');
    await submit();
    expect([container.textContent, localStorage.length]).toEqual(['Down', 1]);
  });

  test('a box that was rendered ticked follows a reset', async () => {
    const view = await open(save, { defaultValues: { ...form.defaultValues, news: true } });
    for (const news of [false, true]) {
      await settled(() => view.form.reset({ ...form.defaultValues, news }));
      expect([input('news').checked, view.form.getValues('news')]).toEqual([news, news]);
    }
  });

  test("a server's HTML has the values, but no password", () => {
    const defaultValues = { email: 'ada@example.com', news: true, password: 'hunter2' };
    const Page = () =>
      draw(useTypedForm({ form, defaultValues, plugins: [useFormAction], action: save }));
    const html = renderToString(<Page />);
    expect(html).toMatch(/value="ada@example.com".*checked=""/);
    expect(html).not.toContain('hunter2');
  });
});
