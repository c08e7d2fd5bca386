import fc from 'fast-check';
import { expect, test } from 'vitest';
import { covers, joined } from './model.fixture.js';
import { createPermissions } from './permissions.js';

const rules = (maxLength) => fc.array(joined(4, 'a', 'b', '__proto__', '*'), { maxLength });
const key = fc.oneof(joined(4, 'a', 'b', '__proto__'), joined(4, 'a', 'a', 'b', '*', '', 'a '));

const names = ['r0', 'r1', 'r2', 'r3'];
const holder = (parents, candidates) =>
  fc.record({ [parents]: fc.subarray(candidates), grants: rules(4), denies: rules(1) });
// A role inherits only from earlier ones, so there is no cycle.
const policy = fc.record(
  Object.fromEntries(names.map((name, at) => [name, holder('inherits', names.slice(0, at))])),
);

function modelAllows(config, asked) {
  if (asked.split(':').some((part) => ['', '*'].includes(part) || part !== part.trim())) {
    return false;
  }
  const reach = (name) => [config.policy[name], ...config.policy[name].inherits.flatMap(reach)];
  const holders = [config, ...config.roles.flatMap(reach)];
  const matches = (kind) => holders.some((each) => each[kind].some((rule) => covers(rule, asked)));
  return matches('grants') && !matches('denies');
}

test('answers agree with a brute-force model, also after an update and through JSON', () => {
  const held = holder('roles', names);
  fc.assert(
    fc.property(policy, held, held, fc.array(key, { minLength: 10 }), (roles, was, now, keys) => {
      const permissions = createPermissions({ policy: roles, ...was });
      const model = (parts) => keys.map((each) => modelAllows({ policy: roles, ...parts }, each));
      expect(permissions.getPermissions(keys)).toEqual(model(was));

      permissions.update(now);
      const copy = createPermissions(JSON.parse(JSON.stringify(permissions)));
      expect(permissions.getPermissions(keys)).toEqual(model(now));
      expect(keys.map((each) => copy.explain(each).allowed)).toEqual(model(now));
    }),
    { seed: 1, numRuns: 500 },
  );
});
