import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { seriousViolations } from './axe.ts';

const GRAMMAR = `% start S
S[AGR=?a, SUBJ=[AGR=?a], SEM=<?v(?n)>] -> NP[AGR=?a, SEM=?n] VP[AGR=?a, SEM=?v]
NP[AGR=[NUM=pl], SEM=<dogs>] -> 'dogs'
NP[AGR=[NUM=sg], SEM=<sheep>] -> 'sheep'
NP[AGR=[NUM=pl], SEM=<sheep>] -> 'sheep'
VP[AGR=[NUM=sg], SEM=<\\x.bark(x)>] -> 'barks'
VP[SEM=<\\x.sleep(x)>] -> 'slept'`;

test('structures are walked, compared, exported and blamed, and pass axe in both themes', async ({
  page,
  app,
}) => {
  test.slow();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const row = (name) => page.getByRole('treeitem', { name, exact: true });
  async function parse(text) {
    await page.getByLabel('Sentence', { exact: true }).fill(text);
    await page.getByLabel('Sentence', { exact: true }).press('Enter');
  }
  writeFileSync(join(app.folder, 'toy.fcfg'), GRAMMAR);
  await app.cli('import', 'toy', join(app.folder, 'toy.fcfg'));
  await app.open('#/parse');

  await page.getByLabel('Strategy').selectOption('backbone-first');
  await expect(page.getByRole('option', { name: 'word/TAG' })).toHaveCount(0);
  await parse('sheep slept');
  await expect(page.getByLabel('Semantics')).toContainText('sleep(sheep)');
  await expect(page.getByRole('region', { name: 'Parses' })).toContainText('AGR NUM = pl');
  await row('AGR: tag 1').hover();
  await expect(page.locator('.structure-view .used')).toHaveCount(2);
  await page.getByRole('tree', { name: 'S · sheep slept' }).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(row('AGR: tag 1, 1 feature')).toHaveAttribute('aria-expanded', 'false');
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('tree', { name: 'Parse 1' }).getByText('VP').click();
  await expect(row('SEM: λx.sleep(x)')).toBeVisible();
  for (const [format, content] of [
    ['LaTeX (matrix)', '$\\lambda$x.sleep(x)'],
    ['SVG', '>λx.sleep(x)<'],
    ['Text', 'VP['],
  ]) {
    const saved = page.waitForEvent('download');
    await button('Export structure').click();
    await page.getByRole('menuitem', { name: format }).click();
    expect(readFileSync(await (await saved).path(), 'utf8')).toContain(content);
  }

  await button('Compare parse 2').click();
  await expect(page.getByText('One tree. The structures differ at AGR NUM.')).toBeVisible();
  await button('Forest').click();
  await button('Grammar').click();
  await expect(page.getByLabel('Interaction-free grammar')).toContainText('S<0-2>');
  expect(await seriousViolations(page)).toEqual([]);

  await parse('dogs barks');
  await expect(page.getByRole('tree', { name: 'Expected of VP' })).toContainText('pl');
  await expect(page.getByRole('tree', { name: 'Found in VP' })).toContainText('sg');
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'S → NP VP' }).click();
  await expect(page.getByRole('tree', { name: 'Expected of VP' })).toBeHidden();
});
