import { expectTypeOf, test } from 'vitest';
import {
  createAccess,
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

test('permissionsFor checks the record too', () => {
  type Post = { authorId: number };
  const app = permissionsFor<Key, Post>();
  expectTypeOf(app.usePermissions(['post:edit'], { on: { authorId: 7 } })).toEqualTypeOf<
    [boolean]
  >();
  <app.PermissionsProvider permissions={createAccess<Key, Post>()} isLoading>
    <app.Can permission="post:edit" on={undefined} loading="…" />
  </app.PermissionsProvider>;
  <PermissionsProvider permissions={createAccess<Key, Post>()} />;
  // @ts-expect-error another kind of record
  <app.Can permission="post:edit" on={{ id: 7 }} />;
  // @ts-expect-error the record belongs in `on`
  app.usePermissions('post:edit', { authorId: 7 });
});
