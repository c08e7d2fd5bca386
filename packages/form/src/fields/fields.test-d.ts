import { expectTypeOf, test } from 'vitest';
import {
  asyncCheck,
  type Check,
  check,
  controlled,
  crossCheck,
  defineChecks,
  defineForm,
  describeField,
  type Field,
  type Fields,
  type Form,
  type FormInput,
  type FormOutput,
  field,
  type HasAsyncField,
  labelled,
  type Message,
  optional,
  orElse,
  secret,
  toInput,
  transform,
  type ValuesOf,
  withMessage,
  withMessages,
} from '../index.js';
import { type Catalogue, de } from '../locales.js';

const form = defineForm({
  note: orElse(field.text(), null),
  count: orElse(optional(field.number()), 1),
  tags: orElse(field.list(field.text()), []),
  size: orElse(field.choice(['', 's', 'm']), 'none'),
  length: transform(labelled(secret(field.text()), 'Text'), (text) => text.length),
  due: controlled(optional(labelled(field.date(), 'Due'))),
  name: controlled(field.text()),
  agrees: field.choice([true, false]),
  pay: field.variant('by', {
    card: { ref: field.number() },
    bank: { ref: field.text() },
    cash: {},
  }),
  lines: field.list(field.group({ days: field.choices([6, 7]) })),
});
type Input = FormInput<typeof form>;
type Output = FormOutput<typeof form>;

test('the output follows from the wrappers', () => {
  expectTypeOf<Output>().toEqualTypeOf<{
    note: string | null;
    count: number;
    tags: string[];
    size: 's' | 'm' | 'none';
    length: number;
    due?: string | undefined;
    name: string;
    agrees: boolean;
    pay: { by: 'card'; ref: number } | { by: 'bank'; ref: string } | { by: 'cash' };
    lines: { days: (6 | 7)[] }[];
  }>();
});

test('controlled widens the input, and a variant is flat', () => {
  expectTypeOf<Input['due']>().toEqualTypeOf<string | Date | null | undefined>();
  expectTypeOf<Input['name']>().toEqualTypeOf<string | null>();
  expectTypeOf<Input['pay']>().toEqualTypeOf<{
    by: '' | 'card' | 'bank' | 'cash';
    ref?: string | number;
  }>();
});

test('a date and a text still stand for each other', () => {
  const fields: Field<string, string>[] = [field.date(), field.text()];
  const dates: ReturnType<typeof field.date<[]>>[] = fields;
  expectTypeOf(dates).toBeArray();
});

test("a variant's conditions and async checks count", () => {
  const slow = field.text(asyncCheck(async () => true));
  const some = defineForm({ pay: field.variant('by', { a: { id: slow }, b: {} }) });
  expectTypeOf(some.validate({})).toExtend<Promise<unknown>>();
  expectTypeOf(form.validate({})).toHaveProperty('ok');
  // @ts-expect-error the sibling is in another branch
  field.variant('by', { a: { x: field.text() }, b: { y: field.onlyIf('x', () => true, slow) } });
  // @ts-expect-error a field is named like the tag
  field.variant('by', { a: { by: field.text() } });
});

test('crossCheck is typed from where it is used', () => {
  const row = field.group({ sku: field.text() });
  field.list(
    row,
    check.uniqueBy('sku'),
    crossCheck((rows, flag) => {
      expectTypeOf(rows).toEqualTypeOf<{ sku: string }[]>();
      flag([2, 'sku'], 'Out of stock.', 'stock');
      // @ts-expect-error no such path
      flag([2, 'skew'], 'Out of stock.');
    }),
  );
  const ruled = form.rule(
    ['count', 'lines'],
    crossCheck(({ count }, flag) => count > 1 && flag(['lines', 0, 'days'], 'No.')),
  );
  expectTypeOf(ruled.validate({})).toHaveProperty('ok');
  // @ts-expect-error the rows have no such field
  field.list(row, check.uniqueBy('skew'));
});

test("crossCheck reaches each branch's fields, and an optional row's", () => {
  const branches = { a: { x: field.text() }, b: { y: field.text() } };
  const one = field.variant(
    'by',
    branches,
    crossCheck((value, flag) => value.by === 'b' && flag(['y'], undefined, 'late')),
  );
  field.list(
    one,
    crossCheck((_, flag) => flag([0, 'y'], 'No.')),
  );
  field.list(
    optional(field.group(branches.b)),
    crossCheck((_, flag) => flag([0, 'y'], 'No.')),
  );
  field.variant(
    'by',
    branches,
    // @ts-expect-error no branch has it
    crossCheck((_, flag) => flag(['z'], 'No.')),
  );
});

test('an async rule makes the form async', () => {
  const slow = asyncCheck(async ({ count }: { count: number }) => count > 1);
  expectTypeOf(form.rule(['count'], slow).validate({})).toExtend<Promise<unknown>>();
  const inline = form.rule(
    ['count'],
    asyncCheck(async ({ count }) => count > 1),
  );
  expectTypeOf(inline.validate({})).toExtend<Promise<unknown>>();
  // @ts-expect-error only asyncCheck may be async
  form.rule(['count'], async () => true);
});

test('rule works in a generic function, and a form still fits its three-part type', () => {
  const transfer = <Account extends string>(accounts: readonly Account[]) =>
    defineForm({ from: field.choice(accounts), to: field.choice(accounts) }).rule(
      ['from', 'to'],
      ({ from, to }) => from !== to,
    );
  expectTypeOf(transfer(['a', 'b']).validate({})).toHaveProperty('ok');
  const annotated: Form<Input, Output> = form;
  const back: typeof form = annotated;
  const ruled = <In, Out extends { count: number }, Async extends boolean>(
    given: Form<In, Out, Async>,
  ): Form<In, Out, Async> => given.rule(['count'], () => true);
  ruled(back);
});

test("a message function gets its check's arguments", () => {
  withMessage(check.clamp(1, 2), (least, most) => `${least.toFixed()} ${most.toFixed()}`);
  withMessages(field.text(), { minLength: (least) => least.toFixed() });
  // @ts-expect-error minLength's argument is a number
  withMessage(check.minLength(2), (length: string) => length.toUpperCase());
  // A program's own check may have a code that is now built in.
  form.validate({}, { messages: { maxSize: (unit: string) => unit } });
});

test('describeField types its names and options', () => {
  expectTypeOf(describeField(form, 'size').options).toEqualTypeOf<('s' | 'm')[] | undefined>();
  expectTypeOf(describeField(form, 'agrees').options).toEqualTypeOf<boolean[] | undefined>();
  expectTypeOf(describeField(form, 'lines.0.days').options).toEqualTypeOf<(6 | 7)[] | undefined>();
  expectTypeOf(describeField(form, 'pay.by').options).toEqualTypeOf<
    ('card' | 'bank' | 'cash')[] | undefined
  >();
  // @ts-expect-error no such field
  describeField(form, 'lines.0.day');
});

test('toInput takes a saved null, and a catalogue needs every key', () => {
  toInput(defineForm({ bio: optional(field.text()) }), { bio: null }, { locale: null });
  form.validate({}, { messages: { ...de, required: 'Bitte ausfüllen.' } });
  // @ts-expect-error keys are missing
  const partial: Catalogue = { required: 'Fehlt.' };
  expectTypeOf(partial).toExtend<Catalogue>();
});

test('defineChecks rejects an entry that gives no verdict', () => {
  // @ts-expect-error it returns a number
  defineChecks({ isLong: (value: string) => value.length });
});

test('built-in checks stand for each other, whatever their arguments', () => {
  const checks = [check.isEmail];
  checks.push(check.maxLength(3), check.isMatching(/a/));
  const anyMessage = (message: Message) => withMessage(check.min(1), message);
  anyMessage('Too few.');
  withMessage<string>(check.minLength(2), 'Too short.');
  const worded = [check.isEmail, check.minLength(2)].map((one) => withMessage(one, 'No.'));
  expectTypeOf(worded).toEqualTypeOf<Check<string>[]>();
});

test('a rule whose test is generic or any is not async', () => {
  const ruledBy = <Test extends (values: { count: number }) => boolean>(test: Test) =>
    form.rule(['count'], test).validate({}).ok;
  expectTypeOf(ruledBy(() => true)).toBeBoolean();
  expectTypeOf(form.rule(['count'], JSON.parse('0')).validate({}).ok).toBeBoolean();
});

test('a generic builder may name the type of its form', () => {
  const build = <Members extends Fields>(
    members: Members,
    define: (given: Members) => ReturnType<typeof defineForm<Members>>,
  ): Form<ValuesOf<Members, 'input'>, ValuesOf<Members, 'output'>, HasAsyncField<Members>> =>
    define(members);
  expectTypeOf(build).toBeFunction();
});
