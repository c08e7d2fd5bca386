import { expect, test } from 'vitest';
import { createAccounts } from './accounts.js';
import { createOrderApi } from './api.js';
import released from './v1-replies.fixture.json';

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

function post(body: string, headers: Record<string, string> = {}) {
  return createOrderApi(createAccounts()).request('/api/orders', {
    method: 'POST',
    headers: { authorization: 'Bearer buyer', 'content-type': 'application/json', ...headers },
    body,
  });
}

// The replies were recorded from the released API. Do not record them again to make a test pass.
test.each(released.exchanges)('$name is answered as released', async (exchange) => {
  const { changes, locale, status, reply } = exchange;
  const body = JSON.stringify({ ...released.order, ...changes });
  const response = await post(body, { 'content-language': locale });
  expect([response.status, await response.json()]).toEqual([status, reply]);
});

test('it keeps its small limit, its content type and its other routes', async () => {
  const tooLarge = await post(JSON.stringify({ address: 'x'.repeat(16_384) }));
  expect([tooLarge.status, await tooLarge.json()]).toEqual([
    413,
    { message: 'The body is too large. Send at most 16384 bytes.' },
  ]);
  expect((await post('{}', { 'content-type': 'multipart/form-data' })).status).toBe(415);
  expect((await post('{')).status).toBe(400);

  const api = createOrderApi(createAccounts());
  expect(await (await api.request('/api/user-names/Root')).json()).toEqual({ isFree: false });
  const unknown = await api.request('/api/other');
  expect([unknown.status, await unknown.json()]).toEqual([
    404,
    { message: 'There is no route GET /api/other.' },
  ]);
});
