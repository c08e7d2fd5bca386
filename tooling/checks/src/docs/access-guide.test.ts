import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { createAccess } from '@typefit/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { withScratchFiles } from '../workspace/scratch.js';
import { examplesIn } from './examples.js';

const COLUMNS = { authorId: 'author_id', status: 'status', isLocked: 'is_locked' };
const VALUES = { authorId: [7, 8], status: ['draft', "it's; --"], isLocked: [true, false] };
const NAMES = ['c0', 'c1', 'c2'];

const someOf = (names, make) =>
  fc.record(Object.fromEntries(names.map((name) => [name, make(name)])), { requiredKeys: [] });
const fields = Object.keys(COLUMNS);
const condition = someOf(fields, (field) =>
  fc.oneof(fc.subarray([...VALUES[field], null], { minLength: 1 }), fc.constant({ user: field })),
).filter((tests) => Object.keys(tests).length > 0);
const rules = fc.subarray(['post:edit']);

const configs = fc.record({
  conditions: fc.record(Object.fromEntries(NAMES.map((name) => [name, condition]))),
  policy: fc.record({
    role: fc.record({
      grants: rules,
      grantsIf: someOf(NAMES, () => fc.constant(['post:*'])),
      deniesIf: someOf(NAMES, () => rules),
    }),
  }),
  roles: fc.constant(['role']),
  user: someOf(fields, (field) => fc.subarray(VALUES[field])),
});

test("the guide's SQL returns what filter does, NULL included", async () => {
  const { name, code } = examplesIn('docs/access-guide.md').find((example) =>
    example.code.includes('export function toSql'),
  );
  const { toSql } = await withScratchFiles(
    { [name]: code },
    (folder) => import(join(folder, name)),
  );
  const database = new PGlite();
  onTestFinished(() => database.close());
  await database.query(
    `create table posts as select row_number() over () as id, *
     from unnest(array[7, 8, 9, null]) as author_id,
          unnest(array['draft', 'it''s; --', null]) as status,
          unnest(array[true, false, null]) as is_locked`,
  );
  const select = 'select id, author_id as "authorId", status, is_locked as "isLocked" from posts';
  const { rows: posts } = await database.query(`${select} order by id`);
  expect(posts).toHaveLength(36);

  await fc.assert(
    fc.asyncProperty(configs, async (config) => {
      const { filter, where } = createAccess(config);
      const values = [1];
      const allowed = toSql(where('post:edit'), COLUMNS, values);
      const sql = `${select} where ${allowed} and id <> $1 order by id`;
      expect((await database.query(sql, values)).rows).toEqual(filter('post:edit', posts.slice(1)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
