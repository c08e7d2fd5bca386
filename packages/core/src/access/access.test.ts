import { expectRefusal } from '@typefit/testing/refusal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createAccess, createPermissions } from '../index.js';

const config = () => ({
  conditions: {
    own: { authorId: { user: 'id' } },
    live: { status: ['published', 'pinned'] },
    locked: { isLocked: true },
  },
  policy: {
    reader: { grantsIf: { live: ['post:read'] } },
    author: {
      inherits: ['reader'],
      grantsIf: { own: ['post:*'] },
      deniesIf: { locked: ['post:edit'] },
    },
  },
});
const author = (user = { id: 7 }) => createAccess(config()).forUser({ roles: ['author'], user });
const post = (fields) => ({ authorId: 7, status: 'draft', isLocked: false, ...fields });

/** Whether the condition holds for the record, does not, or cannot be decided. */
function outcomeOf(condition, record, user) {
  const role = { grants: ['kept'], grantsIf: { it: ['given'] }, deniesIf: { it: ['kept'] } };
  const access = createAccess({ conditions: { it: condition }, policy: { role } });
  const mine = access.forUser({ roles: ['role'], user });
  const [given, kept] = mine.on(record).getPermissions(['given', 'kept']);
  return given ? 'holds' : kept ? 'differs' : 'undecided';
}

describe('conditions', () => {
  test('a view has every question, also destructured', () => {
    const { getPermissions, hasAll, hasAny, assert, explain } = author().on(
      post({ isLocked: true }),
    );
    const keys = ['post:edit', 'post:purge'];
    expect([getPermissions(keys), hasAll(keys), hasAny(keys)]).toEqual([
      [false, true],
      false,
      true,
    ]);
    expectRefusal(() => assert('post:edit'), 'permission-denied', '"post:edit"');
    expect([...keys, 'other'].map(explain)).toStrictEqual([
      { allowed: false, rule: 'post:edit', role: 'author', condition: 'locked' },
      { allowed: true, rule: 'post:*', role: 'author', condition: 'own' },
      { allowed: false },
    ]);
  });

  const id = { user: 'id' };
  test.each([
    [{ a: 7 }, undefined, {}, 'undecided'],
    [{ a: null }, null, {}, 'undecided'],
    [{ a: null }, {}, {}, 'undecided'],
    [{ a: null }, { a: null }, {}, 'holds'],
    [{ a: null }, { a: new Date() }, {}, 'differs'],
    [{ a: [null, 'x'] }, { a: new Date() }, {}, 'undecided'],
    [{ a: 7 }, { a: null }, {}, 'differs'],
    [{ a: 7 }, { a: '7' }, {}, 'undecided'],
    [{ a: 7 }, { a: Number.NaN }, {}, 'undecided'],
    [{ a: true }, { a: 1 }, {}, 'undecided'],
    [{ a: 7, b: 8 }, { a: 7 }, {}, 'undecided'],
    [{ a: 7, b: 8 }, { b: 9 }, {}, 'differs'],
    [{ a: id }, {}, {}, 'undecided'],
    [{ a: id }, { a: null }, { id: null }, 'undecided'],
    [{ a: id }, { a: 7 }, null, 'undecided'],
    [{ a: id, b: 8 }, { b: 9 }, undefined, 'differs'],
    [{ a: id }, { a: 0 }, { id: 0 }, 'holds'],
    [{ a: id }, { a: 7 }, { id: [6, 7] }, 'holds'],
    [{ a: id }, { a: 7 }, { id: [] }, 'differs'],
    [{ a: id }, {}, { id: [] }, 'undecided'],
    [{ constructor: null }, new (class {})(), {}, 'undecided'],
    [{ a: { user: 'toString' } }, { a: 7 }, {}, 'undecided'],
  ])('%j on %j for %j %s', (condition, record, user, outcome) => {
    expect(outcomeOf(condition, record, user)).toBe(outcome);
  });

  test("a class's getters count, and a polluted Object.prototype does not", () => {
    class Row {
      get id() {
        return 7;
      }
    }
    expect(outcomeOf({ id }, new Row(), new Row())).toBe('holds');
    Object.defineProperty(Object.prototype, 'ownerId', { value: 7, configurable: true });
    onTestFinished(() => delete Object.prototype.ownerId);
    expect(outcomeOf({ ownerId: 7 }, {})).toBe('undecided');
    expect(outcomeOf({ ownerId: 8 }, {})).toBe('undecided');
    expect(outcomeOf({ id: { user: 'ownerId' } }, { id: 7 }, {})).toBe('undecided');
    expect(outcomeOf({ ownerId: 7 }, { ownerId: 7 })).toBe('holds');
  });

  test.each([
    () => author().on(7),
    () => author().on([post()]),
    () => author().on(Promise.resolve(post())),
    () => author().filter('post:read', post()),
    () => author().filter('post:read', [7]),
    () => createAccess().filter(['post:read'], []),
    () => createAccess().where(undefined),
  ])('%s is refused', (action) => {
    expectRefusal(action, 'invalid-argument', 'but got');
  });
});

describe('the user', () => {
  test('is read once, and only what conditions name is kept', () => {
    const read = vi.fn(() => [7]);
    const user = Object.defineProperty({ email: 'a@b.c', born: new Date() }, 'id', { get: read });
    const mine = author(user);
    read.mock.results[0].value.push(8);
    mine.update({ grants: [] });
    expect(mine.toJSON().user).toEqual({ id: [7] });
    expect(read).toHaveBeenCalledOnce();
  });

  test.each(
    [7n, new Date(), {}, Number.NaN, Infinity, [[7]], [7, null], Array(1)].map((id) => [id]),
  )('an id of %s is refused', (id) =>
    expectRefusal(() => author({ id }), 'invalid-policy', 'The user\'s "id"'),
  );

  test('is replaced whole by update, and signed out by null; a view follows', () => {
    const mine = author();
    const view = mine.on(post());
    const answers = [{}, { user: { id: 8 } }, { user: { id: 7 } }, { user: null }].map(
      (changes) => {
        mine.update(changes);
        return view.getPermissions('post:edit');
      },
    );
    expect(answers).toEqual([true, false, true, false]);
  });
});

describe('forUser', () => {
  test('holds only what it is given', () => {
    const root = createAccess({ ...config(), roles: ['author'], grants: ['*'], user: { id: 7 } });
    expect(root.forUser({}).toJSON()).toEqual({
      ...config(),
      roles: [],
      grants: [],
      denies: [],
      user: null,
    });
    expect(
      root
        .forUser({ roles: ['author'] })
        .on(post())
        .getPermissions('post:edit'),
    ).toBe(false);
  });

  test("nothing that one request does changes another's answers", () => {
    const given = config();
    const root = createAccess(given);
    const listener = vi.fn();
    root.subscribe(listener);
    const roles = ['author'];
    const [first, second] = [7, 8].map((id) => root.forUser({ roles, user: { id } }));
    const before = JSON.stringify([second, second.where('post:read'), root]);

    roles.pop();
    given.conditions.live.status.push('draft');
    first.toJSON().policy.reader.grants = ['*'];
    for (let n = 0; n < 20; n++) {
      for (const clause of first.where('post:read').anyOf) Object.values(clause)[0].push('draft');
      first.on(post()).explain('post:edit').allowed = false;
    }
    expect(first.on(post()).getPermissions('post:edit')).toBe(true);
    first.update({ policy: { author: { grants: ['*'] } } });

    expect(JSON.stringify([second, second.where('post:read'), root])).toBe(before);
    expect(listener).not.toHaveBeenCalled();
    root.update({ policy: {} });
    expect(second.on(post({ authorId: 8 })).getPermissions('post:edit')).toBe(true);
  });

  test('its JSON, given to update, leaves nothing of the user before', () => {
    const { forUser } = createAccess(config());
    const page = forUser({ roles: ['author'], grants: ['a'], denies: ['b'], user: { id: 7 } });
    page.update(JSON.parse(JSON.stringify(forUser({}))));
    expect(page.toJSON()).toEqual(forUser({}).toJSON());
  });

  test('refuses an unknown role, unless that call ignores them', () => {
    const { forUser } = createAccess(config());
    const roles = ['retired', 'constructor', 'reader'];
    const mine = forUser({ roles, unknownRoles: 'ignore' });
    expect(mine.toJSON().roles).toEqual(['reader']);
    expectRefusal(() => mine.forUser({ roles }), 'invalid-policy', '"retired"');
  });

  test.each([
    [undefined, 'an object'],
    [{ role: ['reader'] }, '"role"'],
    [{ policy: {} }, '"policy"'],
    [{ roles: 'reader', unknownRoles: 'ignore' }, 'an array'],
    [{ roles: [null], unknownRoles: 'ignore' }, 'but got null'],
    [{ unknownRoles: true }, 'unknownRoles'],
    [{ denies: ['po*'] }, '"po*"'],
    [{ user: 7 }, 'user must be'],
  ])('refuses %j', (options, message) => {
    expectRefusal(() => author().forUser(options), 'invalid-policy', message);
  });
});

test('where gives one clause for each condition, and the plainest form of all or nothing', () => {
  const mine = author();
  expect(mine.where('post:edit')).toEqual({
    anyOf: [{ authorId: [7] }],
    noneOf: [{ isLocked: [true] }],
  });
  expect(author({}).where('post:edit')).toEqual({ anyOf: [], noneOf: [] });
  mine.update({ grants: ['*'], denies: ['post:purge'] });
  expect(mine.where('post:read')).toEqual({ anyOf: [{}], noneOf: [] });
  expect(['post:purge', 'post:*'].map((key) => mine.where(key).anyOf)).toEqual([[], []]);
});

const withCondition = (own) => ({ conditions: { ...config().conditions, own } });
const withRole = (idle) => ({ policy: { ...config().policy, idle } });

test.each([
  [withCondition({}), '"own" is empty'],
  [withCondition(undefined), 'condition "own"'],
  [withCondition(() => true), 'condition "own"'],
  [withCondition({ a: [] }), /"a" of condition "own" is empty/],
  [withCondition({ a: undefined }), /"a" of condition "own".*undefined/],
  [withCondition({ a: [1, Number.NaN] }), 'NaN'],
  [withCondition({ a: new Date() }), 'Date'],
  [withCondition({ a: { $in: [1] } }), '"$in"'],
  [withCondition({ a: { user: '' } }), "a user's property"],
  [withCondition({ a: [{ user: 'id' }] }), 'field "a"'],
  [withCondition({ a: 1, [Symbol('or')]: 1 }), 'Symbol(or)'],
  [withRole({ grantsIf: { onw: ['a'] } }), /grantsIf of role "idle".*"onw"/],
  [withRole({ deniesIf: { constructor: ['a'] } }), '"constructor"'],
  [withRole({ deniesIf: { own: undefined } }), 'an array'],
  [withRole({ deniesIf: { own: ['po*'] } }), /"own" in deniesIf of role "idle".*"po\*"/],
  [withRole({ deniesIf: ['a'] }), 'deniesIf of role "idle"'],
  [{ conditions: {} }, 'one of the conditions'],
  [{ conditions: null }, 'conditions must be'],
  [{ grantsIf: { own: ['a'] } }, '"grantsIf"'],
  [{ deniesIf: { own: ['a'] } }, '"deniesIf"'],
  [{ unknownRoles: 'ignore' }, '"unknownRoles"'],
  [{ roles: ['ghost'], user: { id: 8 } }, '"ghost"'],
])('the config %j is refused by name, and changes nothing', (changes, message) => {
  expectRefusal(() => createAccess({ ...config(), ...changes }), 'invalid-policy', message);
  const mine = author();
  const listener = vi.fn();
  mine.subscribe(listener);
  expectRefusal(() => mine.update(changes), 'invalid-policy', message);
  expect(mine.toJSON()).toEqual(author().toJSON());
  expect(listener).not.toHaveBeenCalled();
});

test('createPermissions points to createAccess', () => {
  expectRefusal(() => createPermissions(config()), 'invalid-policy', 'createAccess');
});

test('with no conditions, no user reaches the JSON', () => {
  const access = createAccess({ user: { id: 7 }, grants: ['a'] });
  access.update({ roles: [], grants: ['b'] });
  expect(JSON.stringify(access)).toBe('{"grants":["b"],"roles":[]}');
});
