import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const NOUN_ATTACHED = '(S (NP (NN Ann)) (VP (VBD saw) (NP (NP (NN Eve)) (PP (IN with) (NP (NN glass))))))';
const VERB_ATTACHED = '(S (NP (NN Ann)) (VP (VBD saw) (NP (NN Eve)) (PP (IN with) (NP (NN glass)))))';
const trees = [VERB_ATTACHED, NOUN_ATTACHED, '(S (NP (NN Bob)) (VP (VBD slept)))', VERB_ATTACHED].join('\n');

const button = (page, name) => page.getByRole('button', { name, exact: true });
test.use({ prepared: { trees }, viewport: { width: 1100, height: 700 } });

test('a plotted word and a contrasted rule lead to their sentences and trees', async ({ page, app }) => {
  const sentences = page.getByRole('grid', { name: 'sentences' });
  await page.getByRole('navigation').getByRole('link', { name: 'trees', exact: true }).click();
  await button(page, 'Statistics').click();
  await button(page, 'Words').click();
  await page.getByRole('link', { name: '“slept”: 1 token' }).click();
  await expect(page.getByRole('grid', { name: 'words' }).getByRole('row', { selected: true })).toContainText(
    'slept',
  );
  await expect(sentences).toContainText('Bob');
  await expect(page.getByRole('tree')).toContainText('slept');
  expect(await seriousViolations(page)).toEqual([]);

  writeFileSync(join(app.folder, 'other.mrg'), NOUN_ATTACHED);
  await app.cli('import', 'other', join(app.folder, 'other.mrg'));
  await page.getByRole('link', { name: 'Contrast with another…' }).click();
  await button(page, 'Categories').click();
  await expect(page.getByRole('heading', { name: 'VP → VBD NP', exact: true })).toBeVisible();
  await expect(button(page, 'B: other')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'A: trees').click();
  await expect(sentences.getByRole('row', { selected: true })).toContainText(/^2\s*Ann/);
  expect(await seriousViolations(page)).toEqual([]);
});
