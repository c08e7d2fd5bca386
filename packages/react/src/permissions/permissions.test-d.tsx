import { expectTypeOf, test } from 'vitest';
import {
  createPermissions,
  PermissionsProvider,
  permissionsFor,
  usePermissions,
} from '../index.js';

type Key = 'post:read' | 'post:edit';
const permissions = createPermissions<Key>();

test('the answer has the shape of the question', () => {
  expectTypeOf(usePermissions('a')).toEqualTypeOf<boolean>();
  expectTypeOf(usePermissions(['a', 'b'])).toEqualTypeOf<[boolean, boolean]>();
  expectTypeOf(usePermissions({ canA: 'a' })).toEqualTypeOf<{ canA: boolean }>();
  expectTypeOf(<PermissionsProvider permissions={permissions} />).toBeObject();
});

test("permissionsFor checks the app's keys", () => {
  const app = permissionsFor<Key>();
  expectTypeOf(app.usePermissions(['post:read'])).toEqualTypeOf<[boolean]>();
  <app.PermissionsProvider permissions={permissions}>
    <app.Can permission={['post:read', 'post:edit']} />
  </app.PermissionsProvider>;
  // @ts-expect-error misspelt
  app.usePermissions({ canRead: 'post:raed' });
  // @ts-expect-error misspelt
  <app.Can permission="post:raed" />;
  // @ts-expect-error another app's keys
  <app.PermissionsProvider permissions={createPermissions<'user:read'>()} />;
});
