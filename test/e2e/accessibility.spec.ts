import { expect, test } from './fixtures.ts';
import { seriousViolations } from './axe.ts';

test('no view or dialog has a serious axe violation in either theme', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1100, height: 700 });
  const sidebar = page.getByRole('navigation');
  const click = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
  const open = (name: string) => sidebar.getByRole('link', { name, exact: true }).click();

  async function check(view: string, ready = page.getByRole('tree')) {
    await expect(ready.first()).toBeVisible();
    expect.soft(await seriousViolations(page), view).toEqual([]);
  }

  await check('Welcome', page.getByRole('button', { name: 'Try the sample' }));
  await click('Try the sample');
  await check('Parse');

  for (const name of ['Import…', 'Estimate a grammar…', 'Commands', 'Parse a corpus…']) {
    await page.keyboard.press('Escape');
    await sidebar.getByRole('button', { name }).click();
    await check(name, page.getByRole('dialog'));
  }
  await page.getByRole('dialog').getByRole('button', { name: 'Parse', exact: true }).click();

  await open('english-sample-markov-run');
  await expect(page.getByRole('grid')).toBeVisible();
  await check('Run');
  await click('Plots');
  await check('Plots', page.getByRole('figure').getByRole('link'));
  await open('Compare');
  await check('Compare');
  await open('english-sample-markov');
  await check('Grammar');
  await open('english-sample');
  await check('Corpus');
  await click('Statistics');
  await check('Statistics', page.getByRole('figure').getByRole('link'));
  await click('Skipped');
  await check('Skipped', page.getByText('skipped nothing'));
});
