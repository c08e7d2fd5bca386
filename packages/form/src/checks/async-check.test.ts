import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test, vi } from 'vitest';
import { faults, slowServer } from '../form/outcomes.fixture.js';
import { asyncCheck, check, defineChecks, defineForm, field, withMessage } from '../index.js';

test('validate is a promise even when the check does not run', async () => {
  const { ask, calls } = slowServer();
  const form = defineForm({ name: field.text(asyncCheck(ask), check.minLength(3)) });
  for (const values of [{ name: 'a' }, {}, 7]) {
    await expect(form.validate(values)).resolves.toMatchObject({ ok: false });
  }
  expect(calls).toEqual([]);
});

test('validate asks at once with the parsed value, and each request asks for itself', async () => {
  const { ask, calls, asked } = slowServer();
  const isFree = asyncCheck(ask, { message: 'Taken', debounce: 60_000 });
  const form = defineForm({ name: field.text(isFree) });
  const values = { name: ' ada ' };
  const results = Promise.all([form.validate(values), form.validate(values)]);
  expect(asked()).toEqual(['ada', 'ada']);
  calls[0].answer(true);
  calls[1].answer('yes');
  expect(await results).toEqual([
    { ok: true, value: { name: 'ada' } },
    { ok: false, issues: [{ path: ['name'], code: 'invalid', message: 'Taken' }] },
  ]);
});

test.each([[() => Promise.reject(new Error('Offline'))], [() => JSON.parse('{')]])(
  '%s gives check-failed, and not the message for a no',
  async (broken) => {
    const form = defineForm({ name: field.text(asyncCheck(broken, { message: 'Taken' })) });
    expect((await form.validate({ name: 'a' })).issues).toEqual([
      { path: ['name'], code: 'check-failed', message: 'This could not be checked. Try again.' },
    ]);
  },
);

test("a field's async checks run in turn, and keep a code or a message given later", async () => {
  const { isFree } = defineChecks({ isFree: asyncCheck(async (name) => name !== 'taken') });
  const second = vi.fn(async () => false);
  const form = defineForm({ name: field.text(isFree, withMessage(asyncCheck(second), 'No')) });
  expect(faults(await form.validate({ name: 'taken' }))).toEqual(['name: isFree']);
  expect(second).not.toHaveBeenCalled();
  expect((await form.validate({ name: 'ada' })).issues).toMatchObject([{ message: 'No' }]);
  expect(await isFree('ada')).toBe(true);
});

test('rules, conditions and list checks wait for the answer', async () => {
  const { ask, calls } = slowServer();
  const waiting = vi.fn(() => true);
  const answered = field.text(asyncCheck(ask));
  const form = defineForm({
    name: answered,
    more: field.onlyIf('name', waiting, field.text()),
    all: field.list(
      answered,
      waiting,
      asyncCheck(async (all) => all.length > 1),
    ),
  }).rule(['name'], waiting);
  const result = form.validate({ name: 'a', all: ['b'] });
  expect([calls.length, waiting.mock.calls.length]).toEqual([2, 0]);
  for (const { answer } of calls) answer(true);
  expect(faults(await result)).toEqual(['more: required', 'all: invalid']);
  expect(calls).toHaveLength(2);
});

test('a value that changes each time it is read does not hang validate', async () => {
  let reads = 0;
  const values = Object.defineProperty({}, 'name', { get: () => `name ${reads++}` });
  const form = defineForm({ name: field.text(asyncCheck(async () => true)) });
  expect(faults(await form.validate(values))).toEqual(['name: check-failed']);
});

test.each([
  [() => asyncCheck('url'), 'must be a function'],
  [() => asyncCheck(fetch, { debounce: -1 }), 'debounce must be from 0'],
  [() => asyncCheck(fetch, { delay: 1 }), 'but got "delay"'],
  [() => field.onlyIf('a', asyncCheck(fetch), field.text()), 'must be synchronous'],
])('%s is refused', (misuse, cause) => {
  expectRefusal(misuse, 'invalid-argument', cause);
});
