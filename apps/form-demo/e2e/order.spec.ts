import { expect, expectAccessible, test } from '@typefit/demo-kit/test';

const inputOf = (scope, label) => scope.getByLabel(label, { exact: true });
const itemOf = (page, number) => page.getByRole('group', { name: `Item ${number}` });
const buttonOf = (page, name) => page.getByRole('button', { name });
const readingOf = (page, name) => page.getByRole('row', { name }).getByRole('cell');

/** Each argument is text to type, or a list of keys to press. */
async function keys(page, ...strokes) {
  for (const stroke of strokes) {
    if (typeof stroke === 'string') await page.keyboard.type(stroke);
    else for (const key of stroke) await page.keyboard.press(key);
  }
}

const TAB = ['Tab'];
const ENTER = ['Enter'];
const SELECT_ALL = ['ControlOrMeta+a'];

async function expectStep(page, name) {
  await expect(page.getByRole('group', { name, exact: true })).toBeFocused();
}

async function fillAccount(page, name) {
  await page.goto('/');
  await inputOf(page, 'User name').focus();
  await keys(page, name, TAB, 'ada@example.com', TAB, 'long enough', TAB, 'long enough', ENTER);
  await expectStep(page, 'Items');
}

async function fillRest(page) {
  await keys(page, TAB, 'Pen', TAB, TAB, '2', ENTER);
  await expectStep(page, 'Delivery');
  await keys(page, TAB, ['Space'], TAB, TAB, ['Space']);
}

test('an order is placed by keyboard alone, meeting and correcting errors', async ({ page }) => {
  const asked = [];
  page.on(
    'request',
    (request) => request.url().includes('user-names') && asked.push(request.url()),
  );
  await page.goto('/');

  await keys(page, TAB, TAB, TAB, TAB, 'admin');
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
  await expect(page.getByText('Add at least one item.')).toBeVisible();
  await keys(page, ENTER, 'Ink', TAB, TAB, '9', TAB, TAB, ENTER, '<b>Paper</b>', TAB, '1,000');
  await keys(page, TAB, '1,5x', ENTER);
  const price = inputOf(itemOf(page, 2), 'Price in €');
  await expect(price).toHaveAccessibleDescription(/Enter a number/);
  await expectAccessible(page);
  await keys(page, ['Backspace']);
  await expect(readingOf(page, '1.price')).toHaveText(['"1,5"', '1.5']);
  await keys(page, Array(3).fill('Shift+Tab'), ENTER);
  await expect(readingOf(page, '0.product').last()).toHaveText('"<b>Paper</b>"');
  await keys(page, TAB, ENTER);

  await expectStep(page, 'Delivery');
  await keys(page, TAB, ['ArrowDown'], TAB, TAB, '2/30/2030', ENTER);
  await expect(inputOf(page, 'Address')).toBeFocused();
  await expect(inputOf(page, 'Preferred date (optional)')).toHaveAccessibleDescription(/no such/);
  await expectAccessible(page);
  await keys(page, '1 Main Street', TAB, SELECT_ALL, '2/3/2030', TAB, ['Space'], TAB, ENTER);

  await expect(page.getByText('placed for admin7. The total is €1,500.00.')).toBeVisible();
  await expectAccessible(page);
  expect(asked).toHaveLength(askedAboutName);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await keys(page, ENTER);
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
  const [quantity, price] = [inputOf(page, 'Quantity'), inputOf(page, 'Price in €')];
  await keys(page, TAB, 'Pen', TAB, '1,000', TAB, '2.50');
  await inputOf(page, 'Locale').selectOption('French');
  await expect(quantity).toHaveValue('1000');
  await expect(price).toHaveValue('2,5');
  await price.fill('1.234');
  await price.blur();
  await expect(price).toHaveAccessibleDescription(/Write 1234 or 1,234/);
  await inputOf(page, 'Locale').selectOption('German');
  await expect(readingOf(page, '0.price')).toHaveText(['"1.234"', '1234']);
  await expect(price).toHaveAttribute('aria-invalid', 'false');

  await expect(page.getByLabel('Discount')).toBeHidden();
  await inputOf(page, 'Role').selectOption('Manager');
  await page.getByLabel('Discount').fill('50');
  await keys(page, ENTER);
  await expectStep(page, 'Delivery');
  await keys(page, TAB, ['Space'], TAB, TAB, ['Space'], TAB, ENTER);
  await expect(page.getByText('The total is 617.000,00')).toBeVisible();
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

  await page.route('**/api/orders', (route) => route.abort(), { times: 1 });
  await buttonOf(page, 'Place order').click();
  await expect(page.getByText('could not be sent')).toBeVisible();
  await buttonOf(page, 'Place order').click();
  await expect(inputOf(page, 'User name')).toBeFocused();
  await expect(inputOf(page, 'User name')).toHaveAccessibleDescription('That name is taken.');
});
