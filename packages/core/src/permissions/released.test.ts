// Users store this JSON. A failure here is a broken promise: mend the code, and never the text.
import { expect, test } from 'vitest';
import { createAccess, createPermissions } from '../index.js';

const stored = `{
  "policy": {
    "viewer": { "grants": ["user:read", "doc:*:read"] },
    "editor": { "inherits": ["viewer"], "grants": ["post:*"], "denies": ["post:purge"] },
    "owner": { "grants": ["*"] }
  },
  "roles": ["editor"],
  "grants": ["billing:read"],
  "denies": ["doc:secret:*"]
}`;

test.each([createPermissions, createAccess])('%o opens stored permissions whole', (create) => {
  const permissions = create(JSON.parse(stored));
  expect(JSON.stringify(permissions)).toBe(JSON.stringify(JSON.parse(stored)));
  expect(permissions.hasAll(['user:read', 'doc:7:read', 'post:7:edit', 'billing:read'])).toBe(true);
  expect(permissions.hasAny(['post:purge', 'doc:secret:read', 'post', 'billing:pay'])).toBe(false);
});

const storedAccess = `{
  "conditions": {
    "own": { "authorId": { "user": "id" }, "deletedAt": null },
    "frozen": { "status": ["locked", "archived"] }
  },
  "policy": { "author": { "grantsIf": { "own": ["post:*"] }, "deniesIf": { "frozen": ["post:edit"] } } },
  "roles": ["author"],
  "user": { "id": 7 }
}`;

test('stored conditions open whole, with the same answers', () => {
  const access = createAccess(JSON.parse(storedAccess));
  expect(access.toJSON()).toEqual(JSON.parse(storedAccess));
  expect(access.where('post:edit')).toEqual({
    anyOf: [{ authorId: [7], deletedAt: [null] }],
    noneOf: [{ status: ['locked', 'archived'] }],
  });
});
