import { expect, test } from '@typefit/demo-kit/test';
import { buttonOf, inputOf, itemOf } from './order-page.js';

// As version 1.0 stored it, for a manager who typed in German.
const DRAFT = {
  version: 1,
  locale: 'de-DE',
  values: {
    userName: 'returning',
    email: 'orders@example.com',
    lines: [
      { product: 'Pen', quantity: '1.200', price: '2,5' },
      { product: 'Ink', quantity: '3', price: '1.000' },
    ],
    discount: '10',
    delivery: 'courier',
    address: '1 Main Street',
    date: '4.3.2030',
    terms: true,
  },
};

test('a draft of format version 1 opens whole', async ({ page }) => {
  await page.clock.setFixedTime('2030-01-01T12:00Z');
  await page.addInitScript(
    (text) => localStorage.setItem('typefit-order', text),
    JSON.stringify(DRAFT),
  );
  await page.goto('/');
  await inputOf(page, 'Role').selectOption('Manager');
  await inputOf(page, 'Password').fill('long enough');
  await inputOf(page, 'Repeat the password').fill('long enough');
  await buttonOf(page, 'Continue').click();
  await expect(inputOf(itemOf(page, 1), 'Quantity')).toHaveValue('1200');
  await buttonOf(page, 'Review').click();
  await page.getByLabel('By invoice').check();
  await buttonOf(page, 'Continue').click();

  await expect(page.getByRole('definition')).toHaveText([
    'returning',
    'orders@example.com',
    '1,200 × €2.50',
    '3 × €1,000.00',
    '10',
    '€5,400.00',
    'Send by courier',
    '1 Main Street',
    'March 4, 2030',
    'By invoice',
  ]);
  await expect(page.getByRole('checkbox')).toBeChecked();
});
