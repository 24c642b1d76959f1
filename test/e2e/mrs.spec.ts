import { join } from 'node:path';
import { violationsIn } from './axe.ts';
import { expect, test } from './fixtures.ts';

const ENGLISH = join(import.meta.dirname, '../../corpora/grammars/english-tdl');
const SENTENCE = 'Kim saw the man with the telescope.';

test('a typed parse shows its MRS, its structures, how two readings differ, and a clash', async ({
  app,
  page,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  await app.cli('import', 'english', ENGLISH);
  await app.open(`#/parse?text=${encodeURIComponent(SENTENCE)}`);
  await page.getByRole('group', { name: /^MRS of parse 1/ }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.pointed')).toContainText(/e\d+\s+event.*TENSE past/);
  await expect(page.locator('.rels .row', { has: page.locator('.used') }).first()).toContainText('_see_v');

  await button('Compare parse 2').click();
  await expect(page.getByRole('rowheader')).toHaveText([/^ARG1 of _with/, /^LBL of _with/]);
  expect(await violationsIn(page, 'main')).toEqual([]);
  await button('Compare parse 2').click();

  await button('Structure').click();
  await page.getByLabel('Find a path or a type').fill('index tense');
  await expect(page.getByRole('treeitem', { name: /^TENSE: .*past/ })).toBeVisible();

  await page.getByLabel('Sentence', { exact: true }).fill('These dog barks.');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tree', { name: /^Expected of/ })).toBeVisible();
  await expect(page.getByRole('tree', { name: /^Found in/ })).toBeVisible();
});
