import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const TREE = '(VROOT (S (NP-SB (ART-NK Der) (NN-NK Hund)) (VVFIN-HD bellt)) ($. .))';
test.use({ prepared: { trees: TREE } });

test("a corpus's settings are shown, changed and reset, and its trees follow them", async ({ page, app }) => {
  const section = (name) => page.getByRole('region', { name });
  const button = (name) => page.getByRole('button', { name, exact: true });
  await app.open('#/corpus?id=1&sentence=1');
  await button('Heads').click();
  await expect(page.getByRole('tree')).toContainText('S(bellt)');

  await button('Settings').click();
  await expect(page.getByRole('textbox', { name: 'Root labels' })).toHaveValue('ROOT TOP VROOT');
  await expect(section('Head table')).toContainText("The treebank's own head labels");
  expect(await seriousViolations(page)).toEqual([]);

  const punctuation = page.getByRole('textbox', { name: 'Punctuation tags' });
  await punctuation.fill('ART');
  await punctuation.press('Enter');
  await section('Punctuation tags').getByRole('button', { name: 'Go back to the guess' }).click();
  await expect(punctuation).toHaveValue('$( $, $.');

  await page.getByLabel('Head rules').fill('S sideways NP');
  await expect(button('Save table')).toBeDisabled();
  await page.getByLabel('Head rules').fill('S left NP\nNP left ART');
  await button('Save table').click();
  await expect(section('Head table')).toContainText('Set by you');
  await button('Sentences').click();
  await expect(page.getByRole('tree')).toContainText('S(Der)');
});
