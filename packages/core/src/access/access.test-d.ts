import { expectTypeOf, test } from 'vitest';
import {
  type Access,
  type AccessRule,
  type ConditionValue,
  createAccess,
  type Permissions,
} from '../index.js';

type Key = `post:${'read' | 'edit'}` | `doc:${string}:share`;
interface Post {
  authorId: number;
  status: 'draft' | 'published';
  isLocked?: boolean;
  deletedAt: Date | null;
}
declare const post: Post;

const access = createAccess<Key, Post>({
  conditions: {
    own: { authorId: { user: 'id' }, deletedAt: null },
    live: { status: ['published'], isLocked: false },
  },
  policy: { author: { grantsIf: { own: ['post:*'] }, deniesIf: { live: ['*:edit'] } } },
});

test('answers have the shape of the question, and records keep their type', () => {
  const mine = access.forUser({ roles: ['author'], user: { id: 7, born: new Date() } });
  expectTypeOf(mine).toEqualTypeOf<Access<Key, Post>>();
  expectTypeOf(mine.on(post).getPermissions(['post:read', 'post:edit'])).toEqualTypeOf<
    [boolean, boolean]
  >();
  expectTypeOf(mine.on(null).explain('post:read').condition).toEqualTypeOf<string | undefined>();
  expectTypeOf(mine.filter('post:read', [post])).toEqualTypeOf<Post[]>();
  expectTypeOf(mine.filter('post:read', [{ ...post, title: '' }])).items.toHaveProperty('title');
  expectTypeOf(mine.where('post:read').anyOf.map(({ authorId }) => authorId)).toEqualTypeOf<
    (ConditionValue[] | undefined)[]
  >();
  expectTypeOf(createAccess<Key, Post>(mine.toJSON())).toEqualTypeOf<Access<Key, Post>>();
});

test('it fits wherever permissions do', () => {
  expectTypeOf(access).toExtend<Permissions<Key>>();
  expectTypeOf(access).toExtend<Permissions>();
  expectTypeOf(access).toExtend<Access>();
  <Each extends string>(keys: Each[]) => createAccess<Each>({ grants: [...keys, '*'] });
  const widen = <Each extends string>(given: Access<Each>): Permissions<Each> => given;
  expectTypeOf(widen(createAccess<Key>())).toEqualTypeOf<Permissions<Key>>();
});

test('both type arguments are optional', () => {
  const loose = createAccess({ conditions: { any: { a: 1, b: [null, 'b'] } }, grants: ['x:*'] });
  expectTypeOf(loose).toEqualTypeOf<Access>();
  expectTypeOf(loose.on({ other: 1 }).getPermissions('x')).toEqualTypeOf<boolean>();
  expectTypeOf(loose.filter('x', [post])).toEqualTypeOf<Post[]>();
  // @ts-expect-error no value to compare
  createAccess({ conditions: { any: { a: new Date() } } });
  // @ts-expect-error an id is no record
  loose.on(7);
});

test('a record type checks conditions, over every kind of record', () => {
  type Either = { kind: 'post'; authorId: number } | { kind: 'note'; isPrivate: boolean };
  createAccess<Key, Either>({ conditions: { a: { kind: 'note', isPrivate: true } } });
  // @ts-expect-error no such kind
  createAccess<Key, Either>({ conditions: { a: { kind: 'page' } } });
  // @ts-expect-error misspelt
  access.update({ conditions: { own: { status: 'draft', autorId: { user: 'id' } } } });
  // @ts-expect-error not one of its values
  access.update({ conditions: { live: { status: ['publsihed'] } } });
  // @ts-expect-error a Date cannot be compared
  access.update({ conditions: { gone: { deletedAt: { user: 'id' } } } });
  // @ts-expect-error another kind of record
  access.on({ id: 1 });
  // @ts-expect-error only in a role
  access.forUser({ grantsIf: { own: ['post:read'] } });
});

test('a wildcard must cover a key', () => {
  access.update({ grants: ['*', '*:*', 'post:*', '*:read', 'doc:*', 'doc:*:share', '*:7:*'] });
  // @ts-expect-error misspelt
  access.update({ denies: ['pots:*'] });
  // @ts-expect-error too long
  access.update({ denies: ['post:read:*'] });
  // @ts-expect-error misspelt after the wildcard
  access.update({ policy: { a: { deniesIf: { own: ['doc:*:shaer'] } } } });
  // @ts-expect-error a wildcard is no question
  access.where('post:*');
  expectTypeOf<'a:*:c:d:e:f:g:*'>().toExtend<AccessRule<'a:b:c:d:e:f:g:h'>>();
  expectTypeOf<'a:*:x:d:e:f:g:h'>().not.toExtend<AccessRule<'a:b:c:d:e:f:g:h'>>();
});
