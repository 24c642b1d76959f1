import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILES } from '../core/browse/grammars.ts';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

test('a typed grammar’s types and chart are browsed, and its structures unified', async ({ app, page }) => {
  const folder = join(app.folder, 'sheep');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  await app.cli('import', 'sheep', folder);
  await app.open('#/grammar?id=1&tab=types');
  await page.reload();

  const card = page.getByRole('region', { name: 'The chosen type' });
  await page.getByRole('combobox', { name: 'Find a type or feature' }).fill('other');
  await page.keyboard.press('Enter');
  await expect(card.getByRole('row', { name: 'NUM pl' })).toContainText('plural');
  await page.getByRole('listbox', { name: 'Types around pair' }).press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(card.getByRole('heading', { level: 2 })).toHaveText('nominal&plural');
  await page.getByRole('combobox', { name: 'Greatest lower bound' }).fill('verb');
  await page.keyboard.press('Enter');
  await expect(page.getByText('nominal&plural and verb have no common subtype')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  await app.open('#/lab?grammar=1&text=dog+bark');
  await page.getByRole('listbox', { name: 'Edges' }).focus();
  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(page.getByRole('row', { name: 'subject 1 2' })).toContainText('AGR.NUM: needs sg, finds pl');
  await expect(page.getByText("AGR.NUM is sg for the rule with 'dog' but pl in bark")).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Unify' }).click();
  await page.getByRole('textbox', { name: 'Structure A' }).fill('plural');
  await page.getByRole('textbox', { name: 'Structure B' }).fill('[ AGR.NUM du ]');
  await expect(page.getByText('there is no type du at AGR.NUM')).toBeVisible();
  await page.getByRole('textbox', { name: 'Structure B' }).fill('[ AGR.NUM sg ]');
  await expect(page.getByText('They do not unify: AGR.NUM is pl in A but sg in B.')).toBeVisible();
});
