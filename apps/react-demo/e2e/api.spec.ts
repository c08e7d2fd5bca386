import { expect, test } from '@typefit/demo-kit/test';
import { lockFolder } from '../server/database/folder-lock.js';

const draft = { to: 'design', title: 'Hello' };
const json = (body) => JSON.stringify({ ...draft, ...body });

const refusals = [
  ['GET ?limit=5', { token: 'design.owner' }, 401, 'Authorization'],
  ['GET ?limit=5&userId=platform', {}, 403, 'that of the signed-in user'],
  ['GET /events?userId=platform', {}, 403, 'that of the signed-in user'],
  ['POST ', { token: 'design.viewer', data: json() }, 403, 'notification:send'],
  ['POST /read?id=70', { token: 'design.viewer' }, 403, 'notification:mark'],
  ['POST /read-all', { token: 'design.viewer' }, 403, 'notification:mark'],
  ['POST /remove?id=70', { token: 'design.member' }, 403, 'notification:remove'],
  ['POST /remove?id=70&id=1', { token: 'design.member' }, 403, 'notification:remove'],
  ['POST /remove?id=1', { token: 'design.member' }, 404, 'no notification 1'],
  ['POST /remove?id=1', { token: 'design.viewer' }, 403, 'notification:remove'],
  ['POST /remove?id=1', {}, 404, 'no notification 1'],
  ['POST /read?id=1', {}, 404, 'no notification 1'],
  ['POST /read?id=99999999999', {}, 400, 'id must be a whole number'],
  ['POST /read', {}, 400, 'id is required'],
  ['POST /archive?id=70', { token: 'design.viewer' }, 403, 'notification:mark'],
  ['POST /archive?id=1', {}, 404, 'no notification 1'],
  ['POST /unread?id=1', {}, 404, 'no notification 1'],
  ['GET ?limit=0', {}, 400, 'limit must be a whole number from 1'],
  ['GET ?limit=5&read=yes', {}, 400, 'read must be true or false'],
  ['GET ?limit=5&category=%00', {}, 400, 'NUL'],
  ['GET ?limit=5&cursor=1;drop', {}, 400, 'cursor'],
  ['POST ', { data: Buffer.from('{"to":') }, 400, 'not valid JSON'],
  ['POST ', { data: 'null' }, 400, 'must be a JSON object'],
  ['POST ', { data: json({ title: ' ' }) }, 400, 'title must not be blank'],
  ['POST ', { data: json({ title: 1 }) }, 400, 'title must be text'],
  ['POST ', { data: json({ title: 'a'.repeat(121) }) }, 400, 'at most 120'],
  ['POST ', { data: json({ body: 'a\0' }) }, 400, 'NUL'],
  ['POST ', { data: json({ to: 'sales' }) }, 400, 'must be one of'],
  ['POST ', { data: json({ urgent: true }) }, 400, 'urgent is not a known field'],
  ['POST ', { data: json({ body: 'a'.repeat(20_000) }) }, 413, 'at most 16384 bytes'],
  ['POST ', { data: json(), type: 'text/plain' }, 415, 'application/json'],
  ['GET /nothing', {}, 404, 'no route'],
];

test('a bad request gets a 4xx that names the cause, and changes nothing', async ({ request }) => {
  function call(route, { token = 'design.admin', type = 'application/json', data } = {}) {
    const [method, path] = route.split(' ');
    const headers = { authorization: `Bearer ${token}`, 'content-type': type };
    return request.fetch(`/api/notifications${path}`, { method, headers, data });
  }
  const inbox = async () => (await call('GET ?limit=100')).json();

  const before = await inbox();
  for (const [route, options, status, cause] of refusals) {
    const response = await call(route, options);
    expect
      .soft([response.status(), await response.json()], route)
      .toEqual([status, { message: expect.stringContaining(cause) }]);
  }
  expect(await inbox()).toEqual(before);
});

test('a member may remove what their own team sent, and nothing else', async ({ request }) => {
  const post = (token, path, data) =>
    request.post(`/api/notifications${path}`, {
      headers: { authorization: `Bearer ${token}` },
      data,
    });
  const sent = async (token, to) => (await (await post(token, '', { to, title: 'Hi' })).json()).id;
  const remove = async (token, id) => (await post(token, `/remove?id=${id}`)).status();
  const own = await sent('design.admin', 'design');
  const received = await sent('support.member', 'design');

  expect(await remove('design.viewer', own)).toBe(403);
  expect(await remove('design.member', received)).toBe(403);
  expect(await remove('design.member', `${own}&id=${received}`)).toBe(400);
  expect(await remove('support.member', received)).toBe(404);
  expect(await remove('design.member', own)).toBe(204);
  expect(await remove('design.member', own)).toBe(404);
  expect(await remove('design.admin', received)).toBe(204);
});

test('a request under another host name is refused', async ({ request }) => {
  const response = await request.get('/', { headers: { host: 'demo.example' } });
  expect(response.status()).toBe(403);
});

test('a second process cannot claim the open database', async ({ server }) => {
  expect(await lockFolder(server.dataFolder)).toBe(false);
});
