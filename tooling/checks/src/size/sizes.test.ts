import { expect, test } from 'vitest';
import { gzippedSize, SIZE_BUDGETS } from './sizes.js';

test.each(SIZE_BUDGETS)('$name fits in $budget bytes', async ({ code, budget }) => {
  expect(await gzippedSize(code)).toBeLessThanOrEqual(budget);
});
