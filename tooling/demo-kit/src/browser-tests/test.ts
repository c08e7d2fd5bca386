import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { DemoServer } from './demo-server.js';

interface TestFixtures {
  /** Any console error fails a test, unless the test has pushed a pattern for it here. */
  expectedErrors: RegExp[];
}

export const test = base.extend<TestFixtures, { server: DemoServer }>({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern
    async ({}, use) => {
      const server = new DemoServer();
      await server.start();
      await use(server);
      await server.dispose();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),
  expectedErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const expected: RegExp[] = [];
      context.on('weberror', (thrown) => errors.push(String(thrown.error())));
      context.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
      await use(expected);
      expect(errors.filter((text) => !expected.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Checks the page as it stands, wide in light colours and 375 px wide in dark ones. */
export async function expectAccessible(page: Page): Promise<void> {
  const views = [
    { colorScheme: 'dark', width: 375 },
    { colorScheme: 'light', width: 1280 },
  ] as const;
  for (const { colorScheme, width } of views) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    // Legacy mode spares axe a second page for each run; it only skips cross-origin frames.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ help, nodes }) => [help, nodes.map(({ html }) => html)])).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

export { expect };
