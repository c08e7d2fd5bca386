import { createMongoAbility } from '@casl/ability';
import { createPermissions } from '@typefit/core';
import { ALIVE, scatter, times } from '../inputs.mjs';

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
