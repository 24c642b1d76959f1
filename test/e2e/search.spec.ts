import { readFileSync } from 'node:fs';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const ANIMALS = ['cats', 'dogs', 'cats'];
const sentence = (index) =>
  `(S (NP (NNS ${ANIMALS[index % 3]})) (VP (VBP see) (NP (DT the) (NN n${index + 1}))))\n`;
const trees = Array.from({ length: 600 }, (_, index) => sentence(index)).join('');
test.use({ prepared: { trees: `${trees}(S (NN ${'a'.repeat(60)}!))` } });

test('a search is walked, grouped, exported, saved, cancelled and made a subcorpus', async ({
  page,
  app,
}) => {
  await page.getByRole('link', { name: 'Search', exact: true }).click();
  const box = page.getByLabel('Words or pattern');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const selected = page.getByRole('grid', { name: 'Matches' }).getByRole('row', { selected: true });
  async function find(text) {
    await box.fill(text);
    await box.press('Enter');
  }

  await find('NP < (DT');
  await expect(page.getByRole('alert')).toContainText('Column 6');
  await find('/^(a+)+$|^cats$/');
  await expect(selected).toContainText('cats see the n1');
  await button('Cancel').click();
  await expect(page.getByText('Cancelled at 83%')).toBeVisible();

  await find('the n7');
  await expect(button('Words')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('1 match in 1 sentence')).toBeVisible();
  await page.locator('.tree-view svg').getByText('VP', { exact: true }).first().click({ force: true });
  await button('Search for this').click();
  await expect(box).toHaveValue(/^VP </);
  await expect(page.getByText('600 matches in 600 sentences')).toBeVisible();

  await find('VP $ NP=who');
  await expect(selected).toContainText('n1');
  await box.press('ArrowDown');
  await page.keyboard.press('End');
  await expect(selected).toContainText('n600');
  await expect(page.getByText(/^Sentence 600,/)).toBeVisible();

  await button('After').click();
  await button('Match').click();
  await expect(selected).toContainText('see the n1');
  await page.keyboard.press('ArrowDown');
  await expect(selected).toContainText('see the n10');

  await page.getByLabel('Group by').selectOption('Head of who');
  await page.getByRole('grid', { name: 'groups' }).getByText('dogs').click();
  await expect(page.getByText('200 of 600 matches: “dogs”')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  const [file] = await Promise.all([page.waitForEvent('download'), button('Export matches as CSV').click()]);
  expect(readFileSync(await file.path(), 'utf8').match(/,dogs,NP,/g)).toHaveLength(200);

  await button('Saved queries').click();
  await page.getByRole('menuitem', { name: 'Save this query…' }).click();
  await page.getByLabel('Name').fill('subjects');
  await button('Save').click();
  await button('Make a subcorpus…').click();
  await button('Make').click();
  await expect(page.getByRole('heading', { name: 'trees-matches' })).toBeVisible();
  expect(await app.cli('search', 'trees-matches', '--query', 'subjects', '--count')).toBe('200\n');
});
