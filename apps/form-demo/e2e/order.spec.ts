import { expect, expectAccessible, test } from '@typefit/demo-kit/test';
import {
  buttonOf,
  DOWN,
  ENTER,
  expectStep,
  fillAccount,
  fillRest,
  inputOf,
  itemOf,
  keys,
  readingOf,
  SELECT_ALL,
  SPACE,
  summaryOf,
  TAB,
} from './order-page.js';

const inAMonth = new Date(Date.now() + 30 * 24 * 60 * 60 * 1000).toLocaleDateString('en-US');
const fileOf = (name, size) => ({ name, mimeType: 'application/pdf', buffer: Buffer.alloc(size) });

test('an order is placed by keyboard alone, meeting and correcting errors', async ({ page }) => {
  const asked = [];
  page.on(
    'request',
    (request) => request.url().includes('user-names') && asked.push(request.url()),
  );
  await page.goto('/');
  await expect(inputOf(page, 'User name')).toBeVisible();

  // Past the three settings and the five steps.
  await keys(page, Array(9).fill('Tab'), 'admin');
  await expect(inputOf(page, 'User name')).toHaveAccessibleDescription('That name is taken.');
  await keys(page, '7');
  await expect(inputOf(page, 'User name')).toHaveAttribute('aria-invalid', 'false');
  const askedAboutName = asked.length;
  await keys(page, TAB, ' ada@example.com', TAB, 'long enougj', TAB, 'long enough', ENTER);
  await expect(inputOf(page, 'Repeat the password')).toHaveAccessibleDescription(/differ/);
  await expectAccessible(page);
  await keys(page, ['Shift+Tab'], 'long enough');
  await expect(inputOf(page, 'Repeat the password')).toHaveAttribute('aria-invalid', 'false');
  await keys(page, ENTER);

  await expectStep(page, 'Items');
  await keys(page, TAB, TAB, TAB, TAB, ENTER);
  await expect(page.getByText('Add at least one item.', { exact: true })).toBeVisible();
  await keys(page, ENTER, 'Ink', TAB, TAB, '9', TAB, TAB, ENTER, '<b>Paper</b>', TAB, '1,000');
  await keys(page, TAB, '1,5x', ENTER);
  const price = inputOf(itemOf(page, 2), 'Price in €');
  await expect(price).toHaveAccessibleDescription(/Enter an amount/);
  await expectAccessible(page);
  await keys(page, ['Backspace']);
  await expect(readingOf(page, '1.price')).toHaveText(['"1,5"', '1.5']);
  await keys(page, Array(3).fill('Shift+Tab'), ENTER);
  await expect(readingOf(page, '0.product').last()).toHaveText('"<b>Paper</b>"');
  await keys(page, TAB, ENTER);

  await expectStep(page, 'Delivery');
  await keys(page, TAB, DOWN, TAB, TAB, '2/30/2030', ENTER);
  await expect(inputOf(page, 'Address')).toBeFocused();
  await expect(inputOf(page, 'Preferred date (optional)')).toHaveAccessibleDescription(/no such/);
  await expectAccessible(page);
  await keys(page, '1 Main Street', TAB, SELECT_ALL, inAMonth, ENTER);

  await expectStep(page, 'Payment');
  await keys(page, TAB, SPACE, TAB, '4242 4242 4242 4241', ENTER);
  await expect(inputOf(page, 'Card number')).toHaveAccessibleDescription(/not a card number/);
  await expectAccessible(page);
  await keys(page, ['Backspace'], '2', ENTER);

  await expectStep(page, 'Review');
  await expect(page.getByRole('region', { name: 'Payment' })).toContainText('ending in 4242');
  await expectAccessible(page);
  await keys(page, Array(5).fill('Tab'), SPACE, TAB, ENTER);

  await expect(page.getByText('placed for admin7. The total is €1,500.00.')).toBeVisible();
  await expectAccessible(page);
  expect(asked).toHaveLength(askedAboutName);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await keys(page, ENTER);
  await expectStep(page, 'Account');
  await expect(inputOf(page, 'User name')).toHaveValue('');
});

test('a reload restores the draft, without the password', async ({ page }) => {
  await fillAccount(page, 'grace');
  await keys(page, TAB, 'Pen', TAB, TAB, '2', TAB, TAB, ENTER, 'Ink');
  await page.reload();
  await expect(inputOf(page, 'User name')).toHaveValue('grace');
  await expect(inputOf(page, 'Password')).toHaveValue('');
  await inputOf(page, 'Password').focus();
  await keys(page, 'long enough', TAB, 'long enough', ENTER);
  await expect(inputOf(itemOf(page, 2), 'Product')).toHaveValue('Ink');

  await buttonOf(page, 'Start over').click();
  await expect(page.getByText('Draft saved')).toBeHidden();
  await page.reload();
  await expect(inputOf(page, 'User name')).toHaveValue('');
});

test("a locale keeps a number's meaning, and a manager may give a discount", async ({ page }) => {
  await fillAccount(page, 'linus');
  await keys(page, TAB, 'Pen', TAB, '1,000', TAB, '2.50');
  await inputOf(page, 'Locale').selectOption('Français');
  await expect(inputOf(page, 'Quantité')).toHaveValue('1000');
  const price = inputOf(page, 'Prix en €');
  await expect(price).toHaveValue('2,5');
  await price.fill('1.234');
  await price.blur();
  await expect(price).toHaveAccessibleDescription(/Écrivez 1234 ou 1,234/);
  await inputOf(page, 'Langue').selectOption('Deutsch');
  await expect(readingOf(page, '0.price')).toHaveText(['"1.234"', '1234']);
  await expect(inputOf(page, 'Preis in €')).toHaveAttribute('aria-invalid', 'false');

  await expect(page.getByLabel('Rabatt')).toBeHidden();
  await inputOf(page, 'Rolle').selectOption('Manager');
  await page.getByLabel('Rabatt').fill('50');
  await keys(page, ENTER);
  await expectStep(page, 'Lieferung');
  await keys(page, TAB, SPACE, ENTER);
  await expectStep(page, 'Zahlung');
  await keys(page, TAB, DOWN, ENTER);
  await page.getByRole('checkbox').check();
  await keys(page, ENTER);
  await expect(page.getByText('Die Summe beträgt 617.000,00')).toBeVisible();
  await inputOf(page, 'Sprache').selectOption('American');
  await expect(page.getByText('The total is €617,000.00')).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("a failed request loses nothing, and the server's issue leads back to its step", async ({
  context,
  expectedErrors,
  page,
}) => {
  expectedErrors.push(/Failed to load resource/);
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await fillAccount(tab, 'twin');
    await fillRest(tab);
    await tab.evaluate(() => localStorage.clear());
  }
  await buttonOf(other, 'Place order').click();
  await expect(other.getByText('placed for twin')).toBeVisible();

  await page.route('**/api/v2/orders', (route) => route.abort(), { times: 1 });
  await buttonOf(page, 'Place order').click();
  await expect(page.getByText('could not be sent')).toBeVisible();
  await buttonOf(page, 'Place order').click();
  await expect(inputOf(page, 'User name')).toBeFocused();
  await expect(inputOf(page, 'User name')).toHaveAccessibleDescription('That name is taken.');
  await inputOf(page, 'Locale').selectOption('Deutsch');
  await expect(summaryOf(page)).toHaveText(['Benutzername: Dieser Name ist vergeben.']);
});

test('the page and its errors follow the language, which outlasts a reload', async ({ page }) => {
  await page.goto('/');
  await inputOf(page, 'User name').fill('admin');
  await keys(page, ENTER);
  await expect(summaryOf(page).first()).toHaveText('User name: That name is taken.');
  await inputOf(page, 'Locale').selectOption('Deutsch');
  await expect(summaryOf(page)).toHaveText([
    'Benutzername: Dieser Name ist vergeben.',
    'E-Mail: Dies ist ein Pflichtfeld.',
    /^Passwort: /,
    /^Passwort wiederholen: /,
  ]);
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'de-DE');
  await expect(page).toHaveTitle('Bestellformular');
  await expect(inputOf(page, 'Benutzername')).toHaveValue('admin');
});

test('the summary leads to a field, also on another step', async ({ page }) => {
  await fillAccount(page, 'summary');
  await keys(page, TAB, 'Pen', TAB, TAB, '2 €', TAB, TAB, ENTER, 'Pen', TAB, TAB, '3', ENTER);
  await expect(summaryOf(page)).toHaveText([
    'Item 2, Product: This product is already in the order.',
  ]);
  // Leaving the blank row lengthens the summary, which must not cost the click.
  await buttonOf(page, 'Add an item').click();
  await buttonOf(itemOf(page, 3), 'Remove').click({ delay: 100 });
  await expect(itemOf(page, 3)).toBeHidden();
  await buttonOf(page, 'Back').click();
  await summaryOf(page).click();
  await expect(inputOf(itemOf(page, 2), 'Product')).toBeFocused();
  await keys(page, SELECT_ALL, 'Ink');
  await expect(summaryOf(page)).toHaveCount(0);

  await buttonOf(page, 'Review').click();
  await expect(page.getByLabel('Pick up at the shop')).toBeFocused();
  await expect(summaryOf(page)).toHaveText([/^Delivery method: /]);
});

test('the review jumps back, and the file reaches the API', async ({ page }) => {
  await fillAccount(page, 'review');
  await fillRest(page);
  await buttonOf(page, 'Change: Delivery').click();
  const attachment = page.getByLabel('Purchase order');
  await attachment.setInputFiles(fileOf('large.pdf', 2_000_001));
  await expect(attachment).toHaveAccessibleDescription(/at most 2 MB/);
  await buttonOf(page, 'Remove the file').click();
  await expect(attachment).toHaveAccessibleDescription(/No file chosen PDF/);
  await attachment.setInputFiles(fileOf('order.pdf', 50_000));
  await buttonOf(page, 'Continue').click();

  await page.getByLabel('By card').check();
  await inputOf(page, 'Card number').fill('5555 5555 5555 4444');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('5555');
  await page.getByLabel('By invoice').check();
  // The file's input is mounted anew, and leaving it must not lose the file.
  await buttonOf(page, 'Back').click();
  await attachment.focus();
  await buttonOf(page, 'Review').click();
  await expect(page.getByRole('region', { name: 'Delivery' })).toContainText('order.pdf (50 kB)');

  await buttonOf(page, 'Place order').click();
  await expect(page.getByText('We received order.pdf (50 kB).')).toBeVisible();
  await expect(page.getByText('By invoice.')).toBeVisible();
});

test.describe('far from the shop', () => {
  test.use({ timezoneId: 'Pacific/Honolulu' });

  test("the date's bounds are the shop's days", async ({ page }) => {
    // It is 1 March here, and 2 March in Berlin.
    await page.clock.setFixedTime('2030-03-01T23:30Z');
    await fillAccount(page, 'island');
    await keys(page, TAB, 'Pen', TAB, TAB, '2', ENTER);
    const date = page.getByLabel('Preferred date');
    await expect(date).toHaveAccessibleDescription('From 3/3/2030 to 3/2/2031.');
    await date.fill('3/2/2030');
    await date.blur();
    await expect(date).toHaveAccessibleDescription(/or later/);
  });
});
