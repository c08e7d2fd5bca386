import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  check,
  controlled,
  createPermissions,
  defineForm,
  field,
  labelled,
  optional,
  orElse,
  secret,
  toInput,
  transform,
  withMessages,
} from '../index.js';

// Each field with its output's type, and inputs that it is likely to accept.
const FIELDS = [
  [field.email(), z.string().includes('@'), ['Ada <ada@Example.com>', 'post@bücher.example']],
  [field.url(), z.url(), ['example.com/a', 'http://localhost']],
  [field.date(), z.iso.date(), ['4 March 2024', new Date(0)]],
  [field.time(), z.iso.time(), ['9pm', '09:30:05']],
  [field.dateTime(), z.iso.datetime({ local: true }), ['2024-03-04 9:30 pm']],
  [field.money('KWD'), z.number(), ['KWD 1.250', '(5)', 1.234]],
  [field.percent(), z.number(), ['15%', 1.234, '-0']],
  [field.choice([true, false]), z.boolean(), [true, 'false']],
  [field.checkbox(), z.boolean(), [true, false]],
  [field.choices([1, 2]), z.array(z.number()), [[], ['2', 1]]],
  [field.list(field.time()), z.array(z.string()), [[], '9pm']],
  [field.group({ a: field.number() }), z.strictObject({ a: z.number() }), [{ a: '1' }, { a: '' }]],
  [
    field.variant('by', { card: { ref: field.number() }, cash: {} }),
    z.union([
      z.strictObject({ by: z.literal('card'), ref: z.number() }),
      z.strictObject({ by: z.literal('cash') }),
    ]),
    [{ by: 'card', ref: 1.234 }, { by: 'cash', ref: 'x' }, { by: '' }],
  ],
];

// Each wrapper with what it makes of the type.
const WRAPPERS = [
  [optional, (type) => type.optional()],
  [(one) => orElse(one, null), (type) => type.nullable().refine((value) => value !== undefined)],
  [
    (one) =>
      transform(
        one,
        (boxed) => ({ boxed }),
        ({ boxed }) => boxed,
      ),
    (type) => z.strictObject({ boxed: type.optional() }).optional(),
  ],
  [(one) => field.onlyIf('on', check.isTrue, one), (type) => type.optional()],
  [(one) => field.guarded('edit', one), (type) => type.optional()],
  [(one) => labelled(one, 'One'), (type) => type],
  [(one) => withMessages(one, { required: 'Needed.' }), (type) => type],
  [controlled, (type) => type],
  [secret, (type) => type],
];

const nestings = (depth) =>
  depth === 0
    ? [[]]
    : [[], ...nestings(depth - 1).flatMap((inner) => WRAPPERS.map((outer) => [outer, ...inner]))];

const contexts = fc.record({
  locale: fc.constantFrom(undefined, 'de', 'ar-EG'),
  permissions: fc.constantFrom(undefined, createPermissions({ grants: ['edit'] })),
});
const anything = fc.anything({ maxDepth: 1, withDate: true, withMap: true });

test.each(FIELDS.map(([one, ...rest]) => [one['~node'].kind, one, ...rest]))(
  'in every nesting of up to three wrappers, %s never throws, has its type and reads back',
  (_, bare, bareType, likely) => {
    let accepted = 0;
    const raws = fc.oneof({ arbitrary: fc.constantFrom('', null, ...likely), weight: 4 }, anything);
    const cases = fc.tuple(raws, fc.boolean(), contexts);
    for (const [seed, wrappers] of nestings(3).entries()) {
      const one = wrappers.reduce((inner, [wrap]) => wrap(inner), bare);
      const type = wrappers.reduce((inner, [, widen]) => widen(inner), bareType);
      const form = defineForm({ on: field.checkbox(), one });
      for (const [raw, on, context] of fc.sample(cases, { seed, numRuns: 4 })) {
        const result = form.validate({ on, one: raw }, context);
        if (!result.ok) continue;
        accepted++;
        const again = form.validate(toInput(form, result.value, context), context);
        const actual = { seed, raw, fits: type.safeParse(result.value.one).success, again };
        expect(actual).toEqual({ seed, raw, fits: true, again: result });
      }
    }
    expect(accepted).toBeGreaterThan(1000);
  },
);
