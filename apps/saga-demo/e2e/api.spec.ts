import { expect, test } from '@typefit/demo-kit/test';

const refusals = [
  ['PUT', '/oslo', '{"health":"slow"}', 404, 'one of frankfurt'],
  ['PUT', '/__proto__', '{"health":"slow"}', 404, 'one of frankfurt'],
  ['PUT', '/virginia', '{"health":"ill"}', 400, 'one of healthy'],
  ['PUT', '/virginia', '{"health":"slow","for":1}', 400, 'must be { "health" }'],
  ['PUT', '/virginia', '{"health":', 400, 'not valid JSON'],
  ['POST', '/oslo/jobs', '{"job":1}', 404, 'one of frankfurt'],
  ['POST', '/virginia/jobs', '{"job":1.5}', 400, 'whole number'],
  ['POST', '/virginia/jobs', 'null', 400, 'must be { "job" }'],
  ['POST', '/virginia/jobs', `{"job":${'1'.repeat(300)}}`, 413, 'at most 256 bytes'],
  ['POST', '/virginia/jobs', '{"job":1}', 415, 'application/json', 'text/plain'],
];

test('the endpoints refuse a bad request by its cause, and stay as they were', async ({
  request,
}) => {
  const healths = async () => (await request.get('/api/endpoints')).json();
  const before = await healths();
  for (const [method, path, body, status, cause, type = 'application/json'] of refusals) {
    const options = { method, data: Buffer.from(body), headers: { 'content-type': type } };
    const response = await request.fetch(`/api/endpoints${path}`, options);
    expect.soft(response.status(), `${path} ${body}`).toBe(status);
    expect.soft((await response.json()).message).toContain(cause);
  }
  expect(await healths()).toEqual(before);
});
