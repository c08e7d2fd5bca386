import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, expect as expectOfPage } from '@playwright/test';
import { findBrowser } from '@typefit/demo-kit/browser';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, current, filesIn, tarballOf } from './app.js';
import { run, userEnvironment } from './run.js';

const NEXT = 'node_modules/next/dist/bin/next';
const soon = expectOfPage.configure({ timeout: 60_000 });

let app = '';

beforeAll(async () => {
  app = createApp(filesIn('tooling/compat/apps/next/'));
  const peers = [
    'react',
    'react-dom',
    'react-hook-form',
    'typescript',
    '@types/react',
    '@types/node',
  ];
  const host = ['next@16.5.2', 'babel-plugin-react-compiler@1.0.0'];
  await run(
    app,
    'npm',
    'install',
    ...['core', 'react', 'form'].map(tarballOf),
    ...peers.map(current),
    ...host,
  );
  expect(await run(app, 'node', NEXT, 'build')).not.toMatch(/warning/i);
});

async function open(command, path = '/', options = {}) {
  const args = [NEXT, command, '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd: app, env: userEnvironment });
  onTestFinished(() => server.kill() && once(server, 'exit'));
  let log = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => {
      log += text;
    });
  await vi.waitFor(() => expect(log).toMatch(/Ready/), { timeout: 120_000 });

  const browser = await chromium.launch(findBrowser());
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (line) => /warning|error/.test(line.type()) && complaints.push(line.text()));
  await page.goto(/http:\/\/127[\d.:]+/.exec(log)[0] + path, { timeout: 180_000 });
  return { page, complaints };
}

// Only the development build warns of every mismatch, and only the production build is shipped.
describe.each(['start', 'dev'])(
  'a Next.js app with the React Compiler, under `next %s`',
  (command) => {
    test('runs core on the server, hydrates with no warning, and shows fresh data', async () => {
      const { page, complaints } = await open(command);
      const shows = (id, text) => soon(page.getByTestId(id)).toHaveText(text);
      const press = (name) => page.getByRole('button', { name }).click();

      await shows('server', '[true,{"ok":true,"value":{"email":"a@example.com","budget":1234.5}}]');
      await shows('variant', await page.getByTestId('server variant').textContent());
      await shows('inbox', 'one,two,three 3 0');
      // Compiled code reads a cache by index.
      await shows('compiled', Array(2).fill(/\[\d+\] ?!==/));

      await press('Push');
      await shows('inbox', 'new,one,two,three 4 1');
      await shows('inline', '1');
      await soon(page).toHaveTitle('(4) Host');
      await press('Bell');
      await press('Read all');
      await shows('inbox', /three 0/);
      await page.keyboard.press('Escape');

      const firstDraw = await page.getByTestId('draw').textContent();
      await page.getByTestId('draw').click();
      await soon(page.getByTestId('draw')).not.toHaveText(firstDraw);
      await page.getByLabel('Name').fill(' a ');
      await shows('name', '[a]');
      await press('Revoke');
      await soon(page.getByText('Revoked').first()).toBeVisible();

      await page.getByLabel('Email').fill('nobody');
      await press(/^Next$/);
      await shows('error', /email/i);
      await soon(page.getByLabel('Email')).toHaveAttribute('aria-invalid', 'true');
      await page.getByLabel('Email').fill('b@example.com');
      await shows('error', '');
      await page.reload();
      await soon(page.getByLabel('Email')).toHaveValue('b@example.com');
      await press(/^Next$/);
      await page.getByLabel('Budget').fill('20,000');
      await press('Save');
      await shows('saved', '{"email":"b@example.com","budget":20000}');
      expect(complaints).toEqual([]);
    });

    test.each([true, false])(
      'a server action refuses, and then saves, with JavaScript %s',
      async (hasScript) => {
        const { page, complaints } = await open(command, '/join', { javaScriptEnabled: hasScript });
        const shows = (id, text) => soon(page.getByTestId(id)).toHaveText(text);
        const input = (name) => page.getByLabel(name, { exact: true });
        const submit = () => page.getByRole('button', { name: 'Join' }).click();
        await shows('state', JSON.stringify({ hasScript, hasDraft: false }));

        await input('email').fill('taken@example.com');
        await input('password').fill('hunter2');
        await input('fee').fill('1.200,50 €');
        await input('pro').check();
        await input('country').selectOption('ch');
        await input('news').uncheck();
        await submit();
        await shows('terms error', 'Tick this box to continue.');

        await input('terms').check();
        await input('password').fill('hunter2');
        await submit();
        await shows('email error', 'Taken.');
        await soon(input('email')).toHaveAttribute('aria-invalid', 'true');
        await soon(input('fee')).toHaveValue('1.200,50 €');
        await soon(input('password')).toHaveValue(hasScript ? 'hunter2' : '');
        expect(await page.content()).not.toContain('hunter2');
        await shows('state', JSON.stringify({ hasScript, hasDraft: hasScript }));

        await input('email').fill('ada@example.com');
        await input('password').fill('hunter2');
        await submit();
        const member = { email: 'ada@example.com', fee: 1200.5, plan: 'pro', country: 'ch' };
        await shows('result', JSON.stringify({ ...member, news: false, terms: true }));
        await shows('state', JSON.stringify({ hasScript, hasDraft: false }));
        expect(complaints).toEqual([]);
      },
    );

    test('a post that succeeds before the script has loaded clears an older draft', async () => {
      const { page } = await open(command, '/join');
      const input = (name) => page.getByLabel(name, { exact: true });
      await soon(page.getByTestId('state')).toContainText('"hasScript":true');
      await input('email').fill('older@example.com');
      await soon(page.getByTestId('state')).toContainText('"hasDraft":true');

      await page.route('**/*.js*', (route) => route.abort());
      await page.reload();
      for (const [name, text] of Object.entries({
        email: 'a@example.com',
        password: 'a',
        fee: '1',
      }))
        await input(name).fill(text);
      for (const name of ['pro', 'terms']) await input(name).check();
      await page.unrouteAll();
      // The form's own method, since React's inline script would hold a click back for hydration.
      await page.evaluate(() => document.forms[0].submit());
      await soon(page.getByTestId('result')).toContainText('a@example.com');
      await soon(page.getByTestId('state')).toHaveText('{"hasScript":true,"hasDraft":false}');
      await soon(input('email')).toHaveValue('');
    });
  },
);
