import { expect, test } from '@typefit/demo-kit/test';
import {
  buttonOf,
  ENTER,
  expectStep,
  fillAccount,
  fillRest,
  inputOf,
  keys,
  summaryOf,
  TAB,
} from './order-page.js';

test('a name that could not be checked is tried again', async ({
  context,
  expectedErrors,
  page,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await page.goto('/');
  await context.setOffline(true);
  await inputOf(page, 'User name').focus();
  await keys(page, 'offline', TAB, 'a@example.com', TAB, 'long enough', TAB, 'long enough', ENTER);
  // The error may show since the typing. Only the focus tells that Enter's own check has failed.
  await expect(inputOf(page, 'User name')).toBeFocused();
  await expect(summaryOf(page)).toHaveText([/^User name: .*not be checked/]);
  await context.setOffline(false);
  await buttonOf(page, 'Continue').click();
  await expectStep(page, 'Items');
});

test('a slow order is sent once, and a retry after a lost reply gets its receipt', async ({
  expectedErrors,
  page,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await fillAccount(page, 'patient');
  await fillRest(page);
  const held = [];
  await page.route('**/api/v2/orders', (route) => held.push(route));

  await buttonOf(page, 'Back').click();
  await buttonOf(page, 'Continue').dblclick({ delay: 50 });
  await buttonOf(page, 'Place order').press('Enter');
  await keys(page, ENTER, TAB, ENTER, TAB, ENTER);
  await expect(buttonOf(page, 'Sending…')).toBeVisible();
  await expect.poll(() => held.length).toBe(1);

  const { number } = await (await held[0].fetch()).json();
  await held[0].abort();
  await expect(page.getByText('could not be sent')).toBeVisible();
  expect(held).toHaveLength(1);
  await page.unrouteAll();
  await buttonOf(page, 'Place order').click();
  await expect(page.getByText(`Order ${number} is placed for patient`)).toBeVisible();
});
