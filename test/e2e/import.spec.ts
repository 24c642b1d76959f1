import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './fixtures.ts';

const NEGRA = `#BOS 41 0 0 0
Darüber PROAV -- MO 500
wird VAFIN -- HD 501
nachgedacht VVPP -- HD 500
#500 VP -- OC 501
#501 S -- -- 0
#EOS 41
`;

test('an import is previewed, obeys an override, lists IDs, and exports with a warning', async ({ page }) => {
  await page.getByRole('navigation').getByRole('button', { name: 'Import…' }).click();
  const dialog = page.getByRole('dialog');
  const buffer = gzipSync(Buffer.from(NEGRA, 'latin1'));
  await dialog
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'de.export.gz', mimeType: 'application/gzip', buffer });
  const preview = dialog.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('Darüber wird nachgedacht');
  await expect(dialog.getByLabel('Format')).toContainText('Detected: NEGRA export');
  await dialog.getByLabel('Encoding').selectOption('Windows-1251');
  await expect(preview).toContainText('Darьber');
  await dialog.getByLabel('Encoding').selectOption('Windows-1252');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('gridcell', { name: '41', exact: true })).toBeVisible();

  await page.getByRole('main').getByRole('button', { name: 'Actions for de' }).first().click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export in brackets' }).click();
  expect((await download).suggestedFilename()).toBe('de.mrg');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Darüber');
  await expect(page.getByText(/loses .*crossing branches/)).toBeVisible();
});
