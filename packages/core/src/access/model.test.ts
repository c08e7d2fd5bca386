import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createAccess, createPermissions } from '../index.js';
import { covers, joined } from '../permissions/model.fixture.js';

const FIELDS = ['x', 'y', '__proto__'];
const recordOf = (names, value, minLength = 0) =>
  fc.array(fc.tuple(fc.constantFrom(...names), value), { minLength }).map(Object.fromEntries);
const listOf = (value, minLength = 0) => fc.array(value, { minLength, maxLength: 3 });

const rules = (maxLength) => fc.array(joined(2, 'a', 'b', '*'), { maxLength });
const keys = fc.array(joined(3, 'a', 'b'), { minLength: 4, maxLength: 4 });
const CONDITIONS = ['c0', 'c1', 'constructor'];
const ROLES = ['r0', 'r1', 'r2'];
const rareDenies = fc.oneof({ weight: 4, arbitrary: fc.constant([]) }, rules(1));

function configs(value, conditional = true) {
  const fromUser = fc.constantFrom({ user: 'id' }, { user: 'teams' });
  const fixed = fc.oneof(value, fc.constant(null));
  const condition = recordOf(FIELDS, fc.oneof(fixed, listOf(fixed, 1), fromUser), 1);
  const role = (at) =>
    fc.record({
      inherits: fc.subarray(ROLES.slice(0, at)),
      grants: rules(conditional ? 1 : 4),
      denies: rareDenies,
      ...(conditional && {
        grantsIf: recordOf(CONDITIONS, rules(2)),
        deniesIf: recordOf(CONDITIONS, rules(1)),
      }),
    });
  const each = (names, make) => fc.record(Object.fromEntries(names.map((n, at) => [n, make(at)])));
  return fc.record({
    policy: each(ROLES, role),
    roles: fc.shuffledSubarray(ROLES),
    grants: rules(1),
    denies: rareDenies,
    ...(conditional && {
      conditions: each(CONDITIONS, () => condition),
      user: recordOf(['id', 'teams'], fc.oneof(fixed, listOf(value))),
    }),
  });
}

const own = (object, name) => (Object.hasOwn(object, name) ? object[name] : undefined);

/** 'yes', 'no' or 'unknown' for each field. */
function judgeField(test, value, user) {
  const wanted = test?.user ? (own(user, test.user) ?? undefined) : test;
  if (wanted === undefined || value === undefined) return 'unknown';
  const values = [wanted].flat();
  if (values.some((each) => each === value)) return 'yes';
  const types = values.filter((each) => each !== null).map((each) => typeof each);
  if (values.length > 0 && types.length === 0) return 'no';
  if (Number.isNaN(value)) return 'unknown';
  return value === null || values.length === 0 || types.includes(typeof value) ? 'no' : 'unknown';
}

function modelAllows(config, key, record) {
  const reach = (name) => [config.policy[name], ...config.policy[name].inherits.flatMap(reach)];
  const judged = (name) =>
    Object.entries(config.conditions[name]).map(([field, test]) =>
      judgeField(test, own(record ?? {}, field), config.user),
    );
  const applies = (kind, counts) =>
    [config, ...config.roles.flatMap(reach)]
      .flatMap((holder) => [
        ...holder[kind],
        ...Object.entries(holder[`${kind}If`] ?? {}).flatMap(([name, list]) =>
          counts(judged(name)) ? list : [],
        ),
      ])
      .some((rule) => covers(rule, key));
  return (
    applies('grants', (fields) => fields.every((field) => field === 'yes')) &&
    !applies('denies', (fields) => !fields.includes('no'))
  );
}

function everyWayToMake(config) {
  const { conditions, policy, ...held } = config;
  const mine = createAccess({ conditions, policy, grants: ['*'], user: { id: 1 } }).forUser(held);
  const updated = createAccess({ conditions, policy, user: { id: 1, teams: [1] } });
  updated.update(held);
  return [createAccess(config), mine, updated, createAccess(JSON.parse(JSON.stringify(mine)))];
}

test('on, explain and filter agree with a brute-force model, on records with any flaw', () => {
  const value = fc.constantFrom(1, 2, '1', true);
  const field = fc.oneof(value, fc.constantFrom(null, undefined, Number.NaN, 1n, [1]));
  const records = fc.array(fc.option(recordOf(FIELDS, field)), { minLength: 5 });
  fc.assert(
    fc.property(configs(value), keys, records, (config, asked, rows) => {
      for (const access of everyWayToMake(config)) {
        for (const key of asked) {
          const expected = rows.map((row) => modelAllows(config, key, row));
          expect(rows.map((row) => access.on(row).getPermissions(key))).toEqual(expected);
          expect(rows.map((row) => access.on(row).explain(key).allowed)).toEqual(expected);
          expect(access.filter(key, rows)).toEqual(rows.filter((_, at) => expected[at]));
          expect(access.getPermissions(key)).toBe(modelAllows(config, key, undefined));
        }
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('where agrees with the model on every whole record', () => {
  const values = [1, 2, 3, null];
  const rows = values.flatMap((x) =>
    values.flatMap((y) => values.map((z) => ({ x, y, ['__proto__']: z }))),
  );
  const meets = (row) => (clause) =>
    Object.entries(clause).every(([field, allowed]) => allowed.includes(row[field]));
  fc.assert(
    fc.property(configs(fc.constantFrom(1, 2)), keys, (config, asked) => {
      for (const key of asked) {
        const { anyOf, noneOf } = createAccess(config).where(key);
        expect([...anyOf, ...noneOf].flatMap(Object.values)).not.toContainEqual([]);
        expect(rows.map((row) => anyOf.some(meets(row)) && !noneOf.some(meets(row)))).toEqual(
          rows.map((row) => modelAllows(config, key, row)),
        );
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('without conditions, the explanations and the JSON are those of createPermissions', () => {
  fc.assert(
    fc.property(configs(fc.nat(), false), keys, (config, asked) => {
      const [access, permissions] = [createAccess(config), createPermissions(config)];
      expect(asked.map(access.explain)).toStrictEqual(asked.map(permissions.explain));
      expect(JSON.stringify(access)).toBe(JSON.stringify(permissions));
    }),
    { seed: 3, numRuns: 500 },
  );
});
