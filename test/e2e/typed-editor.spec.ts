import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';

test('a typed grammar follows its folder, and a finding leads to its file', async ({ app, page }) => {
  const folder = join(app.folder, 'toy');
  const write = (name, text) => writeFileSync(join(folder, name), text);
  mkdirSync(folder);
  write('types.tdl', 'string := *top*.\nsign := *top* & [ STEM string ].\n');
  write('lexicon.tdl', 'tea := sign & [ STEM "tea" ].\n');
  write('item', '1@@@@1@S@tea@1@1@@@\n2@@@@1@S@milk@1@1@@@\n');
  await app.cli('import', 'toy', folder);
  await page.getByRole('link', { name: /^toy/ }).first().click();
  await page
    .getByRole('region', { name: 'Test sentences' })
    .locator('[type=file]')
    .setInputFiles(join(folder, 'item'));
  await expect(page.getByText('1 of 2 fails')).toBeVisible();

  await page.getByLabel('File', { exact: true }).selectOption('types.tdl');
  write(
    'lexicon.tdl',
    'tea := sign & [ STEM "tea" ].\nmilk := sign & [ STEM "milk" ].\nodd := sign & [ NO sign ].\n',
  );
  await expect(page.getByText('All 2 pass')).toBeVisible();
  await page.getByRole('button', { name: /lexicon\.tdl:3/ }).click();
  await expect(page.locator('.cm-activeLine').first()).toContainText('odd :=');
});
