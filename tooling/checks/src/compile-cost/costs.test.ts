import { expect, test } from 'vitest';
import { COST_LIMITS, countInstantiations } from './costs.js';

test.each(COST_LIMITS)(
  '$name cost less than $factor times $against.name',
  async ({ code, against, factor }) => {
    const limit = factor * (await countInstantiations(against.code));
    expect(await countInstantiations(code)).toBeLessThan(limit);
  },
);
