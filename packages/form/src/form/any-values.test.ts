import { isPlainObject } from '@typefit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { defineForm, field, optional, toInput } from '../index.js';
import { formData } from './outcomes.fixture.js';

const form = defineForm({
  text: field.text(),
  number: optional(field.number()),
  date: optional(field.date()),
  box: field.checkbox(),
  many: field.choices(['a', 2]),
  rows: field.list(optional(field.group({ pick: field.choice(['a', 2]) }))),
  secret: field.onlyIf('box', (box) => box, field.password()),
});

// The output type, stated a second time by another library.
const option = z.literal(['a', 2]);
const outputType = z.strictObject({
  text: z.string().min(1),
  number: z.number().optional(),
  date: z.iso.date().optional(),
  box: z.boolean(),
  many: z.array(option),
  rows: z.array(z.strictObject({ pick: option }).optional()),
  secret: z.string().optional(),
});

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
  maxDepth: 2,
});
const mostly = (likely) =>
  fc.oneof({ arbitrary: likely, weight: 8 }, { arbitrary: anything, weight: 1 });
const picks = fc.constantFrom('a', '2', 2, '');
const likelyValues = fc.record({
  text: mostly(fc.string({ unit: 'binary' })),
  number: mostly(fc.stringMatching(/^-?\d{0,4}[., ]?\d{0,3}$/)),
  date: mostly(fc.stringMatching(/^([1-3]?\d[./][1-9][./]202\d|2024-0\d-[0-3]\d|)$/)),
  box: mostly(fc.constantFrom('on', 'No', '', true)),
  many: mostly(fc.array(picks, { maxLength: 3 })),
  rows: mostly(fc.array(fc.record({ pick: mostly(picks) }), { maxLength: 2 })),
  secret: mostly(fc.string()),
});
const segments = fc.constantFrom(
  'text',
  'rows',
  'many',
  'pick',
  '.',
  '[',
  ']',
  '0',
  '7',
  '__proto__',
);
const names = fc.array(segments, { maxLength: 6 }).map((all) => all.join(''));
const anyFormData = fc.array(fc.tuple(names, picks)).map((entries) => formData(...entries));

test('validate never throws, and what it accepts has the output type and is valid input', () => {
  let accepted = 0;
  const values = fc.oneof(likelyValues, likelyValues, anything, anyFormData);
  const holds = fc.property(
    values,
    fc.constantFrom(undefined, 'de', 'fr', 'ja'),
    (given, locale) => {
      const result = form.validate(given, { locale });
      if (!result.ok) {
        expect(result.issues[0].message).toMatch(/^[A-Z].+\.$/);
        // Only the whole form's being something else may be blamed on the whole form.
        const isValues = isPlainObject(given);
        expect(isValues && result.issues.some(({ path }) => path.length === 0)).toBe(false);
        return;
      }
      accepted++;
      expect(outputType.safeParse(result.value).error).toBeUndefined();
      expect(form.validate(result.value, { locale })).toEqual(result);
      expect(form.validate(toInput(form, result.value, { locale }), { locale })).toEqual(result);
    },
  );
  fc.assert(holds, { seed: 5, numRuns: 1500 });
  expect(accepted).toBeGreaterThan(100);
});
