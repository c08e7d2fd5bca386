import { defineConfig } from '@playwright/test';
import { findBrowser } from './browser.js';

export default defineConfig({
  testDir: 'e2e',
  // One server for all of a demo's tests: starting it costs more than they do.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: findBrowser(),
    locale: 'en-US',
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
  },
});
