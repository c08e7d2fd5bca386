import { expect, test } from '@typefit/demo-kit/test';

const line = { product: 'Pen', quantity: '2', price: '1,5' };
const order = {
  userName: 'nobody',
  email: 'ada@example.com',
  password: 'long enough',
  confirm: 'long enough',
  lines: [line],
  delivery: 'pickup',
  terms: true,
};

function post(request, changes, { role = 'buyer', locale = 'en' } = {}) {
  const headers = { authorization: `Bearer ${role}`, 'content-language': locale };
  return request.post('/api/orders', { headers, data: { ...order, ...changes } });
}

const rejected = [
  [{ userName: 'Admin' }, 'userName: invalid'],
  [{ email: 'ada@example' }, 'email: isEmail'],
  [{ confirm: 'other' }, 'confirm: invalid'],
  [{ lines: [] }, 'lines: minLength'],
  [{ lines: [{ ...line, price: '' }] }, 'lines.0.price: required'],
  [{ lines: [{ ...line, quantity: 1.5 }] }, 'lines.0.quantity: isInteger'],
  [{ delivery: 'courier' }, 'address: required'],
  [{ date: '4.3.2030' }, 'date: ambiguous'],
  [{ terms: 'no' }, 'terms: isTrue'],
];

test('the endpoint rejects what the page would have', async ({ request }) => {
  for (const [changes, expected] of rejected) {
    const response = await post(request, changes);
    const { issues } = await response.json();
    const found = issues.map(({ path, code }) => `${path.join('.')}: ${code}`);
    expect([response.status(), ...found]).toEqual([422, expected]);
  }
  expect((await post(request, {}, { role: 'owner' })).status()).toBe(401);
});

test("it reads the body's locale, and only a manager's discount", async ({ request }) => {
  const totalOf = async (...args) => (await (await post(request, ...args)).json()).total;
  expect(await totalOf({ userName: 'one', discount: 50 })).toBe(3);
  expect(await totalOf({ userName: 'two', discount: 50 }, { role: 'manager' })).toBe(1.5);
  const lines = [{ ...line, price: '1.000' }];
  expect(await totalOf({ userName: 'three', lines }, { locale: 'de' })).toBe(2000);
});
