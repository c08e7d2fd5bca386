import { createMongoAbility, subject as ofType } from '@casl/ability';
import { createAccess, createPermissions } from '@typefit/core';
import { ALIVE, scatter, times } from '../inputs/inputs.mjs';

const ACTIONS = ['read', 'edit', 'share', 'move', 'remove'];
const CHECKS = 1000;

// Every 25th rule allows any action on its subject, which CASL calls `manage`.
const rulesOf = (count, salt) =>
  times(count, (index) => ({
    subject: `doc${salt + Math.floor(index / 5)}`,
    action: index % 25 === 0 ? 'manage' : ACTIONS[index % 5],
  }));
const keyOf = ({ subject, action }) => `${subject}:${action.replace('manage', '*')}`;
const permissionsOf = (rules) => createPermissions({ grants: rules.map(keyOf) });
const policies = () => times(ALIVE, (salt) => rulesOf(5000, 50 * salt));

function bareChecker(rules) {
  const exact = new Set(rules.map(keyOf));
  const managed = new Set(
    rules.filter(({ action }) => action === 'manage').map((rule) => rule.subject),
  );
  return (key) => exact.has(key) || managed.has(key.slice(0, key.indexOf(':')));
}

// About three in four are allowed.
const questions = times(CHECKS, (index) => ({
  subject: `doc${scatter(index, 1300)}`,
  action: ACTIONS[scatter(-index, 5)],
}));
const keys = questions.map(keyOf);

/** Keys that no check has seen before, which only a wildcard allows. `join` makes them flat strings. */
function newKeys() {
  let count = 0;
  return (index) => [questions[index].subject, `action${count++}`].join(':');
}

const REQUESTS = 200;
const rulesByRole = Object.fromEntries(times(20, (at) => [`role${at}`, rulesOf(25, 5 * at)]));
// Each request asks about one subject of each of its two roles, and about one at random.
const requests = times(REQUESTS, (index) => {
  const held = [scatter(index, 20), scatter(-index - 1, 20)];
  const subjects = [...held.map((at) => 5 * at + scatter(index, 5)), scatter(index, 100)];
  const asked = subjects.map((at) => ({ subject: `doc${at}`, action: ACTIONS[(index + at) % 5] }));
  return { roles: held.map((at) => `role${at}`), asked, keys: asked.map(keyOf) };
});

const posts = times(CHECKS, (index) => ({
  authorId: scatter(index, ALIVE),
  status: ['draft', 'published', 'pinned', 'hidden'][scatter(-index, 4)],
  isLocked: index % 5 === 0,
}));

export const speed = [
  {
    name: '`getPermissions`, 5,000 rules, repeated keys',
    peer: '@casl/ability',
    target: 4,
    operations: CHECKS,
    contenders: {
      Typefit() {
        const users = policies().map(permissionsOf);
        return () => keys.map((key, index) => users[index & 3].getPermissions(key));
      },
      '@casl/ability'() {
        const users = policies().map((rules) => createMongoAbility(rules));
        return () =>
          questions.map(({ action, subject }, index) => users[index & 3].can(action, subject));
      },
      'hand-written'() {
        const users = policies().map((rules) => new Set(keys.filter(bareChecker(rules))));
        return () => keys.map((key, index) => users[index & 3].has(key));
      },
    },
  },
  {
    name: 'The same, keys never seen before',
    peer: '@casl/ability',
    target: 1,
    operations: CHECKS,
    contenders: {
      Typefit() {
        const users = policies().map(permissionsOf);
        const next = newKeys();
        return () => keys.map((_, index) => users[index & 3].getPermissions(next(index)));
      },
      '@casl/ability'() {
        const users = policies().map((rules) => createMongoAbility(rules));
        const next = newKeys();
        return () =>
          keys.map((_, index) => {
            const [subject, action] = next(index).split(':');
            return users[index & 3].can(action, subject);
          });
      },
      'hand-written'() {
        const users = policies().map(bareChecker);
        const next = newKeys();
        return () => keys.map((_, index) => users[index & 3](next(index)));
      },
    },
  },
  {
    name: "A request's permissions with `forUser`: 2 of 20 roles of 25 rules, 3 questions",
    peer: '@casl/ability',
    target: 5,
    operations: REQUESTS,
    contenders: {
      Typefit() {
        const policy = Object.fromEntries(
          Object.entries(rulesByRole).map(([name, rules]) => [name, { grants: rules.map(keyOf) }]),
        );
        const access = createAccess({ policy });
        return () =>
          requests.map(({ roles, keys }) => {
            const mine = access.forUser({ roles });
            return keys.map((key) => mine.getPermissions(key));
          });
      },
      '@casl/ability': () => () =>
        requests.map(({ roles: [first, second], asked }) => {
          const ability = createMongoAbility(rulesByRole[first].concat(rulesByRole[second]));
          return asked.map(({ action, subject }) => ability.can(action, subject));
        }),
    },
  },
  {
    name: '`on(record)` and one question, with 3 conditions',
    peer: '@casl/ability',
    target: 2,
    operations: CHECKS,
    contenders: {
      Typefit() {
        const access = createAccess({
          conditions: {
            own: { authorId: { user: 'id' } },
            live: { status: ['published', 'pinned'] },
            locked: { isLocked: true },
          },
          policy: {
            author: {
              grantsIf: { own: ['post:*'], live: ['post:edit'] },
              deniesIf: { locked: ['post:edit'] },
            },
          },
        });
        const users = times(ALIVE, (id) => access.forUser({ roles: ['author'], user: { id } }));
        return () =>
          posts.map((post, index) => users[index & 3].on(post).getPermissions('post:edit'));
      },
      '@casl/ability'() {
        const users = times(ALIVE, (id) =>
          createMongoAbility([
            { action: 'manage', subject: 'post', conditions: { authorId: id } },
            {
              action: 'edit',
              subject: 'post',
              conditions: { status: { $in: ['published', 'pinned'] } },
            },
            { action: 'edit', subject: 'post', conditions: { isLocked: true }, inverted: true },
          ]),
        );
        // Tagged beforehand, which is the quickest way for CASL.
        const tagged = posts.map((post) => ofType('post', { ...post }));
        return () => tagged.map((post, index) => users[index & 3].can('edit', post));
      },
    },
  },
];

export const growth = [
  {
    name: 'An uncached permission check, by rules',
    size: 5000,
    needs: 'constant',
    prepare(size) {
      const { explain } = permissionsOf(rulesOf(size, 0));
      return () => keys.map(explain);
    },
  },
  {
    name: 'Updating permissions, by rules',
    size: 5000,
    needs: 'linear',
    prepare(size) {
      const { update } = permissionsOf(rulesOf(size, 0));
      return () => update({ denies: ['doc1:read'] });
    },
  },
];

export const heap = [
  {
    name: 'A million distinct permission keys',
    maxBytes: 10e6,
    prepare() {
      const { getPermissions } = createPermissions({ grants: ['doc:*:read'] });
      return () => {
        let allowed = 0;
        for (let id = 0; id < 1e6; id++) allowed += getPermissions(`doc:${id}:read`);
        return allowed;
      };
    },
  },
];
