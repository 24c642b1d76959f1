import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const GRAMMAR = `S -> NP VP
VP -> V | V NP | VP PP
NP -> 'Ann' | 'Bob' | 'glasses' | NP PP
PP -> P NP
V -> 'saw' | 'slept'
P -> 'with'
`;

test('a run is annotated by keyboard, and its choices train a ranking and become a corpus', async ({
  app,
  page,
}) => {
  const [grammar, sentences] = ['toy.cfg', 'sentences.txt'].map((name) => join(app.folder, name));
  writeFileSync(grammar, GRAMMAR);
  writeFileSync(sentences, 'Bob slept\nAnn saw Bob with glasses\n');
  await app.cli('import', 'toy', grammar);
  await app.cli('parse', 'toy', sentences, '--save', 'stories');
  await app.open('#/run?id=2');
  await page.getByRole('button', { name: 'Annotate' }).click();

  const bar = page.getByRole('region', { name: 'Verdict' });
  const accept = bar.getByRole('button', { name: 'Accept tree' });
  await expect(bar).toContainText('Sentence 2');
  await expect(async () => {
    await page.keyboard.press('y');
    await expect(bar).toContainText('stored when you give a verdict', { timeout: 300 });
  }).toPass();
  await expect(accept).toBeEnabled();
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('a');
  await expect(bar).toContainText('Sentence 1');
  await expect(accept).toBeEnabled();
  await page.keyboard.press('r');
  await expect(page.getByText('2 of 2 sentences done')).toBeVisible();

  await page.getByText('Ranking', { exact: true }).click();
  await page.getByRole('button', { name: 'Train ranking' }).click();
  await expect(page.getByRole('grid')).toContainText('VP → VP PP');

  await page.getByRole('button', { name: 'Save as corpus…' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'stories-chosen' })).toBeVisible();
  await expect(page.getByRole('grid')).toContainText('Ann saw Bob with glasses');
});
