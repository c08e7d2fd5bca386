// A library that exports what it made with Typefit, and annotates none of it.
import {
  createFinder,
  createRegistry,
  is,
  lift,
  overload,
  signature,
  trimDeep,
  when,
  withPlugins,
} from '@typefit/core';
import {
  asyncCheck,
  check,
  controlled,
  defineChecks,
  defineForm,
  describeField,
  field,
  formAction,
  optional,
  orElse,
  transform,
} from '@typefit/form';
import {
  formFor,
  formResolver,
  useDraft,
  useFormAction,
  useStepJumps,
  useSteps,
  useTypedForm,
} from '@typefit/form/react';
import {
  createAccess,
  createPermissions,
  createPluginHook,
  createWeightedTable,
  httpSource,
  permissionsFor,
  replacing,
  useDayGroups,
  useFloatingNotification,
  useNotifications,
  useToasts,
  useTrimmedInput,
  useWeightedPick,
} from '@typefit/react';
import {
  all,
  call,
  createRoutine,
  effectsFor,
  select,
  withErrors,
  withKey,
  withRequests,
  withRetry,
  withStatus,
  withTimeout,
} from '@typefit/saga';
// TypeScript 5.4 can name a package's types under pnpm only once something has imported it.
import type {} from 'react-hook-form';

export const table = createWeightedTable([{ item: 'a', weight: 1 }]);
export const { pick } = table;
export const permissions = createPermissions<'doc:read'>();
export const { getPermissions } = permissions;
export const access = createAccess<'doc:read', { ownerId: number }>();
export const { on, where, filter, forUser } = access;
export const size = lift((text: string) => text.length);
export const trimmed = trimDeep({ tags: [' a'] } as const);
export const createList = withPlugins(() => ({ items: ['a'] })).with(
  replacing(() => ({ items: 1 })),
);
export const apply = overload(when([is.string], Number), when([is.function], String));
export const first = overload(
  signature([is.array()], <Item extends object | number>(items: readonly Item[]) => items.at(0)),
  signature([is.string, is.optional(is.number)], (text, at) => text.charAt(at ?? 0)),
  when([is.nullish], () => null),
);
export const listOf = <Row extends { id: unknown }>() =>
  withPlugins((options: { rows: Row[] }) => ({ rows: options.rows }))
    .use(<Item extends object | number>(host: { rows: Item[] }, _: { by: keyof Item }) => ({
      last: host.rows.at(-1),
    }))
    .use((host) => ({ ids: host.rows.map((row): Row['id'] => row.id) }))
    .use(replacing(() => ({ rows: 1 })));
export const single = createFinder({ one: (id: number) => ({ id }) });
export const isRow = is.object({ id: is.number, note: is.optional(is.string) });
export const { get } = createRegistry([{ id: 1, fn: Math.abs }]);
export const { findOne, findMany } = createFinder({
  one: (id: number) => ({ id }),
  many: () => [{ id: 1 }],
  relations: { label: (rows) => rows.map(String) },
});

export const source = httpSource<{ link: string }>({ url: '/api' });
export const useInbox = useNotifications.with(useToasts, useDayGroups, useFloatingNotification);
export const useMyInbox = () => useInbox({ userId: 'me', source });
export const useCounter = createPluginHook(() => ({ count: 1 }));
export const usePicks = () => ({ ...useWeightedPick(table), input: useTrimmedInput() });
export const { Can, usePermissions, PermissionsProvider } = permissionsFor<'doc:read'>();

export const checks = defineChecks({ isShort: (value) => value.length < 9 });
export const form = defineForm({
  name: field.text(
    checks.isShort,
    asyncCheck(async (name: string) => name !== 'admin', { message: 'Taken' }),
  ),
  age: optional(field.number(check.min(13))),
  team: field.list(field.group({ role: field.choice(['lead', 'member']) })),
}).rule(['name', 'age'], ({ name }) => name !== '', { message: 'No' });
export const checkout = defineForm({
  due: orElse(controlled(field.date()), null),
  cents: transform(field.money('EUR', check.min(0)), Math.round),
  pay: field.variant('by', { card: { scan: field.file(check.maxSize(1)) }, cash: {} }),
});
export const ownFields = { ...field };
export const formOf = (fields: Parameters<typeof defineForm>[0]) => defineForm(fields);
export const described = describeField(checkout, 'pay.by');
export const hasUniqueSkus = check.uniqueBy('sku');
export const withDefault = <Option extends string>(options: Option[]) =>
  defineForm({ one: orElse(field.choice(options), null) }).rule(['one'], ({ one }) => !!one);
export const resolver = formResolver(form);
export const useWizard = useTypedForm.with(useSteps, useDraft);
export const useSignUp = () => useWizard({ form, steps: [['name']], draftKey: 'sign-up' });
export const parts = formFor(form, useWizard.with(useStepJumps));
export const useName = () => parts.useField('name');
export const action = formAction(checkout, ({ cents }, { reject }) => cents || reject([]));
export const useCheckout = () => useTypedForm({ form: checkout, plugins: [useFormAction], action });

export const effects = effectsFor<{ count: number }, { type: 'added' }>();
export const createPatient = createRoutine.with(withTimeout, withRetry);
export const save = createPatient({
  name: 'doc/save',
  run: async (id: number) => `saved ${id}`,
  plugins: [withStatus],
  timeoutMs: 1,
  retries: 1,
});
export const load = createRoutine({
  name: 'doc/load',
  run: async (id: number) => `loaded ${id}`,
  plugins: [withRequests, withErrors, withKey, withStatus, withRetry],
  toError: (error) => ({ text: String(error) }),
  keyOf: (id) => id,
  retries: 1,
});
export const { request, reducerByKey, cancelled } = load;
export function* saga() {
  return yield* all([call(Math.abs, 1), select((state: { name: string }) => state.name)]);
}
