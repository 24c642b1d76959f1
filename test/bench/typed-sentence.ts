import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { startServe } from '../serve-process.ts';
import { workspace } from './measure.ts';

/** In the page: presses Enter in the field, and waits for the frame after the one in which the word is drawn. */
function drawAfterEnter(field, word) {
  const isDrawn = () =>
    [...document.querySelectorAll('main svg text')].some((text) => text.textContent === word);
  return new Promise((resolve) => {
    const started = performance.now();
    const check = () =>
      isDrawn() ? setTimeout(() => resolve(performance.now() - started)) : requestAnimationFrame(check);
    field.form.requestSubmit();
    requestAnimationFrame(check);
  });
}

/** For each sentence, the milliseconds from Enter to its drawn tree, in a real browser, with a stored grammar. */
export async function drawingTimes(grammar, sentences) {
  const server = await startServe(workspace);
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}#/parse`);
    await page.getByLabel('Grammar', { exact: true }).selectOption({ label: grammar });
    const field = page.getByLabel('Sentence', { exact: true });
    const times = [];
    let previous = [];
    for (const tokens of sentences) {
      await field.fill(tokens.join(' '));
      // No one types twenty words faster than this.
      await page.waitForTimeout(2000);
      const fresh = tokens.find((token) => /^[a-z]{4,}$/.test(token) && !previous.includes(token));
      times.push(await field.evaluate(drawAfterEnter, fresh));
      previous = tokens;
    }
    return times;
  } finally {
    await browser.close();
    await server.stop();
  }
}
