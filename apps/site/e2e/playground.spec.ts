import { readdirSync, readFileSync } from 'node:fs';
import { expectAccessible } from '@typefit/demo-kit/test';
import { expect, linkTo, playgroundOf, test, visit } from './site-test.js';

test('removing a plugin makes its property an error', async ({ page }) => {
  const { editor, problems, type, lines, run } = playgroundOf(page);
  await page.goto('/playground.html');
  await expect(problems).toContainText('No errors.');
  await run();
  await expect(lines).toHaveText(['2', "[ 'apple', 'pear' ]"]);

  await editor.getByText('counted', { exact: true }).last().dblclick();
  await expect(type).toContainText('const counted: (host');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Delete');
  await expect(problems).toContainText("Property 'count' does not exist");
  await expect(editor.locator('.cm-lintRange-error')).toHaveText('count');
  await expectAccessible(page);

  await problems.getByRole('button').click();
  await page.keyboard.insertText('items');
  await expect(problems).toContainText('No errors.');
});

test('a weighted draw runs, and its type follows the quantity', async ({ page }) => {
  const { editor, example, lines, outcome, run } = playgroundOf(page);
  await page.goto('/playground.html');
  await example.selectOption('Weighted table');
  await run();
  await expect(lines).toHaveText([
    /^One draw: (common|rare|epic)$/,
    /^Three draws: \[( '(common|rare|epic)',?){3} \]$/,
    /^For user-17: (common|rare|epic)$/,
  ]);
  await expect(outcome).toHaveText('Finished.');

  await editor.getByText('three', { exact: true }).first().hover();
  await expect(page.locator('.cm-tooltip')).toHaveText(/^const three: \[([^,]+, ){2}[^,]+\]$/);
});

for (const [name, printed] of [
  ['Trim', "[ 'hello', 'world' ]"],
  ['Permissions', 'true [ true, false ]'],
  ['Overload', "v1 42 [ 'v1', 2 ]"],
  ['Saga', "{ text: 'Hello, world', attempts: 2 }"],
  ['Form', "{ email: 'kim@example.com', price: 1234.5, age: undefined }"],
]) {
  test(`the example "${name}" compiles and runs`, async ({ page }) => {
    const { example, problems, lines, run } = playgroundOf(page);
    await page.goto('/playground.html');
    await example.selectOption(name);
    await run();
    await expect(lines.first()).toHaveText(printed);
    await expect(problems).toContainText('No errors.');
  });
}

test('completions come from the types, for properties and inside strings', async ({ page }) => {
  const { editor, write } = playgroundOf(page);
  const options = page.getByRole('listbox').getByRole('option');
  await page.goto('/playground.html');
  await write("import { createWeightedTable } from '@typefit/core';\ncreateWeightedTable([])");
  await page.keyboard.type('.pi');
  await expect(options).toHaveText(['pick', 'pickFor']);
  await expect(page.locator('.cm-completionInfo')).toContainText('pick');

  await write("const key: 'post:edit' | 'user:ban' = ");
  await page.keyboard.type("'post:");
  await expect(options).toHaveText(['post:edit']);
  await options.click();
  await page.keyboard.type("'");
  await expect(editor).toContainText("= 'post:edit'");
});

for (const line of [
  'const b = true',
  "const s = 'ab'",
  'const n = 1',
  'let u = undefined',
  'import { createR',
]) {
  test(`Enter after "${line}" takes no completion`, async ({ page }) => {
    const { editor, problems, write } = playgroundOf(page);
    await page.goto('/playground.html');
    await expect(problems).toContainText('No errors.');
    await write(line.slice(0, -1));
    await page.keyboard.type(line.at(-1));
    // Nothing shows when a list has not opened, so this gives one the time to.
    await page.waitForTimeout(1500);
    await page.keyboard.press('Enter');
    await expect(editor.locator('.cm-line')).toHaveText([line, '']);
  });
}

test('a program that is typed key by key runs, and a keyboard can leave', async ({ page }) => {
  const { editor, lines } = playgroundOf(page);
  await page.goto(linkTo(''));
  await editor.pressSequentially("if (true) {\nconsole.log([\n'typed',\n]);\n}");
  await editor.press('ControlOrMeta+Enter');
  await expect(lines).toHaveText(["[ 'typed' ]"]);

  await page.keyboard.press('Tab');
  await expect(editor).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(editor).not.toBeFocused();
});

const ORDINARY_END = /^Finished|which the compiler rejects too/;
const EXPECTED_ENDS = {
  recipes: 'Finished.',
  // These examples show code that compiles and then fails.
  'untrue-types': /^Finished|^Stopped by an error on line/,
};

test('every recipe has a link, and every linked example compiles and runs', async ({ page }) => {
  test.slow();
  const { editor, problems, outcome, run } = playgroundOf(page);
  const links = [];
  for (const file of readdirSync('dist').filter((name) => name.endsWith('.html'))) {
    const html = readFileSync(`dist/${file}`, 'utf8');
    const own = html.match(/playground\.html#code=[\w-]+/g) ?? [];
    if (file === 'recipes.html') expect(own).toHaveLength(html.match(/data-types=/g).length);
    links.push(...own.map((link, index) => [`${file}, link ${index + 1}`, link]));
  }

  await visit(page, '/recipes.html');
  await page.getByRole('link', { name: 'Open in the playground' }).first().click();
  await expect(editor).toContainText('const repeat = overload(');
  await run();
  await expect(outcome).toHaveText('Finished.');
  for (const [place, link] of links) {
    await page.goto(link);
    await expect(outcome, place).toHaveText('Press Run to see it.');
    await run();
    await expect(outcome, place).toHaveText(EXPECTED_ENDS[place.split('.')[0]] ?? ORDINARY_END);
    await expect(problems, place).toContainText('No errors.');
  }
});

test('a copied link carries the code, which runs only on a click', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const sender = playgroundOf(page);
  await page.goto('/playground.html');
  await sender.write("console.log('<img src=x> é😀');");
  await sender.button('Copy link').click();
  await expect(sender.notice).toHaveText('The link is copied.');

  const other = await context.newPage();
  const { problems, lines, outcome, run } = playgroundOf(other);
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(problems).toContainText('No errors.');
  await expect(outcome).toHaveText('Press Run to see it.');
  await expect(other.locator('iframe')).toHaveCount(0);
  await run();
  await expect(lines).toHaveText(['<img src=x> é😀']);
});

test('typed code outlives a reload, a link in the page and another page', async ({ page }) => {
  const { editor, write } = playgroundOf(page);
  await page.goto(linkTo('const theirs = 1;'));
  await write('const mine = 1;');
  await page.reload();
  await expect(editor).toHaveText('const mine = 1;');

  await page.getByRole('link', { name: 'Playground', exact: true }).click();
  await page.goto('/playground.html#running-code');
  await page.reload();
  await expect(editor).toHaveText('const mine = 1;');

  await write(`// ${'long '.repeat(30_000)}`);
  await page.getByRole('link', { name: 'Recipes' }).click();
  await expect(editor).toBeHidden();
  await page.goBack();
  await expect(editor).toContainText('// long long');
});

test('editing an example or a link overwrites no earlier code', async ({ page }) => {
  const { editor, example, write } = playgroundOf(page);
  await page.goto('/playground.html');
  await write('const first = 1;');
  await example.selectOption('Trim');
  await write('const second = 2;');
  await page.goto(linkTo('const theirs = 3;'));
  await expect(example).toHaveValue('From a link');
  await write('const third = 3;');
  await page.reload();

  for (const [index, name] of ['first', 'second', 'third'].entries()) {
    await example.selectOption(`Your code ${index + 1}`);
    await expect(editor).toContainText(`const ${name}`);
  }
  await example.selectOption('Trim');
  await expect(editor).toContainText('trimDeep');
});

test('on a phone, Run brings the output into view', async ({ page }) => {
  const { lines, run } = playgroundOf(page);
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('/playground.html');
  await run();
  await expect(lines.first()).toBeInViewport();
});
