import type { Issue } from '@typefit/form';
import type { Hono } from 'hono';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createAccounts } from './accounts.js';
import { createOrderApi } from './api.js';

type Entries = Record<string, string | File>;

const ORDER: Entries = {
  userName: 'studio',
  email: 'orders@example.com',
  password: 'long enough',
  confirm: 'long enough',
  'lines.0.product': 'Pen',
  'lines.0.quantity': '2',
  'lines.0.price': '€1.50',
  delivery: 'pickup',
  'payment.method': 'card',
  'payment.cardNumber': '4242 4242-4242\u00a04242',
  terms: 'true',
};

const fileOf = (name: string, size: number): File => new File([new Uint8Array(size)], name);

let api: Hono;
beforeEach(() => {
  api = createOrderApi(createAccounts());
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

async function post(changes: Entries, headers: Record<string, string> = {}): Promise<Response> {
  const body = new FormData();
  for (const [name, value] of Object.entries({ ...ORDER, ...changes })) body.append(name, value);
  // As bytes, because Node's FormData stream throws when a server stops reading it early.
  const encoded = new Response(body);
  return api.request('/api/v2/orders', {
    method: 'POST',
    headers: { ...Object.fromEntries(encoded.headers), authorization: 'Bearer buyer', ...headers },
    body: await encoded.arrayBuffer(),
  });
}

async function codesOf(response: Response): Promise<string[]> {
  const { issues = [] }: { issues?: Issue[] } = await response.json();
  return issues.map(({ path, code }) => `${path.join('.')}: ${code}`);
}

test('the receipt names the file, and only the end of the card number', async () => {
  const response = await post({ attachment: fileOf('order.pdf', 2_000_000) });
  expect(response.status).toBe(201);
  expect(await response.json()).toEqual({
    number: 1001,
    userName: 'studio',
    total: 3,
    payment: { method: 'card', ending: '4242' },
    attachment: { name: 'order.pdf', size: 2_000_000 },
  });
});

test.each<[string, Entries]>([
  ['userName: isNameFree', { userName: 'Admin' }],
  ['confirm: passwordsMatch', { confirm: 'other' }],
  ['lines.0.price: invalid', { 'lines.0.price': '$2' }],
  [
    'lines.1.product: uniqueBy',
    { 'lines.1.product': ' Pen ', 'lines.1.quantity': '1', 'lines.1.price': '1' },
  ],
  ['attachment: maxSize', { attachment: fileOf('order.pdf', 2_000_001) }],
  ['attachment: hasType', { attachment: fileOf('order.txt', 1) }],
  ['payment.method: required', { 'payment.method': '' }],
  ['payment.cardNumber: isCardNumber', { 'payment.cardNumber': '4242 4242 4242 4241' }],
])('it refuses with %s', async (expected, changes) => {
  const response = await post(changes);
  expect([response.status, ...(await codesOf(response))]).toEqual([422, expected]);
});

test("an invoice needs no card, and only a manager's discount counts", async () => {
  const changes = { 'payment.method': 'invoice', 'payment.cardNumber': 'x', discount: '50' };
  expect(await (await post(changes)).json()).toMatchObject({ total: 3 });
  const managers = await post({ ...changes, userName: 'two' }, { authorization: 'Bearer manager' });
  expect(await managers.json()).toMatchObject({ total: 1.5, payment: { method: 'invoice' } });
});

test("it answers in the body's language, or else in English", async () => {
  const issuesIn = async (locale: string): Promise<Issue[]> => {
    const changes = { userName: 'admin', 'lines.0.quantity': '0' };
    return (await (await post(changes, { 'content-language': locale })).json()).issues;
  };
  expect(await issuesIn('de-CH')).toMatchObject([
    { label: 'Benutzername', message: 'Dieser Name ist vergeben.' },
    { label: 'Menge', message: expect.stringContaining('Geben Sie') },
  ]);
  expect((await issuesIn('fr'))[0]?.message).toBe('Ce nom est déjà pris.');
  expect((await issuesIn('ja'))[0]?.message).toBe('That name is taken.');
});

test.each(['Pacific/Honolulu', 'Pacific/Kiritimati'])(
  "a server in %s counts the shop's days",
  async (zone) => {
    vi.stubEnv('TZ', zone);
    // It is already 2 March in Berlin.
    vi.setSystemTime('2030-03-01T23:30Z');
    expect(await codesOf(await post({ date: '2030-03-02' }))).toEqual(['date: notBefore']);
    expect(await codesOf(await post({ date: '2031-03-03' }))).toEqual(['date: notAfter']);
    expect((await post({ date: '2030-03-03' })).status).toBe(201);
    expect((await post({ date: '2031-03-02', userName: 'two' })).status).toBe(201);
  },
);

test('a repeat with the same key gets the first receipt, and another key does not', async () => {
  const send = (key: string): Promise<Response> => post({}, { 'idempotency-key': key });
  const responses = [...(await Promise.all([send('one'), send('one')])), await send('one')];
  for (const response of responses) expect(await response.json()).toMatchObject({ number: 1001 });
  expect(await codesOf(await send('two'))).toEqual(['userName: isNameFree']);
});

test('of two orders that both found a name free, only one gets it', async () => {
  api = createOrderApi({ ...createAccounts(), isFree: async () => true });
  expect((await post({})).status).toBe(201);
  expect(await codesOf(await post({}))).toEqual(['userName: isNameFree']);
});

test('a request that is no order gets a status that says why', async () => {
  expect((await post({}, { authorization: 'Bearer owner' })).status).toBe(401);
  expect((await post({}, { 'content-type': 'application/json' })).status).toBe(415);
  expect((await post({}, { 'content-type': 'multipart/form-data; boundary=x' })).status).toBe(400);
  expect((await post({ attachment: fileOf('order.pdf', 4_000_000) })).status).toBe(413);
});
