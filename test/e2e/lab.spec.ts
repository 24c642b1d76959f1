import { readFile } from 'node:fs/promises';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function loadLargeCan(page, app) {
  await page.setViewportSize({ width: 1100, height: 700 });
  await app.open('#/lab');
  await page.getByRole('button', { name: /^The large can/ }).click();
  await expect(page.getByText(/^Step 1 of/)).toBeVisible();
}

test('one click loads a sample, and keys, buttons and the slider walk Earley’s 27 states', async ({
  page,
  app,
}) => {
  await loadLargeCan(page, app);
  const current = page.locator('[aria-current=step]');
  await page.keyboard.press('ArrowRight');
  await expect(current).toContainText('S → • NP VP');
  await expect(page.locator('tr.source')).toContainText("S' → • S $");
  await press(page, 'Next step');
  await expect(current).toContainText('NP → • art adj n');
  await page.getByRole('slider', { name: 'Step' }).fill('27');
  await expect(page.getByText('Accepted: S8 holds')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('Step 26 of 27')).toBeVisible();

  const [saved] = await Promise.all([page.waitForEvent('download'), press(page, 'Export steps as CSV')]);
  const lines = (await readFile(await saved.path(), 'utf8')).trim().split('\r\n');
  expect(lines).toHaveLength(28);
  expect(lines[27]).toMatch(/^27,8,S' → S \$ •,0,scanner,26,/);
});

test('a sentence without a parse is rejected with its reason', async ({ page, app }) => {
  await loadLargeCan(page, app);
  await page.getByRole('textbox', { name: 'Sentence' }).fill('the large the');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Step 1 of 8')).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByText('S2 expects n, but word 3 is “the”')).toBeVisible();
});

test('no tab of the Lab has a serious axe violation in either theme', async ({ page, app }) => {
  test.slow();
  await loadLargeCan(page, app);
  for (const tab of await page.getByRole('group', { name: 'What to show' }).getByRole('button').all()) {
    await tab.click();
    await expect(page.locator('.lab').locator('.stage, svg text, .empty .primary').first()).toBeVisible();
    await page.keyboard.press('End');
    expect.soft(await seriousViolations(page), await tab.innerText()).toEqual([]);
  }
});
