import { createPermissions } from '@typefit/core';

type Key = 'post:read' | 'post:edit' | 'post:purge';

const { getPermissions } = createPermissions<Key>({
  grants: ['post:*'],
  denies: ['post:purge'],
});

// One key gives a boolean, and a list gives a tuple.
// Misspell a key to see the error.
const canRead = getPermissions('post:read');
const answers = getPermissions(['post:edit', 'post:purge']);

console.log(canRead, answers);
