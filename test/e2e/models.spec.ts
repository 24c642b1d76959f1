import { readFileSync } from 'node:fs';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const trees = readFileSync(new URL('../../corpora/english-sample/01-everyday.mrg', import.meta.url), 'utf8');
test.use({ prepared: { trees }, viewport: { width: 1100, height: 700 } });

async function choose(page, model) {
  await button(page.getByRole('navigation'), 'Estimate a grammar…').click();
  await page.getByRole('radio', { name: new RegExp(`^${model}`) }).check();
  await page.getByLabel('Hold out for testing').selectOption({ label: '5% of the sentences' });
}

async function scoreHeldOut(page, model) {
  await button(page, 'Parse and score them…').click();
  await button(page.getByRole('dialog'), 'Parse').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`trees-held-out-${model}`);
  await expect(page.getByRole('region', { name: 'Scores' })).toContainText(/F1\s*\d+\.\d\d/);
  await expect(button(page, 'Base parses')).toBeVisible();
}

test('both models show what they believe, and are compared on the same held-out trees', async ({ page }) => {
  const goTo = (name) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  await choose(page, 'Lexicalized');
  await button(page, 'Estimate').click();
  await scoreHeldOut(page, 'lexicalized');

  await goTo('Parse a sentence');
  await page.getByLabel('Sentence', { exact: true }).fill('The man saw the dog.');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Base grammar’s parses')).toBeVisible();
  const rule = page.getByRole('region', { name: 'Lexicalized rule' });
  await expect(rule).toContainText('S(saw) →2 NP(man) VP(saw)');
  await expect(rule).toContainText(/\d+ of \d+/);
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Close the pane').click();
  await page.getByRole('treeitem', { name: 'dog', exact: true }).click();
  await expect(page.getByRole('grid', { name: 'dependents' })).toContainText(/the\s*DT in NP\s*left/i);

  await choose(page, 'Latent');
  await page.getByRole('spinbutton', { name: 'Rounds' }).fill('1');
  await page.getByRole('spinbutton', { name: 'Grammars' }).fill('1');
  await button(page, 'Estimate').click();
  await page.getByLabel('Category', { exact: true }).selectOption('DT');
  await expect(page.getByRole('list', { name: /^Words of DT/ })).toContainText(/the/i);
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Training').click();
  await expect(page.getByRole('table', { name: 'Rounds' }).getByRole('cell').first()).toHaveText('1');
  await scoreHeldOut(page, 'latent');

  await goTo('Compare');
  for (const model of ['lexicalized', 'latent'])
    await expect(page.getByRole('main')).toContainText(`trees-held-out-${model} against gold`);
});
