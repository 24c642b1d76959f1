import { readFileSync } from 'node:fs';
import { violationsIn } from './axe.ts';
import { expect, test } from './fixtures.ts';

// VP → V NP PP has 2/3, VP → V NP 1/3, and NP → NP PP 1/10. So attaching to the verb is 20 times as likely.
const PP = '(PP (P with) (NP (N hats)))';
const HIGH = `(S (NP (N we)) (VP (V saw) (NP (N men)) ${PP}))`;
const LOW = `(S (NP (N we)) (VP (V saw) (NP (NP (N men)) ${PP})))`;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const figure = (page, name) => page.locator('.figure', { has: button(page, name) }).locator('dd');
const listed = (page) => page.getByRole('region', { name: 'Parses' }).getByRole('listitem');

async function type(page, sentence) {
  await page.getByLabel('Sentence', { exact: true }).fill(sentence);
  await page.keyboard.press('Enter');
}

async function parse(page, app, sentence) {
  await app.open('#/parse');
  await type(page, sentence);
}

test.use({ prepared: { trees: [HIGH, HIGH, LOW].join('\n'), model: 'plain' } });

test.describe(() => {
  test.use({ prepared: null });

  test('without a grammar the view says how to get one', async ({ page, app }) => {
    await app.open('#/parse');
    await button(page, 'Get started').click();
    await expect(page).toHaveURL(/#\/welcome/);
  });
});

test('an ambiguous sentence has its figures, posteriors and a list that arrows walk', async ({
  page,
  app,
}) => {
  await parse(page, app, 'we saw men with hats');
  await expect(figure(page, 'Parses')).toHaveText('2');
  await expect(figure(page, 'Best parse’s share')).toHaveText('95.2%');
  await expect(figure(page, 'Entropy')).toHaveText('0.28 bits');
  await expect(figure(page, 'Effective parses')).toHaveText('1.2');
  await button(page, 'Entropy').hover();
  await expect(page.getByRole('tooltip')).toContainText('each bit doubles');

  await listed(page).first().getByRole('button').first().click();
  await page.keyboard.press('ArrowDown');
  await button(page, 'Probabilities').click();
  await expect(page.getByRole('treeitem', { name: 'NP, 5%' })).toBeVisible();

  const saved = page.waitForEvent('download');
  await button(page, 'Export parses as CSV').click();
  const rows = readFileSync(await (await saved).path(), 'utf8').split('\r\n');
  expect(Number(rows[2].split(',')[3])).toBeCloseTo(1 / 21, 4);
  expect(rows[2]).toContain(LOW);
});

test('two parses show their odds and pass axe in both themes, and a deciding rule leads to the treebank', async ({
  page,
  app,
}) => {
  await parse(page, app, 'we saw men with hats');
  await expect(page.getByRole('tree')).toBeVisible();
  expect(await violationsIn(page, '.parse-view')).toEqual([]);
  await button(page, 'Compare parse 2').click();
  await expect(page.getByText('Parse 1 is 20 times as likely as Parse 2.')).toBeVisible();
  await expect(page.getByRole('treeitem', { name: 'only in this tree' })).toHaveCount(1);
  expect(await violationsIn(page, '.parse-view')).toEqual([]);
  await page.getByRole('button', { name: 'NP → NP PP' }).click();
  await expect(page).toHaveURL(/#\/grammar\?.*rule=/);
  await page.goBack();
  await expect(figure(page, 'Parses')).toHaveText('2');
});

test('a huge count gives every digit, and more parses come on request', async ({ page, app }) => {
  // n phrases attach to the object in Catalan(n) ways, and as many again with the verb taking a last PP.
  const phrases = 35n;
  let catalan = 1n;
  for (let n = 0n; n < phrases; n++) catalan = (catalan * (4n * n + 2n)) / (n + 2n);
  await parse(page, app, `we saw men${' with hats'.repeat(Number(phrases))}`);
  await expect(figure(page, 'Parses').locator('sup')).toHaveText(String(String(2n * catalan).length - 1));
  await figure(page, 'Parses').getByRole('button').click();
  await expect(page.getByText(`Exactly ${(2n * catalan).toLocaleString('en-US')} parses`)).toBeVisible();
  await expect(listed(page)).toHaveCount(10);
  await button(page, 'More parses').click();
  await expect(listed(page)).toHaveCount(20);
});

test('tokens are taken as typed, and word/TAG input fixes the tags or names the token without one', async ({
  page,
  app,
}) => {
  await parse(page, app, 'we saw men');
  await page.getByLabel('Input').selectOption('tokens');
  await type(page, "we saw men's");
  await expect(page.getByRole('tree')).toContainText("men's");
  await page.getByLabel('Input').selectOption('tagged');
  await expect(page.getByRole('alert')).toContainText('token 1, "we", has no tag');
  await type(page, 'saw/N we/V with/N men/P hats/N');
  await expect(figure(page, 'Best parse’s share')).toHaveText('95.2%');
  await page.reload();
  await expect(page.getByLabel('Input')).toHaveValue('tagged');
});

test('a sentence without a parse shows the reason and its fragments', async ({ page, app }) => {
  await parse(page, app, 'with hats');
  await expect(page.getByRole('heading', { name: 'No parse' })).toBeVisible();
  await expect(page.getByRole('tree', { name: 'Best fragments' })).toContainText('hats');
});
