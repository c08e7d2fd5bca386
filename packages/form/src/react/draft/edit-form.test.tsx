// @vitest-environment jsdom
import { useEffect } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { slowServer } from '../../form/outcomes.fixture.js';
import {
  asyncCheck,
  controlled,
  defineForm,
  field,
  optional,
  secret,
  toInput,
} from '../../index.js';
import { useDraft } from '../../react.js';
import {
  errorOf,
  Input,
  input,
  leave,
  mount,
  settled,
  show,
  type,
  useTeam,
  Widget,
} from '../typing.fixture.js';
import version2 from './draft-v2.fixture.json';

const fields = {
  title: field.text(),
  body: optional(field.text()),
  kg: field.number(),
  owner: optional(field.choice(['ann', 'bo'])),
  plan: optional(field.group({ due: controlled(field.date()) })),
  team: field.list(field.group({ name: field.text(), pin: optional(secret(field.text())) })),
};
const form = defineForm(fields);
const record = {
  title: 'Title',
  body: 'Body',
  kg: 5,
  owner: 'ann',
  plan: { due: '2020-01-01' },
  team: [
    { name: 'Ann', pin: 'of Ann' },
    { name: 'Bo', pin: 'of Bo' },
  ],
};
const drafted = { form, plugins: [useDraft, useTeam], draftKey: 'draft' };
const open = (options?) =>
  mount({ ...drafted, defaultValues: record, ...options }, ['title', 'body', 'kg']);
const stored = () => localStorage.getItem('draft');
const storedNames = () => JSON.parse(stored())?.changes.map(({ path }) => path.join('.'));
const shown = () => [input('title').value, input('body').value];

async function leaveDraft(act, options?) {
  const view = await open(options);
  await act(view);
  view.unmount();
}

beforeEach(() => localStorage.clear());

test('a draft of format 2 opens whole', async () => {
  localStorage.setItem('draft', JSON.stringify(version2));
  expect((await open()).form.getValues()).toEqual({
    ...record,
    body: '',
    owner: null,
    plan: { due: new Date('2024-03-04T10:00Z') },
    team: [record.team[1], { name: 'New', pin: '' }],
  });
});

test('it holds only what was changed, and not what was merely visited or changed back', async () => {
  await open();
  await leave('kg');
  await type('body', 'Other');
  await type('title', 'Mine');
  await type('body', 'Body');
  expect(storedNames()).toEqual(['title']);
});

describe('it is laid over a newer record that arrives', () => {
  const newer = { ...record, title: 'Newer', body: 'Newer' };
  function useRecord({ reset }, { loaded }) {
    useEffect(() => reset(loaded), [loaded, reset]);
  }

  test.each([
    ['as defaultValues', { defaultValues: newer }, {}],
    ['as async defaultValues', { defaultValues: async () => newer }, {}],
    ['as values at once', { values: newer }, {}],
    ['as values later', {}, { values: newer }],
    ['by a reset at once', { plugins: [useRecord, useDraft], loaded: newer }, {}],
    ['by a reset later', { plugins: [useDraft, useRecord] }, { loaded: newer }],
  ])('%s', async (_, atFirst, later) => {
    await leaveDraft(() => type('body', ''));
    const view = await open({ defaultValues: undefined, ...atFirst });
    await view.change(later);
    expect([shown(), storedNames(), view.form.hasDraft]).toEqual([['Newer', ''], ['body'], true]);
    expect([view.form.formState.defaultValues.body, view.isValid]).toEqual(['Newer', true]);
  });

  test('while the person is typing, also with a store that is blocked', async () => {
    const fail = () => JSON.parse('{');
    const view = await open({ storage: { getItem: fail, setItem: fail, removeItem: fail } });
    await type('body', 'Mine');
    await view.change({ values: newer });
    expect(shown()).toEqual(['Newer', 'Mine']);
  });
});

test.each([
  ['owner', null],
  ['plan', null],
  ['plan.due', new Date(2024, 2, 4, 10)],
])('a widget for %s gets %o back', async (name, value) => {
  const held = {};
  const openWidget = () =>
    show({ ...drafted, defaultValues: record }, (form) => (
      <Widget form={form} name={name} held={held} />
    ));
  const first = await openWidget();
  await settled(() => held[name].onChange(value));
  first.unmount();
  await openWidget();
  expect(held[name].value).toEqual(value);
});

test('what cannot be stored stays with its own row, or is blank', async () => {
  const teamAfter = async (act) => {
    localStorage.clear();
    await leaveDraft((view) => settled(() => act(view.form)));
    expect(stored()).not.toContain('of ');
    const view = await open();
    view.unmount();
    return view.form.getValues('team').map(({ name, pin }) => `${name}: ${pin}`);
  };
  expect(await teamAfter(({ team }) => team.swap(0, 1))).toEqual(['Bo: of Bo', 'Ann: of Ann']);
  expect(await teamAfter(({ team }) => team.remove(0))).toEqual(['Bo: of Bo']);
  expect(await teamAfter(({ setValue }) => setValue('team.0.name', 'Bo'))).toEqual([
    'Bo: ',
    'Bo: of Bo',
  ]);
});

test.each([
  ['reset()', false, ({ reset }) => reset(), undefined],
  ['a reset to the defaults after typing', true, ({ reset }) => reset({ ...record }), undefined],
  ['a reset to the defaults before typing', false, ({ reset }) => reset({ ...record }), ['body']],
  [
    'a reset that keeps the values',
    true,
    ({ reset }) => reset(undefined, { keepValues: true }),
    ['title', 'body'],
  ],
  ['a reset to what is on screen', true, ({ reset, getValues }) => reset(getValues()), undefined],
  [
    "any reset in a submit's handler",
    true,
    ({ reset, handleSubmit }) => handleSubmit(() => reset({ ...record, kg: 1 }))(),
    undefined,
  ],
])('after %s, the draft holds what it should', async (_, types, act, names) => {
  await leaveDraft(() => type('body', 'Mine'));
  const view = await open();
  if (types) await type('title', 'Mine');
  await settled(() => act(view.form));
  expect([storedNames()?.sort().reverse(), view.form.hasDraft]).toEqual([names, !!names]);
});

test('what is typed while a submit is saving stays, even if it is the old value', async () => {
  const view = await open();
  let finish = () => {};
  await type('title', 'Sent');
  await type('body', 'Sent');
  await view.submit(
    () =>
      new Promise((resolve) => {
        finish = resolve;
      }),
  );
  await type('body', 'Body');
  await settled(finish);
  expect(JSON.parse(stored()).changes).toEqual([{ path: ['body'], value: 'Body' }]);
});

test("two tabs do not erase each other's fields, by typing or by submitting", async () => {
  const tabFor = (name) =>
    show({ ...drafted, defaultValues: record }, (form) => <Input form={form} name={name} />);
  const [first] = [await tabFor('title'), await tabFor('body')];
  await type('title', 'One');
  await type('body', 'Two');
  await type('title', 'One more');
  expect(storedNames().sort()).toEqual(['body', 'title']);
  await first.submit();
  expect(storedNames()).toEqual(['body']);
});

test.each([
  ['2', () => leaveDraft(() => type('body', 'hunter2').then(() => type('title', 'Mine')))],
  [
    '1',
    () => localStorage.setItem('draft', '{"version":1,"values":{"title":"Mine","body":"hunter2"}}'),
  ],
])('a field that has become a password is wiped from format %s on opening', async (_, prepare) => {
  await prepare();
  await open({ form: defineForm({ ...fields, body: field.password() }) });
  expect([shown(), storedNames()]).toEqual([['Mine', 'Body'], ['title']]);
});

test('a name that is secret in one branch is not stored in another', async () => {
  const pay = field.variant('by', {
    cash: { ref: field.text() },
    card: { ref: secret(field.text()) },
  });
  await mount({ form: defineForm({ pay }), plugins: [useDraft], draftKey: 'draft' }, [
    'pay.by',
    'pay.ref',
  ]);
  await type('pay.by', 'card');
  await type('pay.ref', '4111');
  await type('pay.by', 'cash');
  expect(storedNames()).toEqual(['pay.by']);
});

test('draftMaxAge counts from the last change, and version 1 never expires', async () => {
  const now = vi.spyOn(Date, 'now');
  async function titleAt(time) {
    now.mockReturnValue(time);
    const view = await open({ draftMaxAge: 1000 });
    const { value } = input('title');
    view.unmount();
    return value;
  }
  now.mockReturnValue(0);
  await leaveDraft(() => type('title', 'Mine'));
  expect([await titleAt(900), await titleAt(1100), stored()]).toEqual(['Mine', 'Title', null]);
  localStorage.setItem('draft', '{"version":1,"values":{"title":"Old"}}');
  expect(await titleAt(1e12)).toBe('Old');
});

test('a list with a secret in its rows leaves the draft when it is submitted', async () => {
  const view = await open();
  await settled(() => view.form.setValue('team.0.name', 'Annie'));
  await view.submit();
  expect([view.sent.length, stored()]).toEqual([1, null]);
});

test('a record that arrives wipes no secret or file that was entered, but a reset does', async () => {
  const withMore = defineForm({ ...fields, key: field.password(), photo: optional(field.file()) });
  const photo = new File(['x'], 'x.png');
  const view = await mount({ ...drafted, form: withMore, values: { ...record, key: 'old' } }, [
    'key',
    'team.1.name',
  ]);
  await type('key', 'new');
  await type('team.1.name', 'Bobby');
  await settled(() => view.form.setValue('photo', photo));
  await view.change({ values: { ...record, key: 'old', title: 'Newer' } });
  const team = [record.team[0], { name: 'Bobby', pin: 'of Bo' }];
  expect(view.form.getValues()).toEqual({ ...record, title: 'Newer', key: 'new', photo, team });
  await settled(() => view.form.reset());
  expect(view.form.getValues()).toEqual({ ...record, title: 'Newer', key: 'old' });
});

test.each(['values', 'reset'])(
  'a record that %s writes for a new locale takes the changes along',
  async (way) => {
    const parcels = defineForm({
      kg: field.number(),
      team: field.list(field.group({ name: field.text(), kg: field.number() })),
    });
    const saved = { kg: 1.5, team: [{ name: 'A', kg: 1.125 }] };
    function useRecord({ reset }, { context: { locale } }) {
      useEffect(() => reset(toInput(parcels, saved, { locale })), [locale, reset]);
    }
    const inLocale = (locale) => ({
      context: { locale },
      ...(way === 'values'
        ? { values: toInput(parcels, saved, { locale }) }
        : { plugins: [useDraft, useRecord] }),
    });
    const view = await mount({ ...drafted, form: parcels, ...inLocale('en') }, [
      'kg',
      'team.0.name',
    ]);
    await type('kg', '2.125');
    await type('team.0.name', 'B');
    await view.change(inLocale('de'));
    expect(stored()).toMatch(/2,125.*1,125/);
    await view.submit();
    expect([view.sent, stored()]).toEqual([
      [{ kg: 2.125, team: [{ name: 'B', kg: 1.125 }] }],
      null,
    ]);
  },
);

test('a reset to a newer record during a save keeps what is being typed', async () => {
  const view = await open();
  let finish = () => {};
  await type('title', 'Sent');
  await view.submit(
    () =>
      new Promise((resolve) => {
        finish = resolve;
      }),
  );
  await type('body', 'Typing');
  await settled(() => view.form.reset({ ...record, title: 'Saved' }));
  await settled(finish);
  expect([shown(), storedNames()]).toEqual([['Saved', 'Typing'], ['body']]);
});

test('a value that is put back over a new record keeps its error', async () => {
  const view = await open();
  await type('kg', 'abc');
  await view.submit();
  await view.change({ values: { ...record, title: 'Newer' } });
  expect(errorOf('kg')).toContain('Enter a number');
});

test('a submit that a record interrupts goes through, or says that it has not', async () => {
  const { ask, calls } = slowServer();
  const view = await open({ form: defineForm({ ...fields, title: field.text(asyncCheck(ask)) }) });
  await view.submit();
  await view.change({ values: { ...record, body: 'Newer' } });
  await settled(() => calls.map(({ answer }) => answer(true)));
  expect(view.sent.length === 1 || view.errors.root?.type === 'check-failed').toBe(true);
});

describe('with the rows in a child component', () => {
  function Rows({ form }) {
    const { team } = useTeam(form);
    return team.fields.map(({ id }, at) => <Input key={id} form={form} name={`team.${at}.name`} />);
  }
  const openRows = () =>
    show({ form, plugins: [useDraft], draftKey: 'draft', values: record }, (form) => (
      <Rows form={form} />
    ));

  test('a row that the draft has removed stays removed', async () => {
    await leaveDraft((view) => settled(() => view.form.team.remove(0)));
    expect((await openRows()).form.getValues('team')).toEqual([record.team[1]]);
  });

  test('the focus and the caret outlast a record that arrives', async () => {
    const view = await openRows();
    input('team.1.name').focus();
    await type('team.1.name', 'Bobby');
    await view.change({ values: { ...record, title: 'Newer' } });
    expect(document.activeElement).toBe(input('team.1.name'));
    expect(document.activeElement).toMatchObject({ value: 'Bobby', selectionStart: 5 });
  });
});

test('a record that arrives is not taken for typing in a form that is watched', async () => {
  const useWatching = ({ watch }) => void watch();
  const view = await open({ plugins: [useDraft, useWatching] });
  await type('body', 'Mine');
  await settled(() => view.form.reset({ ...record, title: 'Newer', body: 'Newer' }));
  expect([shown(), storedNames()]).toEqual([['Newer', 'Mine'], ['body']]);
});
