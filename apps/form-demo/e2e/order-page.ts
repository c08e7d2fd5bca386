import { expect } from '@typefit/demo-kit/test';

export const inputOf = (scope, label) => scope.getByLabel(label, { exact: true });
export const itemOf = (page, number) => page.getByRole('group', { name: `Item ${number}` });
export const buttonOf = (page, name) => page.getByRole('button', { name });
export const readingOf = (page, name) => page.getByRole('row', { name }).getByRole('cell');
export const summaryOf = (page) => page.locator('.summary').getByRole('link');

export const TAB = ['Tab'];
export const ENTER = ['Enter'];
export const SPACE = ['Space'];
export const DOWN = ['ArrowDown'];
export const SELECT_ALL = ['ControlOrMeta+a'];

/** Each argument is text to type, or a list of keys to press. */
export async function keys(page, ...strokes) {
  for (const stroke of strokes) {
    if (typeof stroke === 'string') await page.keyboard.type(stroke);
    else for (const key of stroke) await page.keyboard.press(key);
  }
}

export async function expectStep(page, name) {
  await expect(page.getByRole('group', { name, exact: true })).toBeFocused();
}

export async function fillAccount(page, name) {
  await page.goto('/');
  await inputOf(page, 'User name').focus();
  await keys(page, name, TAB, 'ada@example.com', TAB, 'long enough', TAB, 'long enough', ENTER);
  await expectStep(page, 'Items');
}

/** From the start of the items to a review with the terms accepted. */
export async function fillRest(page) {
  await keys(page, TAB, 'Pen', TAB, TAB, '2', ENTER);
  await expectStep(page, 'Delivery');
  await keys(page, TAB, SPACE, ENTER);
  await expectStep(page, 'Payment');
  await keys(page, TAB, DOWN, ENTER);
  await expectStep(page, 'Review');
  await page.getByRole('checkbox').check();
}
