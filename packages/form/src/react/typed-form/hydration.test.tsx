// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { defineForm, field } from '../../index.js';
import { useDraft, useTypedForm } from '../../react.js';
import { Input, input, settled, teamNames, useTeam } from '../typing.fixture.js';

const form = defineForm({
  name: field.text(),
  city: field.text(),
  plan: field.choice(['free', 'pro']),
  size: field.choice(['s', 'm']),
  days: field.choices(['sat', 'sun']),
});
const record = { name: 'Saved', city: 'Oslo', plan: 'free', size: 's', days: ['sat'] };

beforeEach(() => localStorage.clear());

test.each(['values', 'defaultValues'])(
  'what was entered before hydration beats %s and a draft, and joins that',
  async (option) => {
    localStorage.setItem('draft', '{"version":1,"values":{"plan":"free"}}');
    let result = {};
    function Page() {
      result = useTypedForm({ form, [option]: record, plugins: [useDraft], draftKey: 'draft' });
      const box = (type, name, value) => (
        <input
          key={value}
          {...result.getFieldProps(name)}
          aria-label={value}
          type={type}
          value={value}
        />
      );
      return (
        <>
          <Input form={result} name="name" />
          <Input form={result} name="city" />
          {['free', 'pro'].map((plan) => box('radio', 'plan', plan))}
          {['sat', 'sun'].map((day) => box('checkbox', 'days', day))}
          <select aria-label="size" {...result.getFieldProps('size')}>
            <option>s</option>
            <option>m</option>
          </select>
        </>
      );
    }
    const page = (
      <StrictMode>
        <Page />
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    input('name').value = 'Early';
    input('size').value = 'm';
    for (const name of ['pro', 'sun']) input(name).checked = true;

    render(page, { container, hydrate: true });
    await settled();
    const entered = { name: 'Early', plan: 'pro', size: 'm', days: ['sat', 'sun'] };
    expect(result.getValues()).toEqual({ ...record, ...entered });
    expect([input('name').value, input('pro').checked]).toEqual(['Early', true]);
    const { changes } = JSON.parse(localStorage.getItem('draft'));
    expect(Object.fromEntries(changes.map(({ path, value }) => [path, value]))).toEqual(entered);
  },
);

/** Renders on a server, lets `enter` change the inputs, and hydrates. Gives the values. */
async function valuesAfter(options, namesOf, enter) {
  let result = {};
  function Page() {
    result = useTypedForm({ draftKey: 'draft', ...options });
    return namesOf(result).map((name) => <Input key={name} form={result} name={name} />);
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Page />);
  enter();
  render(<Page />, { container, hydrate: true });
  await settled();
  return result.getValues();
}

test('what the browser restores after Back is no entry', async () => {
  vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ type: 'back_forward' }]);
  const options = { form, defaultValues: record, plugins: [useDraft] };
  const values = await valuesAfter(
    options,
    () => ['name'],
    () => {
      input('name').value = 'Older';
    },
  );
  expect([values, localStorage.length]).toEqual([record, 0]);
});

test('an entry stays with the row that was on screen, whatever rows a draft has', async () => {
  localStorage.setItem('draft', '{"version":1,"values":{"team":[{"name":"Bo","id":2}]}}');
  const options = {
    form: defineForm({ team: field.list(field.group({ name: field.text(), id: field.number() })) }),
    defaultValues: { team: [{ name: 'Ann', id: 1 }] },
    plugins: [useDraft, useTeam],
  };
  const values = await valuesAfter(options, teamNames, () => {
    input('team.0.name').value = 'Annie';
  });
  expect(values.team).toEqual([{ name: 'Annie', id: 1 }]);
});
