import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';

const trees = `%% a fronted object
#BOS 12 0 0 0
Das der PDS -- OA 500
hat haben VAFIN 3.Sg HD 501
er er PPER -- SB 501
gesagt sagen VVPP -- HD 500
#500 -- VP -- OC 501
#501 -- S -- -- 0
#EOS 12`;
test.use({ prepared: { trees } });

test('a crossing tree is drawn, exported, resolved and searched for', async ({ page, app }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await app.open('#/corpus?id=1&sentence=1');
  await expect(page.getByRole('treeitem', { name: 'hat, haben, 3.Sg' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Comments' })).toHaveText('a fronted object');
  await expect(page.getByText('ID 12')).toBeVisible();

  await button('Export tree').click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'SVG' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('>haben<');

  await page.getByRole('treeitem', { name: 'VP-OC' }).click();
  await expect(page.getByRole('treeitem', { name: 'PDS-OA' })).toHaveAttribute('aria-level', '4');
  await button('Resolved').click();
  await expect(page.getByRole('treeitem', { name: 'PDS-OA' })).toHaveAttribute('aria-level', '3');
  await expect(page.getByRole('treeitem', { name: 'VP-OC, matched' })).toBeVisible();
  await button('Search for this').click();
  await expect(page).toHaveURL(/#\/search\?.*pattern=VP-OC/);
});
