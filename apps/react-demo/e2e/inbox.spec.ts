import { expect, expectAccessible, test } from '@typefit/demo-kit/test';
import {
  bellOf,
  feedOf,
  openInbox,
  rowOf,
  rowsOf,
  send,
  statusOf,
  toastsOf,
} from './inbox-page.js';

test('two tabs stay in step, and text stays text', async ({ page, context }) => {
  const other = await openInbox(await context.newPage());
  await openInbox(page);
  const unread = Number(/\d+/.exec(await other.title())[0]);
  const title = "<img src=x> it's 100% ready";

  await send(page, `  ${title} `);
  await expect(toastsOf(other)).toContainText(title);
  await expect(rowsOf(other).first()).toContainText(`Unread: ${title}`);
  await expect(other).toHaveTitle(`(${unread + 1}) Team inbox`);

  await rowOf(other, title).getByRole('button', { name: 'Mark read' }).click();
  await expect(page).toHaveTitle(`(${unread}) Team inbox`);
  await rowOf(page, title).getByRole('button', { name: 'Remove' }).click();
  await expect(rowOf(other, title)).toHaveCount(0);
  await expect(other).toHaveTitle(`(${unread}) Team inbox`);
});

test('scrolling loads every page once', async ({ page }) => {
  await openInbox(page);
  const cursors = [];
  page.on('request', (request) => {
    const cursor = new URL(request.url()).searchParams.get('cursor');
    if (cursor) cursors.push(cursor);
  });
  await page.getByLabel('Team').selectOption('Support');
  for (const count of [20, 40, 60]) {
    await expect(rowsOf(page)).toHaveCount(count);
    await feedOf(page).press('End');
  }
  await expect(feedOf(page)).toContainText('That is everything.');
  expect(new Set(await feedOf(page).locator('.title').allTextContents()).size).toBe(64);
  expect([cursors.length, new Set(cursors).size, await rowsOf(page).count()]).toEqual([3, 3, 64]);
});

test('a window taller than the pages keeps loading without a scroll', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 4500 });
  await page.goto('/');
  await expect(rowsOf(page)).toHaveCount(60);
});

test('switching a plugin off removes what it adds', async ({ page }) => {
  await openInbox(page);
  const properties = page.getByRole('list', { name: 'Properties' });
  async function switchOff(plugin, property) {
    await expect(properties).toContainText(property);
    await page.getByRole('switch', { name: plugin }).press('Space');
    await expect(properties).not.toContainText(property);
    await expect(rowsOf(page)).toHaveCount(20);
  }

  await expect(feedOf(page).getByRole('heading').first()).toBeVisible();
  await switchOff('useDayGroups', 'groups');
  await expect(feedOf(page).getByRole('heading')).toHaveCount(0);
  await switchOff('useFloatingNotification', 'getPanelProps');
  await expect(bellOf(page)).toHaveCount(0);
  await switchOff('useToasts', 'dismissToast');
  await expect(toastsOf(page)).toHaveCount(0);
  await switchOff('useInfiniteScroll', 'setLoaderRef');
  await expect(page).toHaveTitle(/^\(\d+\)/);
  await page.getByRole('switch', { name: 'useTitleBadge' }).press('Space');
  await page.getByRole('button', { name: 'Load more' }).click();
  await expect(rowsOf(page)).toHaveCount(40);
  await expect(page).toHaveTitle('Team inbox');
});

test('the panel works by keyboard, and stays on a small screen', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 500 });
  await openInbox(page);
  const panel = page.getByRole('dialog', { name: 'Unread notifications' });
  await bellOf(page).press('Enter');
  await expect(panel).toBeFocused();
  await expect(panel).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Tab');
  await expect(panel.getByRole('link').first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(bellOf(page)).toBeFocused();

  await bellOf(page).press('Enter');
  await panel.getByRole('button').last().press('Tab');
  await expect(panel).toBeHidden();
  await expect(page.getByRole('link', { name: 'Skip the list' })).toBeFocused();

  await page.setViewportSize({ width: 1280, height: 720 });
  await bellOf(page).click();
  await page.getByLabel('Message').click();
  await expect(panel).toBeHidden();
  await expect(page.getByLabel('Message')).toBeFocused();
});

test('the page has no axe violation, with the panel closed or open', async ({ page }) => {
  await openInbox(page);
  await page.getByRole('button', { name: /^Send/ }).click();
  await expect(page.getByRole('alert')).toHaveText('Write a title first.');
  await expectAccessible(page);
  await send(page, 'A toast');
  await bellOf(page).click();
  await expectAccessible(page);
});

test('the role decides what can be done', async ({ page }) => {
  await openInbox(page);
  await page.getByLabel('Team').selectOption('Design');
  await page.getByLabel('Role').selectOption('Viewer');
  await expect(page.getByText('A viewer can only read.')).toBeVisible();
  await expect(page.getByRole('button', { name: /^(Mark|Archive|Remove|Send)/ })).toHaveCount(0);

  await page.getByLabel('Role').selectOption('Member');
  const saved = page.waitForResponse(/read-all/);
  await page.getByRole('button', { name: 'Mark all read' }).click();
  expect((await saved).status()).toBe(204);
  await expect(page).toHaveTitle('Team inbox');
  const removeButtons = feedOf(page).getByRole('button', { name: /^Remove/ });
  await expect(removeButtons).toHaveCount(0);

  await send(page, 'From our own team');
  await expect(removeButtons).toHaveAccessibleName('Remove: From our own team');
  const removed = page.waitForResponse(/remove/);
  await removeButtons.click();
  expect((await removed).status()).toBe(204);
});

test('after a restart of the API, the page catches up', async ({
  page,
  context,
  request,
  server,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource: net::ERR_/);
  await openInbox(page);
  await send(page, 'Before the restart');
  await server.stop();
  await expect(statusOf(page)).toContainText('The connection is lost.');
  await rowOf(page, 'Before the restart').getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByRole('alert')).toContainText('That did not work');
  await expect(rowOf(page, 'Before the restart')).toHaveCount(1);

  // Offline until the next one is sent, so that only a reload can bring it.
  await context.setOffline(true);
  await server.start();
  await request.post('/api/notifications', {
    headers: { authorization: 'Bearer design.member' },
    data: { to: 'platform', title: 'Missed meanwhile' },
  });
  await context.setOffline(false);
  await expect(rowsOf(page).first()).toContainText('Missed meanwhile');
  await expect(rowsOf(page).nth(1)).toContainText('Before the restart');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(statusOf(page)).toBeEmpty();
  await send(page, 'Live again');
  await expect(toastsOf(page)).toContainText('Live again');
});

test('tabs count and follow each change, and an archive can be undone', async ({ page }) => {
  await openInbox(page, '/?team=support');
  const tab = (name) => page.getByRole('tab', { name: new RegExp(`^${name}`) });
  const expectCounts = (...texts) =>
    expect(page.getByRole('tab')).toHaveText(
      texts.map((text) => new RegExp(`^${text}( unread)?$`)),
    );
  await expectCounts('All6', 'Unread6', 'Alerts2', 'Archived');
  await tab('Alerts').click();
  const title = await rowsOf(page).first().getByRole('link').textContent();

  await rowOf(page, title).getByRole('button', { name: 'Archive' }).click();
  await expectCounts('All5', 'Unread5', 'Alerts1', 'Archived1');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rowsOf(page).first()).toContainText(title);
  await expectCounts('All6', 'Unread6', 'Alerts2', 'Archived');

  await rowsOf(page).last().getByRole('button', { name: 'Mark unread' }).click();
  await tab('Alerts').press('ArrowLeft');
  await expect(tab('Unread')).toBeFocused();
  await expect(rowsOf(page)).toHaveCount(7);

  await expect(bellOf(page)).toHaveText('6');
  const saved = page.waitForResponse(/seen-all/);
  await bellOf(page).click();
  await saved;
  await page.reload();
  await expectCounts('All7', 'Unread7', 'Alerts3', 'Archived');
  await expect(bellOf(page)).toHaveText('');
});
