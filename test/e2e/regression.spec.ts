import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const suite = (text: string) => ({ name: 'suite.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });

test('two versions of a grammar show what a test suite lost and gained', async ({ page, app }) => {
  for (const [name, text] of [
    ['old', "S -> 'a' | 'b' | S S"],
    ['new', "S -> 'a' | 'c' | 'a' S"],
  ]) {
    writeFileSync(join(app.folder, 'grammar.cfg'), text);
    await app.cli('import', name, join(app.folder, 'grammar.cfg'));
  }
  await page.getByRole('link', { name: 'Regression' }).click();
  await expect(page.getByRole('heading', { name: 'Neither grammar has test sentences' })).toBeVisible();

  const file = page.getByRole('main').locator('input[type=file]');
  await file.setInputFiles(suite('# nothing yet'));
  await expect(page.getByRole('alert')).toContainText('suite.txt: there are no test sentences');
  await expect(page.getByRole('region', { name: 'Jobs' })).toHaveText('');
  expect(await seriousViolations(page)).toEqual([]);

  await file.setInputFiles(suite('a\nb\n*c\na a a\n*a b'));
  await expect(page.getByRole('row', { name: /^B new/ })).toContainText(
    /66.7% \(2 of 3\)\s*50.0% \(1 of 2\)/,
  );
  await page.getByRole('button', { name: 'Worse (2)' }).click();
  await page.getByRole('row', { name: /Gained/ }).click();
  await expect(page.getByRole('tree')).toContainText('c');
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('link', { name: 'Open in Parse' }).click();
  await expect(page.getByRole('grid', { name: 'sentences' })).toBeHidden();
  await page.goBack();
  await expect(page.getByRole('row', { selected: true })).toContainText(/\*c\s*Gained\s*Worse/);
  await expect(page.getByRole('tree')).toContainText('c');
});
