import { expect, expectAccessible, test } from '@typefit/demo-kit/test';

const NAMES = ['Frankfurt', 'Virginia', 'Singapore'];

const endpointOf = (page, name) => page.getByRole('group', { name });
const countOf = (page, stage) => page.locator(`dt:text-is("${stage}") + dd`);
const logOf = (page) => page.getByRole('region', { name: 'Log' });
const shareOf = (page, name) =>
  page
    .getByRole('region', { name: 'Share of jobs' })
    .getByRole('listitem')
    .filter({ hasText: name });

async function setHealth(page, name, health) {
  const saved = page.waitForResponse(`**/endpoints/${name.toLowerCase()}`);
  await endpointOf(page, name).getByLabel('Health').selectOption(health);
  await saved;
}

async function zeroWeights(page, names) {
  for (const name of names) await endpointOf(page, name).getByLabel('Weight').press('Home');
}

test.beforeEach(async ({ page, request }) => {
  for (const name of NAMES) {
    await request.put(`/api/endpoints/${name.toLowerCase()}`, { data: { health: 'healthy' } });
  }
  await Promise.all([page.waitForResponse('**/endpoints'), page.goto('/')]);
});

test('with an endpoint broken, every job still finishes', async ({ page, expectedErrors }) => {
  expectedErrors.push(/^Failed to load resource: the server responded with a status of 503 /);
  // At 10 to 1, the chance that no job tries Frankfurt first is below one in ten billion.
  await endpointOf(page, 'Frankfurt').getByLabel('Weight').press('End');
  await endpointOf(page, 'Virginia').getByLabel('Weight').fill('1');
  await zeroWeights(page, ['Singapore']);
  await expect(shareOf(page, 'Frankfurt')).toContainText('91% expected');
  await setHealth(page, 'Frankfurt', 'Broken');

  await page.getByRole('button', { name: 'Send 10 jobs' }).press('Enter');
  await expect(countOf(page, 'done')).toHaveText('10');
  await expect(page.getByRole('region', { name: 'Dispatch' })).toContainText('succeeded');
  await expect(logOf(page)).toContainText('Frankfurt is out of service.');
  await expect(shareOf(page, 'Virginia')).toContainText('100% expected100% observed');
  await expectAccessible(page);

  await page.reload();
  await expect(endpointOf(page, 'Frankfurt').getByLabel('Health')).toHaveValue('broken');
});

test('revoking the permission stops the runs, and granting it resumes', async ({ page }) => {
  const requests = { sent: 0, open: 0 };
  for (const name of NAMES) await setHealth(page, name, 'Slow');
  page.on('request', () =>
    Object.assign(requests, { sent: requests.sent + 1, open: requests.open + 1 }),
  );
  page.on('requestfailed', () => requests.open--);

  await page.getByLabel('Keep sending').press('Space');
  await expect(countOf(page, 'running')).not.toHaveText(/^[01]$/);
  await page.getByLabel('Permission to send').press('Space');
  await expect(countOf(page, 'running')).toHaveText('0');
  await expect(countOf(page, 'cancelled')).not.toHaveText('0');
  await expect(logOf(page)).toContainText('lacks the permission');
  await expect.poll(() => requests.open).toBe(0);

  const { sent } = requests;
  await page.getByRole('button', { name: 'Send 10 jobs' }).click();
  await expectAccessible(page);
  expect(requests.sent).toBe(sent);

  await page.getByLabel('Permission to send').press('Space');
  await expect(countOf(page, 'running')).not.toHaveText('0');
  await page.getByRole('button', { name: 'Cancel all' }).click();
  await expect(countOf(page, 'running')).toHaveText('0');
  await expect(page.getByLabel('Keep sending')).not.toBeChecked();
});

test('a slow job is retried, and one job can be cancelled alone', async ({ page }) => {
  await zeroWeights(page, ['Virginia', 'Singapore']);
  await setHealth(page, 'Frankfurt', 'Slow');
  await page.getByRole('button', { name: 'Send 10 jobs' }).click();
  await page.getByRole('button', { name: 'Cancel job 2' }).press('Enter');
  await expect(page.getByRole('list', { name: 'Recent jobs' })).toBeFocused();
  await expect(logOf(page)).toContainText('Job 2: stopped waiting for Frankfurt.');
  await expect(logOf(page)).toContainText('Job 1, after attempt 1: job took longer than 1500 ms.');

  await setHealth(page, 'Frankfurt', 'Healthy');
  await expect(countOf(page, 'done')).toHaveText('9');
  await expect(countOf(page, 'cancelled')).toHaveText('1');
});

test('with no weight anywhere, a job fails at once and says why', async ({ page }) => {
  await zeroWeights(page, NAMES);
  await page.getByRole('button', { name: 'Send 10 jobs' }).click();
  await expect(logOf(page)).toContainText('Job 1 failed: No item has weight.');
  await expect(logOf(page)).not.toContainText('retry');
});
