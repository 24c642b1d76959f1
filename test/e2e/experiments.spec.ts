import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const trees = ['Ann', 'Bob', 'Cy', 'Di'].map((name) => `(ROOT (S (NP (NN ${name})) (VP (VBD slept))))`);

test.use({ prepared: { trees: trees.join('\n') } });

test("a cross-validation is plotted, a fold opens its sentences, and a parser's output becomes a run", async ({
  page,
}) => {
  const dialog = page.getByRole('dialog');
  await page.getByRole('link', { name: 'Experiments' }).click();
  await page.getByRole('button', { name: 'New experiment…' }).click();
  await dialog.getByRole('spinbutton', { name: 'Folds' }).fill('2');
  await dialog.getByLabel('Parse from gold tags').check();
  await dialog.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('figure')).toContainText('F1: 100.00 ± 0.00');
  await expect(page.getByRole('figure').getByRole('link')).toHaveCount(2);
  await page.getByRole('link', { name: /^Fold 2/ }).click();
  await expect(page.getByRole('row', { selected: true })).toContainText(/^\s*2/);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('grid').press('Enter');
  await expect(dialog.getByRole('button', { name: 'Train and parse' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('trees-markov-folds-fold-2');
  await expect(page.getByRole('grid').getByRole('row', { name: /slept/ })).toHaveCount(2);

  await page.getByRole('navigation').getByRole('button', { name: 'Import…' }).click();
  const buffer = Buffer.from(trees.slice(1).join('\n'));
  await dialog
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'peer.mrg', mimeType: 'text/plain', buffer });
  await dialog.getByLabel('import it as a run').check();
  await dialog.getByLabel('The corpus that it parsed').selectOption('trees');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: '1 mismatch' }).click();
  await expect(dialog).toContainText('sentence 1 is not in the output');
});
