// @vitest-environment jsdom
import { fireEvent, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import {
  check,
  controlled,
  defineForm,
  field,
  optional,
  toInput,
  withMessage,
} from '../../index.js';
import { formResolver, useSteps, useTypedForm } from '../../react.js';
import {
  errorOf,
  Input,
  input,
  leave,
  mount,
  settled,
  show,
  teamNames,
  type,
  useTeam,
  Widget,
} from '../typing.fixture.js';

const payment = defineForm({ to: field.text(), amount: field.number(check.max(100)) });
const tooMuch = { to: 'Bo', amount: '5000' };
const inSteps = (...steps) => ({ plugins: [useSteps], steps });

describe('a submit never carries a value that failed', () => {
  test('whose input has the disabled attribute', async () => {
    const view = await show({ form: payment, defaultValues: tooMuch }, (form) => (
      <Input form={form} name="amount" disabled />
    ));
    await view.submit();
    expect([view.sent, errorOf('amount')]).toEqual([[], 'Enter 100 or less.']);
  });

  test('whose Controller was disabled, and then got undefined', async () => {
    const view = await show({ form: payment, defaultValues: tooMuch }, (form, { isOpen }) => (
      <Widget form={form} name="amount" disabled={isOpen ? undefined : true} />
    ));
    await view.submit();
    expect(view.sent).toEqual([{ to: 'Bo' }]);
    await view.change({ props: { isOpen: true } });
    await view.submit();
    expect([view.sent.length, errorOf('amount')]).toEqual([1, 'Enter 100 or less.']);
  });

  test('which the plain resolver then withholds', async () => {
    let form = {};
    function Page({ disabled }) {
      form = useForm({ resolver: formResolver(payment), defaultValues: tooMuch });
      return <Widget form={form} name="amount" disabled={disabled} />;
    }
    render(<Page disabled />).rerender(<Page />);
    const onValid = vi.fn();
    await settled(form.handleSubmit((values) => onValid(values)));
    expect(onValid.mock.calls).toEqual([[{ to: 'Bo' }]]);
  });

  test('whose field is named root', async () => {
    const view = await mount({ form: defineForm({ root: field.text() }) }, ['root']);
    await view.submit();
    expect([view.sent, errorOf('root')]).toEqual([[], 'This is required.']);
  });
});

test("a disabled field blocks no step, and switches off none of its group's checks", async () => {
  const seen = vi.fn(({ nights }) => nights < 9);
  const stay = field.group({ nights: field.number(), note: field.text() }, seen);
  const options = {
    form: defineForm({ stay, more: field.text() }),
    ...inSteps(['stay'], ['more']),
  };
  const view = await show(options, (form) => (
    <>
      <Input form={form} name="stay.nights" />
      <Input form={form} name="stay.note" options={{ disabled: true }} />
    </>
  ));
  await type('stay.nights', '10');
  await settled(view.form.next);
  expect([view.form.step, seen.mock.lastCall]).toEqual([0, [{ nights: 10, note: undefined }]]);
  await type('stay.nights', '2');
  await settled(view.form.next);
  expect(view.form.step).toBe(1);
});

describe('a Controller', () => {
  const range = field.group({ from: field.date(), to: field.date() });
  const tags = field.list(field.text(), withMessage(check.minLength(1), 'Pick one'));
  const form = defineForm({ range, tags, note: field.text() });

  test.each([
    ['tags', 'tags', 'Pick one', ['a']],
    ['range', 'range', 'This is required.', { from: '2024-01-01', to: '2024-01-02' }],
    ['range', 'range.to', 'This is required.', { from: '2024-01-01', to: '2024-01-02' }],
    ['note', 'note', 'This is required.', 'a'],
  ])(
    'over %s shows why a step with %s is refused, until it is corrected',
    async (name, step, message, good) => {
      const held = {};
      const view = await show({ form, ...inSteps([step], []) }, (form) => (
        <Widget form={form} name={name} held={held} />
      ));
      await settled(view.form.next);
      expect([view.form.step, errorOf(name)]).toEqual([0, message]);
      await settled(() => held[name].onChange(good));
      expect([errorOf(name), view.errors]).toEqual(['', {}]);
    },
  );

  test("over a list shows a server's issue about a row", async () => {
    const view = await show({ form }, (form) => <Widget form={form} name="tags" />);
    await settled(() => view.form.setIssues([{ path: ['tags', 1], code: 'old', message: 'Gone' }]));
    expect(errorOf('tags')).toBe('Gone');
  });

  test('revalidates what depends on it', async () => {
    const pair = defineForm({ a: field.text(), b: field.text() }).rule(
      ['a', 'b'],
      ({ a, b }) => a === b,
    );
    const view = await show({ form: pair, defaultValues: { a: 'x', b: 'y' } }, (form) =>
      ['a', 'b'].map((name) => <Widget key={name} form={form} name={name} />),
    );
    await view.submit();
    expect(errorOf('b')).toBe('This is not valid.');
    await type('a', 'y');
    expect(errorOf('b')).toBe('');
  });

  test("may hold a Date, which is read in the person's own zone", async () => {
    const due = defineForm({ due: controlled(field.date()) });
    const view = await mount(
      { form: due, defaultValues: { due: new Date(2024, 2, 4, 23, 7) } },
      [],
    );
    await view.submit();
    expect(view.sent).toEqual([{ due: '2024-03-04' }]);
  });

  test('has `values` in the first render', () => {
    const Page = () => <Widget form={useTypedForm({ form: payment, values: tooMuch })} name="to" />;
    expect(renderToString(<Page />)).toContain('value="Bo"');
  });
});

test('a multiple file input shows the message of a file that fails', async () => {
  const form = defineForm({ papers: field.list(field.file(check.hasType('.txt'))) });
  const view = await show({ form }, (form) => (
    <Input form={form} name="papers" type="file" multiple />
  ));
  const files = [new File(['x'], 'a.txt'), new File(['x'], 'b.exe')];
  await settled(() => fireEvent.change(input('papers'), { target: { files } }));
  await view.submit();
  expect(errorOf('papers')).toBe('Choose a file of type .txt.');
});

describe("a list's own checks", () => {
  const row = field.group({ name: field.text() });
  const open = (options, ...checks) =>
    mount(
      { form: defineForm({ team: field.list(row, ...checks) }), plugins: [useTeam], ...options },
      teamNames,
    );
  const defaultValues = { team: [{ name: 'Ann' }, { name: 'Bo' }] };
  const differ = (rows) => new Set(rows.map(({ name }) => name)).size === rows.length;

  test.each([
    ['onChange', [true, true]],
    ['all', [true, true]],
    ['onBlur', [false, true]],
    ['onTouched', [false, true]],
    ['onSubmit', [false, false]],
  ])('in the mode %s show on typing and on leaving: %j', async (mode, expected) => {
    const view = await open({ mode, defaultValues }, differ);
    await type('team.1.name', 'Ann');
    const onTyping = !!view.errors.team?.root;
    await leave('team.1.name');
    expect([onTyping, !!view.errors.team?.root]).toEqual(expected);
    await type('team.0.name', 'Cy');
    expect(view.errors).toEqual({});
  });

  test('may blame another row, and follow a row that is removed', async () => {
    const view = await open({ mode: 'onChange', defaultValues }, check.uniqueBy('name'));
    await type('team.0.name', 'Bo');
    expect(errorOf('team.1.name')).toBe('An earlier row already has this value.');
    await settled(() => view.form.team.remove(0));
    expect(view.errors).toEqual({});
  });

  test('do not show on mount, and clear when a row is added, which is not scolded', async () => {
    const view = await open({ mode: 'onBlur' }, check.minLength(1));
    expect(view.errors).toEqual({});
    await settled(() => view.form.trigger('team'));
    expect(view.errors.team.root.type).toBe('minLength');
    await settled(() => view.form.team.append({ name: '' }));
    expect(view.errors).toEqual({});
  });
});

test("another branch's errors go when a variant's tag changes", async () => {
  const form = defineForm({ pay: field.variant('by', { card: { ref: field.text() }, cash: {} }) });
  const view = await mount({ form }, ['pay.by', 'pay.ref']);
  await type('pay.by', 'card');
  await view.submit();
  expect(errorOf('pay.ref')).toBe('This is required.');
  await type('pay.by', 'cash');
  expect(view.errors).toEqual({});
});

describe('native validation', () => {
  const form = defineForm({ a: field.text(), b: field.text() }).rule(
    ['a', 'b'],
    ({ a, b }) => a === b,
  );
  async function open() {
    const options = {
      form,
      mode: 'all',
      shouldUseNativeValidation: true,
      ...inSteps(['a', 'b'], []),
    };
    const view = await mount({ ...options, defaultValues: { a: 'x', b: 'x' } }, ['a', 'b']);
    return Object.assign(view, { report: vi.spyOn(input('b'), 'reportValidity') });
  }

  test('moves the focus on next, and not on typing or leaving', async () => {
    const view = await open();
    await leave('b');
    await type('a', 'y');
    await leave('b');
    expect([view.report.mock.calls, input('b').validationMessage]).toEqual([
      [],
      'This is not valid.',
    ]);
    await settled(view.form.next);
    expect(view.report).toHaveBeenCalled();
  });

  test('passes over a widget that cannot show a message', async () => {
    const held = {};
    const view = await show({ form: payment, shouldUseNativeValidation: true }, (form) => (
      <Widget form={form} name="to" held={held} />
    ));
    held.to.ref(document.createElement('div'));
    await view.submit();
    expect(errorOf('to')).toBe('This is required.');
  });

  test("gets a server's issue", async () => {
    const view = await open();
    await settled(() => view.form.setIssues([{ path: ['b'], code: 'unknown', message: 'No.' }]));
    expect([input('b').validationMessage, view.report.mock.calls.length > 0]).toEqual([
      'No.',
      true,
    ]);
  });
});

test("an input that was disabled while saving gets the focus for a server's issue once it is not", async () => {
  const view = await show({ form: payment }, (form, { isDone }) => (
    <fieldset disabled={!isDone}>
      <Input form={form} name="to" />
    </fieldset>
  ));
  await settled(() => view.form.setIssues([{ path: ['to'], code: 'unknown', message: 'No.' }]));
  await view.change({ props: { isDone: true } });
  expect(document.activeElement).toBe(input('to'));
});

test.each(['defaultValues', 'values'])(
  '%s from toInput leave an optional box clean',
  async (option) => {
    const form = defineForm({ news: optional(field.checkbox()) });
    const view = await show({ form, [option]: toInput(form, {}) }, (form) => (
      <Input form={form} name="news" type="checkbox" title={`${form.formState.isDirty}`} />
    ));
    expect([input('news').title, view.form.getValues()]).toEqual(['false', { news: false }]);
  },
);
