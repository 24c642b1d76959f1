import { readFileSync } from 'node:fs';
import { violationsIn } from './axe.ts';
import { expect, test } from './fixtures.ts';

// VP → V NP PP has 2/3, VP → V NP 1/3, and NP → NP PP 1/10. So attaching to the verb is 20 times as likely.
const PP = '(PP (P with) (NP (N hats)))';
const HIGH = `(S (NP (N we)) (VP (V saw) (NP (N men)) ${PP}))`;
const LOW = `(S (NP (N we)) (VP (V saw) (NP (NP (N men)) ${PP})))`;

test.use({ prepared: { trees: [HIGH, HIGH, LOW].join('\n'), model: 'plain' } });

test('a parse is chosen by question, key, node and words, and a dead end is taken back', async ({
  page,
  app,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const count = page.locator('.choice').getByRole('status');
  await app.open('#/parse?text=we+saw+men+with+hats');
  await button('Choose').click();
  await expect(page.getByRole('region', { name: 'Where it is ambiguous' }).getByRole('listitem')).toHaveText(
    /with hats attaches\s*to saw 95%\s*to men 5%/,
  );
  expect(await violationsIn(page, '.choice')).toEqual([]);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button('Export discriminants as CSV').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(
    'NP 3-5,constituent,NP,3,5,men with hats,0.0476',
  );

  await button('to men 5%').click();
  await expect(count).toHaveText('1 of 2 parses');
  await page.getByRole('treeitem', { name: /^PP/ }).click();
  await page.keyboard.press('n');
  await expect(page.getByText('No parse fits these decisions')).toBeVisible();
  await button('Take back the last').click();
  await expect(count).toHaveText('1 of 2 parses');
  await button('Start over').click();
  await expect(count).toHaveText('2 parses');

  await button('men').click();
  await button('hats').click({ modifiers: ['Shift'] });
  await page.keyboard.press('y');
  await expect(button('Take back: accepted bracket over men with hats')).toBeVisible();
  await expect(count).toHaveText('1 of 2 parses');
  await page.keyboard.press('Control+z');
  await expect(count).toHaveText('2 parses');
  await page.keyboard.press('Control+Shift+z');
  await expect(count).toHaveText('1 of 2 parses');
});
