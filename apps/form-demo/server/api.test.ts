import { expect, test } from 'vitest';
import { createAccounts } from './accounts.js';
import { createOrderApi } from './api.js';

test('of two orders that both found a name free, only one gets it', async () => {
  const api = createOrderApi({ ...createAccounts(), isFree: async () => true });
  const post = (userName) =>
    api.request('/api/orders', {
      method: 'POST',
      headers: { authorization: 'Bearer buyer', 'content-type': 'application/json' },
      body: JSON.stringify({
        userName,
        email: 'ada@example.com',
        password: 'long enough',
        confirm: 'long enough',
        lines: [{ product: 'Pen', quantity: 3, price: 0.1 }],
        delivery: 'pickup',
        terms: true,
      }),
    });

  const [first, second] = [await post('ada'), await post('ADA')];
  expect([first.status, second.status]).toEqual([201, 422]);
  expect(await first.json()).toEqual({ number: 1001, userName: 'ada', total: 0.3 });
  expect((await second.json()).issues).toMatchObject([{ path: ['userName'] }]);
});
