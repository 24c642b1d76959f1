import { expect, test } from './fixtures.ts';
import { seriousViolations } from './axe.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test.use({ viewport: { width: 1100, height: 700 } });

test('the calculator needs no grammar, and gives subsumption, a clash and the place of an error', async ({
  page,
  app,
}) => {
  await app.open('#/lab');
  await press(page, 'Unify');
  const [a, b] = ['A', 'B'].map((side) => page.getByRole('textbox', { name: `Structure ${side}` }));
  await a.fill('[AGR=[NUM=sg]]');
  await b.fill('[AGR=[NUM=sg, PER=3]]');
  await expect(page.getByText('A subsumes B')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Unifier' })).toContainText('PER');

  await b.fill('[AGR=[NUM=pl]]');
  await expect(page.getByText('⟨AGR NUM⟩ is sg in A but pl in B')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Unifier' })).toBeHidden();
  expect(await seriousViolations(page)).toEqual([]);

  await b.fill('[AGR=[NUM=pl],\n CASE=]');
  await expect(b).toHaveAccessibleDescription(/^Line 2, column \d+: /);
});

test('Shieber’s algorithm gives “John sleeps” a nonminimal parse, which parent pointers block', async ({
  page,
  app,
}) => {
  await app.open('#/lab?tab=shieber');
  await press(page, 'Load “John sleeps”');
  await press(page, 'Nonminimal parse');
  await expect(page.getByText(/This parse is nonminimal.*head modified/)).toBeVisible();
  await expect(page.locator('.model')).toContainText('modified');
  expect(await seriousViolations(page)).toEqual([]);

  await press(page, 'Parent pointers');
  await expect(page.getByRole('button', { name: 'Nonminimal parse' })).toBeHidden();
  await page.getByRole('button', { name: /^Blocked completion/ }).click();
  await expect(page.locator('[aria-current=step]')).toContainText('blocked');
});

test('a new PATR-II grammar passes its tests, and a starred sentence shows its clash', async ({ page }) => {
  await page
    .getByRole('main')
    .getByRole('button', { name: /^New grammar/ })
    .click();
  await page.getByRole('radio', { name: /^PATR-II/ }).check();
  await press(page, 'Create');
  await expect(page.getByText('All 5 pass')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Transform' })).toBeHidden();
  await page.getByText('the owls sleeps').click();
  await expect(page.getByRole('region', { name: 'Selected sentence' })).toContainText(
    /pl in NP but sg in VP/,
  );
});
