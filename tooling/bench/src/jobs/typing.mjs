import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { rolldown } from 'rolldown';
import { tsImport } from 'tsx/esm/api';
import { scatter } from '../inputs/inputs.mjs';

const FIELDS_IN_VIEW = 20;
const FIELDS_A_TURN = 10;
// From 'abc'. Two of these four keystrokes change the error.
const KEYS = [
  ['d', 'abcd'],
  ['e', 'abcde'],
  ['Backspace', 'abcd'],
  ['Backspace', 'abc'],
];

async function pageScript() {
  const bundle = await rolldown({
    input: fileURLToPath(new URL('../forms/page.mjs', import.meta.url)),
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    // With two copies, the hooks of one library would fail.
    resolve: { alias: { react: fileURLToPath(new URL('.', import.meta.resolve('react'))) } },
    onwarn(warning) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
    },
  });
  return (await bundle.generate({ format: 'iife', minify: true })).output[0].code;
}

/** Gives a function that types for a while, and returns the mean of each measure, in ms. */
async function typistIn(browser, script, library) {
  const page = await browser.newPage();
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: script });
  await page.evaluate((name) => globalThis.mount(name), library);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function scriptSoFar() {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ScriptDuration').value * 1000;
  }

  let visits = 0;
  return async () => {
    const total = { untilPaint: 0, script: 0 };
    for (let field = 0; field < FIELDS_A_TURN; field++) {
      await page.focus(`[name="field${scatter(visits++, FIELDS_IN_VIEW)}"]`);
      await page.keyboard.press('End');
      for (const [key, text] of KEYS) {
        await page.evaluate((expected) => globalThis.expectText(expected), text);
        const before = await scriptSoFar();
        await page.keyboard.press(key);
        total.untilPaint += await page.evaluate(() => globalThis.timing);
        total.script += (await scriptSoFar()) - before;
      }
    }
    const keystrokes = FIELDS_A_TURN * KEYS.length;
    return { untilPaint: total.untilPaint / keystrokes, script: total.script / keystrokes };
  };
}

const typingJob = (name, measure) => ({
  name,
  target: 1,
  async prepare() {
    const { findBrowser } = await tsImport('@typefit/demo-kit/browser', import.meta.url);
    const options = findBrowser();
    const args = [...options.args, '--disable-frame-rate-limit', '--disable-gpu-vsync'];
    const launched = await chromium.launch({ ...options, args });
    const script = await pageScript();
    const contenders = {};
    for (const library of ['Typefit', 'react-hook-form with zod', 'TanStack Form']) {
      const type = await typistIn(launched, script, library);
      contenders[library] = async () => (await type())[measure];
    }
    return { contenders, close: () => launched.close() };
  },
});

export const browser = [
  typingJob('A keystroke in 200 fields, through to paint, in Chromium', 'untilPaint'),
  typingJob('Of that, the processor time in scripts', 'script'),
];
