import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { violationsIn } from './axe.ts';
import { expect, test } from './fixtures.ts';

// Attaching a PP to the verb phrase has 0.6, and to the noun phrase 0.2: three times as likely.
const GRAMMAR = `S -> NP VP [1]
VP -> 'saw' NP [0.4] | VP PP [0.6]
NP -> NP PP [0.2] | 'we' [0.4] | 'cats' [0.2] | 'hats' [0.2]
PP -> 'with' NP [1]`;

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a mended word leads to the forest, surprisals and a lattice, which pass axe in both themes', async ({
  page,
  app,
}) => {
  test.slow();
  const expectAccessible = async () => expect(await violationsIn(page, '.parse-view')).toEqual([]);
  async function type(field, text) {
    await page.getByLabel(field, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  }
  writeFileSync(join(app.folder, 'toy.pcfg'), GRAMMAR);
  await app.cli('import', 'toy', join(app.folder, 'toy.pcfg'));
  await app.open('#/parse');

  await type('Sentence', 'we saw catz with hats');
  await expect(page.getByRole('tree', { name: 'Largest fragments' })).toContainText('PP');
  await expectAccessible();
  await button(page, 'cats').click();
  await expect(page.getByLabel('Sentence', { exact: true })).toHaveValue('we saw cats with hats');

  await button(page, 'Forest').click();
  await page.getByRole('option', { name: 'Way 1 of 2 (75.0%)' }).hover();
  await expect(page.getByText('VP 1–5 → VP 1–3, PP 3–5')).toBeVisible();
  await expectAccessible();
  const saved = page.waitForEvent('download');
  await button(page, 'Export forest').click();
  await page.getByRole('menuitem', { name: 'Grammar file' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('VP<1-3> PP<3-5>');

  // Half of all noun phrases begin with "we": 0.4 / (1 − 0.2).
  await button(page, 'Surprisal').click();
  await expect(page.getByRole('row', { name: '1 we' })).toContainText('1.00');
  await expectAccessible();

  await page.getByLabel('Input', { exact: true }).selectOption('lattice');
  await type('Lattice', 'we saw (cats');
  await expect(page.getByRole('alert').locator('mark')).toBeVisible();
  await type('Lattice', 'we saw (cats|hats)');
  await button(page, 'Automaton').click();
  await expect(page.getByRole('option', { name: 'State 3, final' })).toBeVisible();
  await expectAccessible();
});
