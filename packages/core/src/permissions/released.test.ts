// Users store this JSON. A failure here is a broken promise: mend the code, and never the text.
import { expect, test } from 'vitest';
import { createPermissions } from '../index.js';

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

test('stored permissions open whole, with the same answers', () => {
  const permissions = createPermissions(JSON.parse(stored));
  expect(permissions.toJSON()).toEqual(JSON.parse(stored));
  expect(permissions.hasAll(['user:read', 'doc:7:read', 'post:7:edit', 'billing:read'])).toBe(true);
  expect(permissions.hasAny(['post:purge', 'doc:secret:read', 'post', 'billing:pay'])).toBe(false);
});
