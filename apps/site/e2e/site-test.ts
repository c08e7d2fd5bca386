import { deflateSync } from 'node:zlib';
import { test as base, expect } from '@typefit/demo-kit/test';

/** Besides a console error, any request to another host fails a test. */
export const test = base.extend({
  staysOnItsHost: [
    async ({ context, baseURL }, use) => {
      const elsewhere = [];
      context.on('request', (request) => {
        const url = request.url();
        if (/^(http|ws)/.test(url) && !url.startsWith(`${baseURL}/`)) elsewhere.push(url);
      });
      await use();
      expect(elsewhere).toEqual([]);
    },
    { auto: true },
  ],
});

export const linkTo = (code) => `/playground.html#code=${deflateSync(code).toString('base64url')}`;

export function playgroundOf(page) {
  const panel = (name) => page.getByRole('region', { name, exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const editor = page.getByRole('textbox', { name: 'TypeScript code' });
  return {
    editor,
    button,
    example: page.getByLabel('Example'),
    notice: page.getByRole('alert'),
    type: panel('Type'),
    problems: panel('Problems'),
    output: panel('Output'),
    lines: panel('Output').locator('pre'),
    outcome: panel('Output').getByRole('status'),
    run: () => button('Run').click(),
    async write(code) {
      await editor.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
  };
}

/** Vue has taken over the server's HTML. */
export async function visit(page, path) {
  await page.goto(path);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
}

export { expect };
