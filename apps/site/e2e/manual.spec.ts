import { readdirSync, readFileSync } from 'node:fs';
import { expectAccessible } from '@typefit/demo-kit/test';
import { expect, test, visit } from './site-test.js';

const DOCS = '../../docs';
const files = readdirSync(DOCS).filter((name) => name.endsWith('.md'));
const pathOf = (file) => `/${file === 'README.md' ? '' : file.replace(/md$/, 'html')}`;

const nameIn = (page, text) => page.locator('[data-type]').getByText(text, { exact: true }).first();

test('a search leads to the section that answers it', async ({ page }) => {
  await visit(page, '/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('rendezvous');
  const result = page.getByRole('option', { name: /Stable assignments/ });
  await expect(result).toBeVisible();
  await expectAccessible(page);
  await result.click();
  await expect(page).toHaveURL('/weighted-tables.html#stable-assignments');
  await expect(page.getByRole('heading', { name: /^Stable assignments/ })).toBeInViewport();
});

test('the search holds the examples, and not their hovers', async ({ page }) => {
  await visit(page, '/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('canPurge');
  await expect(page.getByRole('option', { name: 'Install and first steps' })).toBeVisible();
  await page.getByRole('searchbox').fill('u003e');
  await expect(page.getByText('No results for')).toBeVisible();
});

test('hovering a name shows its inferred type, on a later page too', async ({ page }) => {
  const popup = page.locator('.type-popup');
  await visit(page, '/');
  await nameIn(page, 'two').hover();
  await expect(popup).toHaveText('const two: ["common" | "rare", "common" | "rare"]');
  await expectAccessible(page);

  await nameIn(page, 'createWeightedTable').hover();
  await expect(popup).toContainText('WeightedTable<');
  await page.keyboard.press('Escape');
  await expect(popup).toBeHidden();

  await page.getByRole('link', { name: 'Saga effects' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Saga effects');
  await nameIn(page, 'user').hover();
  await expect(popup).toContainText(/user: (User|\{)/);
});

test('a keyboard steps through the names of an example', async ({ page }) => {
  await visit(page, '/getting-started.html');
  await page.locator('pre[data-types]').first().press('Enter');
  await expect(page.locator('.type-popup')).toContainText('createPermissions');
  await page.keyboard.press('ArrowLeft');
  await expect(page.locator('.type-popup')).toHaveText('const canPurge: boolean');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

  test('a tap shows a type within the screen, and the menu leads on', async ({ page }) => {
    await visit(page, '/getting-started.html');
    await nameIn(page, 'getPermissions').tap();
    await expect(page.locator('.type-popup')).toBeInViewport({ ratio: 1 });
    await page.getByRole('button', { name: 'Menu' }).tap();
    await page.getByRole('link', { name: 'Trimming' }).tap();
    await expect(page).toHaveURL('/trim.html');
    await expect(page.locator('.type-popup')).toBeHidden();
  });
});

test('the chosen colours outlive a reload', async ({ page }) => {
  await visit(page, '/');
  await page.getByRole('switch', { name: /dark theme/ }).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(27, 27, 31)');
});

for (const file of files) {
  test(`${file} is accessible, and each of its examples has hovers`, async ({ page }) => {
    await visit(page, pathOf(file));
    const examples = readFileSync(`${DOCS}/${file}`, 'utf8').match(/^ *```tsx?$/gm) ?? [];
    await expect(page.locator('pre:has([data-type])')).toHaveCount(examples.length);
    await expectAccessible(page);
  });
}

test('no link or image on any page is broken', async ({ page, request, baseURL }) => {
  const idsByPath = new Map();
  const links = new Set();
  for (const path of files.map(pathOf)) {
    await page.goto(path);
    idsByPath.set(path, await page.$$eval('[id]', (all) => all.map(({ id }) => id)));
    const urls = await page.$$eval('a[href], img', (all) => all.map((a) => a.href ?? a.src));
    for (const url of urls) if (url.startsWith(baseURL)) links.add(url.replace(/#code=.*/, ''));
  }
  expect(links.size).toBeGreaterThan(files.length);

  const broken = [];
  for (const link of links) {
    const { pathname, hash } = new URL(link);
    const ids = idsByPath.get(pathname);
    const hasTarget = !hash || ids?.includes(decodeURIComponent(hash.slice(1)));
    if (!hasTarget || !(ids || (await request.get(link)).ok())) broken.push(link);
  }
  expect(broken).toEqual([]);
});

test('llms.txt links every page, as its Markdown', async ({ request }) => {
  const text = await (await request.get('/llms.txt')).text();
  expect(text).toMatch(/^# Typefit\n\n> .+\n\n## Getting started\n/);
  const linked = text.match(/(?<=\]\()[^)]+/g);
  expect([...linked, 'README.md'].sort()).toEqual(files.toSorted());
  for (const file of linked) {
    const served = await request.get(`/${file}`);
    expect(await served.text()).toBe(readFileSync(`${DOCS}/${file}`, 'utf8'));
  }
});

test('an unknown address gets a page that leads home', async ({ page, expectedErrors }) => {
  expectedErrors.push(/404/);
  await visit(page, '/no-such-page.html');
  await expect(page.getByText('or you are offline')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: /home/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Typefit');
});
