import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const HIGH = '(S (NP (PRP I)) (VP (VBD saw) (NP (DT a) (NN man)) (PP (IN with) (NP (PRP it)))))\n';
const LOW = '(S (NP (PRP I)) (VP (VBD saw) (NP (NP (DT a) (NN man)) (PP (IN with) (NP (PRP it))))))\n';

test.use({ prepared: { trees: HIGH + HIGH } });

test('a class of errors opens its sentences, and scores come with intervals', async ({ page, app }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  writeFileSync(join(app.folder, 'other.mrg'), HIGH + LOW);
  await app.cli('import', 'other', join(app.folder, 'other.mrg'));
  await app.open('#/compare');
  await page.getByLabel('Side A').selectOption({ label: 'trees' });
  await page.getByLabel('Side B').selectOption({ label: 'other' });

  await button('Errors').click();
  await expect(page.getByRole('grid', { name: 'cases' })).toContainText(
    /2\s*PP belongs outside NP\s*with it/,
  );
  await expect(page.getByRole('tree')).toHaveCount(2);
  expect(await seriousViolations(page)).toEqual([]);
  const saved = page.waitForEvent('download');
  await button('Export error types as CSV').click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('pp-attachment,1,,,1,1');

  await button('Scores').click();
  await expect(page.getByText(/agreement \(F1\) lies between 92.31 and 100.00/)).toBeVisible();
  await expect(page.getByRole('grid', { name: 'measures' })).toContainText(/F1\s*96.00/);
});
