import { expect, linkTo, playgroundOf, test } from './site-test.js';

async function expectStillWorking(page) {
  const { write, run, lines, problems } = playgroundOf(page);
  await write("console.log('alive');");
  await run();
  await expect(lines).toHaveText(['alive']);
  await expect(problems).toContainText('No errors.');
}

const NOT_ENDED = 'Stopped, because it had not ended after 5 seconds.';

for (const [what, code, expectedOutcome, lastLine] of [
  ['is blank', '', 'Finished. To see a value, pass it to console.log.'],
  ['has wrong syntax', '\nconst = (', 'Not run, because of a syntax error on line 2.'],
  ['has a type error', "const n: number = 'a'; console.log(n);", 'Finished.', 'a'],
  [
    'throws',
    "type T = 1;\n\nthrow new RangeError('no');",
    'Stopped by an error on line 3.',
    'RangeError: no',
  ],
  ['throws no error', 'throw null;', 'Stopped by an error.', 'Uncaught null'],
  [
    'throws later',
    "setTimeout(() => {\n  throw Error('late');\n}, 50);",
    'Stopped by an error on line 2.',
    'Error: late',
  ],
  ['rejects', "Promise.reject(Error('lost'));", 'Stopped by an error on line 1.', 'Error: lost'],
  ['recurses', 'const f = (): number => f() + 1; f();', /^Stopped by an error/, /^RangeError/],
  [
    'misuses Typefit',
    "import { trim } from '@typefit/core';\ntrim(1);",
    'Stopped by an error on line 2.',
    /^TypefitError/,
  ],
  [
    'fails an assertion',
    "import assert from 'node:assert/strict';\nassert.deepEqual([1], [2]);",
    'Stopped by an error on line 2.',
    'AssertionError: Expected [ 2 ], but got [ 1 ].',
  ],
  ['waits for a timer', "setTimeout(console.log, 300, 'later');", 'Finished.', 'later'],
  ['loops for ever', "console.log('before'); while (true) {}", NOT_ENDED, 'before'],
  [
    'prints FormData',
    "const data = new FormData(); data.set('a', 'b'); console.log(data);",
    'Finished.',
    "FormData [ [ 'a', 'b' ] ]",
  ],
  ['times itself', "console.time('a'); console.timeEnd('a');", 'Finished.', /^a: [\d.]+ ms$/],
  ['never settles', 'await new Promise(() => {});', NOT_ENDED],
  [
    'prints for ever',
    'for (let n = 1; ; n++) console.log(n);',
    'Stopped, because it printed more than 500 times.',
    '500',
  ],
  [
    'prints a huge text',
    "console.log('x'.repeat(1e7));",
    'Finished.',
    /x… \(9990000 more characters\)$/,
  ],
]) {
  test(`the playground survives code that ${what}`, async ({ page }) => {
    const { run, outcome, lines } = playgroundOf(page);
    await page.goto(linkTo(code));
    await run();
    await expect(outcome).toHaveText(expectedOutcome);
    if (lastLine) await expect(lines.last()).toHaveText(lastLine);
    else await expect(lines).toHaveCount(0);
    await expectStillWorking(page);
  });
}

test('Stop ends a run, and a second run replaces the first', async ({ page }) => {
  const { run, button, outcome, lines, write } = playgroundOf(page);
  await page.goto(linkTo("setInterval(() => console.log('tick'), 50);"));
  await run();
  await expect(lines.first()).toBeVisible();
  await button('Stop').click();
  await expect(outcome).toHaveText('Stopped.');
  await expect(page.locator('iframe')).toHaveCount(0);

  await run();
  await expect(lines.first()).toBeVisible();
  await write("setTimeout(console.log, 300, 'second');");
  await button('Run').dblclick();
  await expect(outcome).toHaveText('Finished.');
  await expect(lines).toHaveText(['second']);
});

test('code reaches neither the page, its storage nor its server', async ({
  page,
  baseURL,
  expectedErrors,
}) => {
  expectedErrors.push(/Content Security Policy/);
  const { run, lines } = playgroundOf(page);
  const code = `
    const attempts = [
      () => indexedDB.open('any'),
      () => fetch('${baseURL}/llms.txt'),
      () => WorkerGlobalScope.prototype.fetch.call(self, '${baseURL}/llms.txt', { mode: 'no-cors' }),
    ];
    console.log(origin, typeof document, typeof parent);
    for (const attempt of attempts) {
      try { await attempt(); console.log('reached'); } catch (error) { console.log(error.name); }
    }`;
  await page.goto(linkTo(code));
  await run();
  await expect(lines).toHaveText([
    'null undefined undefined',
    'SecurityError',
    'Error',
    'TypeError',
  ]);
});

test('an import that the playground lacks is named, with those that it has', async ({ page }) => {
  const { run, problems, lines } = playgroundOf(page);
  await page.goto(linkTo("import { useState } from 'react';\nconsole.log(useState);"));
  await expect(problems).toContainText("cannot import 'react'. It has @typefit/core");
  await run();
  await expect(lines).toContainText(["cannot import 'react'"]);
});

test('a link that is cut short says so, and replaces no code', async ({ page }) => {
  const { notice, editor } = playgroundOf(page);
  const link = linkTo("console.log('a link that is long enough to lose its end');");
  await page.goto(link.slice(0, -9));
  await expect(notice).toContainText('cut short');
  await expectStillWorking(page);
  await expect(notice).toBeEmpty();

  await page.goto(link.slice(0, -5));
  await expect(notice).toContainText('cut short');
  await expect(editor).toHaveText("console.log('alive');");
});

test('what could not be loaded is loaded on the next try', async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load/);
  const { problems, outcome, button, run } = playgroundOf(page);
  await page.route('**/*-worker.*', (route) => route.abort());
  await page.goto('/playground.html');
  await expect(problems).toContainText('The compiler could not be loaded.');
  await run();
  await expect(outcome).toContainText('Check your connection');

  await page.unrouteAll();
  await button('Try again').click();
  await expect(problems).toContainText('No errors.');
  await expectStillWorking(page);
});

const CRASHING = '['.repeat(20_000);
const HANGING = '// The compiler hangs on this.';

/** Real code that is this slow would depend on the machine. */
async function makeCompilerHang(page) {
  const trap = `addEventListener('message', ({ data }) => {
    if (!JSON.stringify(data).includes('${HANGING}')) return;
    console.log('hanging');
    while (true);
  });`;
  await page.route('**/compiler-worker.*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: trap + (await response.text()) });
  });
}

test('a compiler that crashes or never answers is replaced', async ({ page }) => {
  const { problems, write } = playgroundOf(page);
  await makeCompilerHang(page);
  await page.goto(linkTo(CRASHING));
  await expect(problems).toContainText('The compiler failed on this code');
  await expectStillWorking(page);

  await write(HANGING);
  await expect(problems).toContainText('gave up on this code after 15 seconds', {
    timeout: 40_000,
  });
  await expectStillWorking(page);
});

test('code is not blamed for a crash on the code before it', async ({ page }) => {
  const { problems, lines, run, write } = playgroundOf(page);
  const held = [];
  await page.route('**/compiler-worker.*', (route) => held.push(route), { times: 1 });
  await page.goto(linkTo(CRASHING));
  await run();
  await write("console.log('alive');");
  await run();
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(lines).toHaveText(['alive']);
  await expect(problems).toContainText('No errors.');
});

test('code that mends a hang waits for one restart, and is not blamed', async ({ page }) => {
  const { problems, lines, run, write } = playgroundOf(page);
  const hangs = [];
  page.on('console', (line) => line.text() === 'hanging' && hangs.push(line));
  await makeCompilerHang(page);
  await page.goto(linkTo(HANGING));
  await expect.poll(() => hangs.length).toBe(1);
  for (const code of [`${HANGING} Still.`, "console.log('alive');"]) {
    await write(code);
    await run();
  }
  await expect(lines).toHaveText(['alive'], { timeout: 40_000 });
  await expect(problems).toContainText('No errors.');
  expect(hangs).toHaveLength(1);
});

test('a slow download says what it is waiting for', async ({ page }) => {
  const { problems, outcome, run } = playgroundOf(page);
  const held = [];
  await page.route('**/compiler-worker.*', (route) => held.push(route));
  await page.goto('/playground.html');
  await run();
  await expect(problems).toContainText('Downloading the compiler');
  await expect(outcome).toContainText('Downloading the compiler');
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(outcome).toHaveText('Finished.');
});

test('a pasted fence is dropped, and a curly quote is named', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { editor, problems } = playgroundOf(page);
  await page.goto(linkTo(''));
  await page.evaluate(() => navigator.clipboard.writeText('```ts\r\nconsole.log(‘a’);\r\n```'));
  await editor.press('ControlOrMeta+v');
  await expect(editor).toHaveText('console.log(‘a’);');
  await expect(problems).toContainText('This is a curly quote.');
});

test('a browser that will not save the code says so', async ({ page }) => {
  const { notice, write } = playgroundOf(page);
  await page.goto('/playground.html');
  await write('');
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        sessionStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await write(`// ${'x'.repeat(2000)}`);
  await expect(notice).toContainText('a reload will lose it');
  await expectStillWorking(page);
});
