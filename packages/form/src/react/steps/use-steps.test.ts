// @vitest-environment jsdom
import { act, waitFor } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { slowServer } from '../../form/outcomes.fixture.js';
import { asyncCheck, check, defineForm, field } from '../../index.js';
import { useStepJumps, useSteps } from '../../react.js';
import { errorOf, input, mount, settled, type } from '../typing.fixture.js';

function mountSteps(...checks) {
  const form = defineForm({
    email: field.text(check.isEmail, ...checks),
    at: field.group({ city: field.text() }),
    note: field.text(),
  });
  const options = { form, plugins: [useSteps, useStepJumps], steps: [['email'], ['at'], ['note']] };
  return mount(options, ({ step }) => [['email', 'at.city', 'note'][step]]);
}

const next = (view) => act(() => view.form.next());

async function onLastStep() {
  const view = await mountSteps();
  await type('email', 'ada@example.com');
  await next(view);
  await type('at.city', 'Bern');
  await next(view);
  await type('note', 'Hello');
  return view;
}

test("next validates only this step's fields, and says whether it moved", async () => {
  const view = await mountSteps();
  expect([await next(view), view.form.step, Object.keys(view.errors)]).toEqual([
    false,
    0,
    ['email'],
  ]);
  expect(document.activeElement).toBe(input('email'));
  await type('email', 'ada@example.com');
  expect([await next(view), view.form.step, view.errors]).toEqual([true, 1, {}]);
  expect([await next(view), errorOf('at.city')]).toEqual([false, 'This is required.']);
});

test('it stops at both ends, and keeps what was typed', async () => {
  const view = await onLastStep();
  expect([await next(view), view.form.step, view.form.isLastStep]).toEqual([false, 2, true]);
  await settled(() => [1, 2, 3].map(view.form.back));
  expect([view.form.step, view.form.isLastStep, input('email').value]).toEqual([
    0,
    false,
    'ada@example.com',
  ]);
});

test('two clicks during an async check move one step', async () => {
  const { ask, calls } = slowServer();
  const view = await mountSteps(asyncCheck(ask));
  await type('email', 'ada@example.com');
  const moves = await act(() => {
    const both = Promise.all([view.form.next(), view.form.next()]);
    calls[0].answer(true);
    return both;
  });
  expect([moves.toSorted(), view.form.step]).toEqual([[false, true], 1]);
});

test('a failed submit moves to the first step with an error, and focuses it', async () => {
  const view = await onLastStep();
  await type('note', '');
  await settled(() => view.form.setValue('at.city', ''));
  await view.submit();
  expect(view.form.step).toBe(1);
  await waitFor(() => expect(document.activeElement).toBe(input('at.city')));
});

test('so does setIssues, each time', async () => {
  const view = await onLastStep();
  const reject = (...path) => view.form.setIssues([{ path, code: 'taken', message: 'Taken' }]);
  await view.submit(() => reject());
  expect(view.form.step).toBe(2);
  await view.submit(() => reject('email'));
  expect([view.form.step, errorOf('email')]).toEqual([0, 'Taken']);
  expect(await next(view)).toBe(true);
  await settled(() => reject('email'));
  expect(view.form.step).toBe(0);
});

test("a group's own check holds back the last step that names one of its fields", async () => {
  const stay = field.group({ from: field.date(), to: field.date() }, ({ from, to }) => from <= to);
  const form = defineForm({ stay, note: field.text() });
  const steps = [['stay.from'], ['stay.to'], ['note']];
  const view = await mount({ form, plugins: [useSteps], steps }, steps.flat());
  await type('stay.from', '2026-03-02');
  expect(await next(view)).toBe(true);
  await type('stay.to', '2026-03-01');
  expect(await next(view)).toBe(false);

  await type('stay.to', '2026-03-03');
  await next(view);
  await type('stay.from', '2026-03-04');
  await view.submit();
  expect(view.form.step).toBe(1);
});

test('goTo goes back at once, and forward as far as the steps are valid', async () => {
  const view = await mountSteps();
  const goTo = async (step) => [await act(() => view.form.goTo(step)), view.form.step];
  expect(await goTo(2)).toEqual([false, 0]);
  await type('email', 'ada@example.com');
  expect(await goTo(2)).toEqual([false, 1]);
  expect(errorOf('at.city')).toBe('This is required.');
  await waitFor(() => expect(document.activeElement).toBe(input('at.city')));
  expect(await goTo(0)).toEqual([true, 0]);
  await settled(() => view.form.setValue('at.city', 'Bern'));
  expect([await goTo(2), view.errors]).toEqual([[true, 2], {}]);
  for (const step of [3, -1, 0.5]) {
    expectRefusal(() => view.form.goTo(step), 'invalid-argument', 'from 0 to 2');
  }
});

test("after a server's refusal, an async check is asked again", async () => {
  let isFree = true;
  const view = await mountSteps(asyncCheck(async () => isFree));
  await type('email', 'ada@example.com');
  await next(view);
  isFree = false;
  await settled(() => view.form.setIssues([{ path: ['email'], code: 'taken', message: 'Taken' }]));
  expect([await next(view), view.form.step]).toEqual([false, 0]);
});
