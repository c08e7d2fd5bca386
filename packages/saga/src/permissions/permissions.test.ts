import { expect, test } from 'vitest';
import { createSagaStore, outcomeOf } from '../effect/store.fixture.js';
import {
  all,
  createAccess,
  getPermissions,
  requirePermission,
  waitForPermission,
} from '../index.js';
import { countedPermissions } from './permissions.fixture.js';

const reader = { context: { permissions: countedPermissions(['read']) } };

test('getPermissions answers in the shape of the question', async () => {
  expect(await outcomeOf(getPermissions('read'), reader)).toBe(true);
  expect(await outcomeOf(getPermissions(['read', 'write']), reader)).toEqual([true, false]);
  expect(await outcomeOf(getPermissions({ can: 'write' }), reader)).toEqual({ can: false });
});

test('requirePermission throws unless the key is allowed', async () => {
  await expect(outcomeOf(requirePermission('read'), reader)).resolves.toBeUndefined();
  await expect(outcomeOf(requirePermission('write'), reader)).rejects.toMatchObject({
    code: 'permission-denied',
  });
});

test('waitForPermission resumes on a grant, and leaves no subscription', () => {
  const permissions = countedPermissions(['read']);
  const { start } = createSagaStore({ context: { permissions } });
  const tasks = ['read', 'write', 'purge'].map((key) => start(waitForPermission(key)));
  const running = () => tasks.map((task) => task.isRunning());

  permissions.update({ grants: ['other'] });
  expect(running()).toEqual([false, true, true]);
  permissions.update({ grants: ['write'] });
  expect([running(), permissions.subscriptions]).toEqual([[false, false, true], 1]);
  tasks[2].cancel();
  expect(permissions.subscriptions).toBe(0);
});

test.each([getPermissions, requirePermission, waitForPermission])(
  'without permissions in the context, effect %# says where they go',
  async (effect) => {
    await expect(outcomeOf(effect('read'))).rejects.toMatchObject({
      code: 'missing-permissions',
      message: expect.stringContaining('context: { permissions }'),
    });
  },
);

test('both ask about a record, and still take the index from map', async () => {
  const permissions = createAccess({
    conditions: { own: { authorId: { user: 'id' } } },
    policy: { author: { grants: ['read'], grantsIf: { own: ['edit'] } } },
  }).forUser({ roles: ['author'], user: { id: 7 } });
  const ask = (effect) => outcomeOf(effect, { context: { permissions } });

  expect(await ask(getPermissions(['edit'], { on: { authorId: 7 } }))).toEqual([true]);
  expect(await ask(all(['read', 'edit'].map(getPermissions)))).toEqual([true, false]);
  await ask(requirePermission('edit', { on: { authorId: 7 } }));
  await ask(all(['read', 'read'].map(requirePermission)));
  await expect(ask(requirePermission('edit', { on: { authorId: 8 } }))).rejects.toMatchObject({
    code: 'permission-denied',
  });
  await expect(ask(requirePermission('edit', { authorId: 7 }))).rejects.toMatchObject({
    code: 'invalid-argument',
  });
});
