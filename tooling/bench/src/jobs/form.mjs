import { check, defineForm, field } from '@typefit/form';
import { formResolver } from '@typefit/form/react';
import { ORDERS, orderBody, outcomeOf } from '../forms/orders.mjs';
import { RESOLVERS, SIGN_UP, TEXTS } from '../forms/schemas.mjs';
import { ALIVE, scatter, times } from '../inputs/inputs.mjs';

const KEYSTROKES = 64;
const BODIES = 64;

/** What react-hook-form passes for a keystroke in one field. */
const optionsFor = (name) => ({
  names: [name],
  fields: { [name]: { name, ref: { name } } },
  shouldUseNativeValidation: false,
});

/** `startsAs` gives a field's wrong value, or nothing. Typing is in valid fields whose text varies. */
function mountedForm(library, { size, kinds = TEXTS, startsAs }, salt) {
  const kindAt = (index) => kinds[index % kinds.length];
  const names = times(size, (index) => `form${salt}Field${index}`);
  const fields = Object.fromEntries(names.map((name, index) => [name, kindAt(index)[library]()]));
  // Built key by key and then changed in place, as react-hook-form does it.
  const values = {};
  for (const [index, name] of names.entries()) {
    values[name] = startsAs(index, kindAt(index)) ?? kindAt(index).good(index);
  }
  const typable = times(size, (index) => index).filter(
    (index) =>
      startsAs(index, kindAt(index)) === undefined &&
      kindAt(index).good(0) !== kindAt(index).good(1),
  );
  return { resolver: RESOLVERS[library](fields), names, values, typable, kindAt };
}

function typing(library, form) {
  const forms = times(ALIVE, (salt) => mountedForm(library, form, salt));
  const keystrokes = times(KEYSTROKES, (count) => {
    const { resolver, names, values, typable, kindAt } = forms[count % ALIVE];
    const index = typable[scatter(count, typable.length)];
    // Two texts in turn, so that no keystroke repeats what its field already holds.
    const texts = [1000 + count, 2000 + count].map(kindAt(index).good);
    return { resolver, values, name: names[index], texts, options: optionsFor(names[index]) };
  });
  let turn = 0;
  return async (describe) => {
    const answers = [];
    turn = 1 - turn;
    for (const { resolver, values, name, texts, options } of keystrokes) {
      values[name] = texts[turn];
      const result = await resolver(values, undefined, options);
      answers.push(describe ? describe(result) : result);
    }
    return answers;
  };
}

function keystrokeJob({ form, libraries, ...job }) {
  const contenders = ['Typefit', ...libraries].map((library) => [
    library,
    () => typing(library, form),
  ]);
  return {
    ...job,
    operations: KEYSTROKES,
    contenders: Object.fromEntries(contenders),
    // The libraries word their messages differently, but must fault the same fields.
    check: (run) => run(({ values, errors }) => [{ ...values }, Object.keys(errors).sort()]),
  };
}

const fourInvalid = (index, { bad }) => ([2, 4, 9, 11].includes(index) ? bad : undefined);
const allValid = () => undefined;
const mostlyBlank = (index) => (index === 0 ? undefined : '');

function validateJob(name, isValid) {
  const contenders = Object.entries(ORDERS).map(([library, create]) => [
    library,
    () => {
      const validators = times(ALIVE, create);
      const bodies = times(BODIES, (serial) => orderBody(serial, isValid));
      return () => bodies.map((body, at) => validators[at % ALIVE](body));
    },
  ]);
  return {
    name,
    operations: BODIES,
    contenders: Object.fromEntries(contenders),
    check: (run) => run().map(outcomeOf),
    peer: 'arktype',
    target: 1.2,
  };
}

export const speed = [
  validateJob('Validate once: 8 fields and 3 rows, trimmed and parsed', true),
  validateJob('Validate once, with 3 errors', false),
  keystrokeJob({
    name: 'Resolver, a keystroke in 12 fields, 4 invalid',
    form: { size: 12, kinds: SIGN_UP, startsAs: fourInvalid },
    libraries: ['valibot', 'zod', 'arktype'],
    peer: 'valibot',
    target: 5,
  }),
  keystrokeJob({
    name: 'The same, with text fields only',
    form: { size: 12, startsAs: fourInvalid },
    libraries: ['valibot', 'zod', 'arktype'],
    peer: 'valibot',
  }),
  keystrokeJob({
    name: 'Resolver, a keystroke in 200 fields, 199 blank',
    form: { size: 200, startsAs: mostlyBlank },
    libraries: ['arktype', 'valibot', 'zod'],
    peer: 'arktype',
    target: 4,
  }),
  keystrokeJob({
    name: 'Resolver, a keystroke in 200 valid fields',
    form: { size: 200, startsAs: allValid },
    libraries: ['arktype, trimming', 'valibot', 'zod'],
    peer: 'arktype, trimming',
    target: 1.5,
  }),
  keystrokeJob({
    name: 'The same, against a peer that trims nothing and builds no output',
    form: { size: 200, startsAs: allValid },
    libraries: ['arktype'],
    peer: 'arktype',
  }),
];

const order = defineForm({
  lines: field.list(field.group({ name: field.text(), price: field.number(check.min(0)) })),
});
const linesOf = (size) =>
  times(size, (index) => ({ name: `Item ${index}`, price: index % 4 ? `${index},5` : '' }));

export const growth = [
  {
    name: 'A keystroke, by fields',
    size: 200,
    needs: 'linear',
    prepare(size) {
      const run = typing('Typefit', { size, startsAs: mostlyBlank });
      // React-hook-form keeps only the latest errors, and not those of a whole batch.
      return () => run(({ values }) => values);
    },
  },
  {
    name: 'A keystroke, by rows',
    size: 1000,
    needs: 'linear',
    prepare(size) {
      const resolver = formResolver(order);
      const values = { lines: linesOf(size) };
      const options = { ...optionsFor('lines.0.name'), fields: {} };
      let count = 0;
      return () => {
        values.lines[0].name = `Item ${count++}`;
        return resolver(values, undefined, options);
      };
    },
  },
  {
    name: 'Validating FormData, by rows',
    size: 1000,
    needs: 'linear',
    prepare(size) {
      const data = new FormData();
      for (const [index, { name, price }] of linesOf(size).entries()) {
        data.append(`lines[${index}].name`, name);
        data.append(`lines[${index}].price`, price);
      }
      return () => order.validate(data, { locale: 'de' });
    },
  },
];
