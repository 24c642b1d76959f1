import type { Locator, Page } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';

const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const sidebar = (page: Page) => page.getByRole('navigation');
const rows = (page: Page) => page.getByRole('grid').first().getByRole('rowgroup').getByRole('row');
const heading = (page: Page) => page.getByRole('heading', { level: 1 });

async function importFile(page: Page, path: string) {
  await button(sidebar(page), 'Import…').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose files…').click();
  await (await chooser).setFiles(path);
  await button(page.getByRole('dialog'), 'Import').click();
}

async function downloaded(page: Page, trigger: Locator) {
  const download = page.waitForEvent('download');
  await trigger.click();
  return readFileSync(await (await download).path(), 'utf8');
}

/** RFC 4180, for cells without line breaks. */
function records(csv: string) {
  const [header, ...lines] = csv
    .replace(/^\uFEFF/, '')
    .trimEnd()
    .split('\r\n')
    .map((line) =>
      Array.from(
        `${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/g),
        ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
      ),
    );
  return lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

test('the whole job can be done by mouse on the sample, and a restart finds it all', async ({
  page,
  app,
}) => {
  const dialog = page.getByRole('dialog');

  await test.step('one click reaches a drawn parse', async () => {
    await expect(page.getByText('model-labelled', { exact: true })).toBeVisible();
    await button(page, 'Try the sample').click();
    await expect(page.getByRole('tree')).toContainText('telescope');
  });

  await test.step('a plot leads to its sentences, and Back to the plot', async () => {
    await sidebar(page).getByRole('link', { name: 'english-sample', exact: true }).click();
    await button(page, 'Statistics').click();
    const bar = page.getByRole('link', { name: /sentences of 8 tokens/ });
    const count = parseInt((await bar.textContent())!);
    await bar.click();
    await expect(page.getByText(`${count} sentences`, { exact: true })).toBeVisible();
    await button(page, 'Back').click();
    await expect(bar).toBeVisible();
  });

  await test.step('a rule leads to its occurrences, as many as its count', async () => {
    await button(sidebar(page), 'Estimate a grammar…').click();
    await dialog.getByRole('radio', { name: 'Plain' }).click();
    await button(dialog, 'Estimate').click();
    await expect(heading(page)).toHaveText('english-sample-plain');
    const rule = rows(page).filter({ has: page.getByText('PP → IN NP', { exact: true }) });
    await rule.click();
    const count = (await rule.getByRole('gridcell').nth(1).innerText()).trim();
    await expect(page.getByText(`${count} occurrences`, { exact: true })).toBeVisible();
    await expect(page.getByRole('tree')).toContainText('PP');
  });

  await test.step('each grammar parses the corpus', async () => {
    for (const model of ['plain', 'markov']) {
      await button(sidebar(page), 'Parse a corpus…').click();
      await dialog.getByLabel('Grammar', { exact: true }).selectOption({ label: `english-sample-${model}` });
      await button(dialog, 'Parse').click();
      await sidebar(page)
        .getByRole('link', { name: `english-sample-${model}-run` })
        .click();
      await expect(page.getByRole('region', { name: 'Scores' })).toContainText(/F1\s*\d+\.\d\d/);
      await expect(page.getByRole('tree')).toBeVisible();
    }
  });

  await test.step('the CSV holds the rows on screen, in their order', async () => {
    await page.getByRole('searchbox').fill('with');
    await button(page, 'Length').click();
    const csv = records(await downloaded(page, button(page, 'Export sentences as CSV')));
    expect(csv.length).toBeGreaterThan(5);
    await expect(page.getByText(`${csv.length} sentences`, { exact: true })).toBeVisible();
    for (const { text } of csv) expect(text.toLowerCase()).toContain('with');
    const lengths = csv.map(({ length }) => Number(length));
    expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
    for (const i of [0, 1, 2]) {
      const cells = rows(page).nth(i).getByRole('gridcell');
      await expect(cells.first()).toHaveText(csv[i].id);
      await expect(cells.last()).toHaveText(Number(csv[i].f1).toFixed(1));
    }
  });

  await test.step('the runs compare with gold and with each other', async () => {
    await button(page, 'Compare').click();
    await page.getByRole('menuitem', { name: 'With the gold trees' }).click();
    await expect(page.getByRole('rowheader')).toHaveText([/markov-run against gold/]);
    await page.getByLabel('Side A').selectOption({ label: 'english-sample-plain-run' });
    await expect(page.getByRole('rowheader')).toHaveText([/plain-run/, /markov-run/]);
    await expect(page.getByRole('tree')).toHaveCount(2);
    await button(page, 'A and gold').click();
    await expect(page.getByRole('tree', { name: /Gold/ })).toBeVisible();
  });

  await test.step('a restart opens where the window was left', async () => {
    await rows(page).nth(2).click();
    const id = (await rows(page).nth(2).getByRole('gridcell').first().innerText()).trim();
    await expect(page).toHaveURL(new RegExp(`sentence=${id}$`));
    const { hash } = new URL(page.url());
    await app.restart();
    await expect(page.getByRole('tree')).toHaveCount(2);
    expect(new URL(page.url()).hash).toBe(hash);
    await expect(sidebar(page).getByRole('listitem').getByRole('link')).toHaveCount(5);
  });
});

test('corpus text stays text, and a skipped tree is reported with its line', async ({ page, app }) => {
  const path = join(app.folder, 'odd.mrg');
  writeFileSync(
    path,
    '(S (NP (NN <b>bold</b>)) (VP (VBZ &amp;)))\n(S (NP (NN lost)\n(S (NP (NN =1+1)) (VP (VBZ adds)))\n',
  );
  await importFile(page, path);
  await expect(rows(page)).toHaveText([/<b>bold<\/b> &amp;/, /=1\+1 adds/]);
  await expect(page.getByRole('tree')).toContainText('<b>bold</b>');
  await expect(page.locator('main b')).toHaveCount(0);
  const csv = records(await downloaded(page, button(page, 'Export sentences as CSV')));
  expect(csv.map(({ text }) => text)).toEqual(['<b>bold</b> &amp;', "'=1+1 adds"]);

  await button(page, 'Skipped (1)').click();
  await expect(rows(page).getByRole('gridcell')).toHaveText(['odd.mrg', '2', /bracket/]);
  await expect(page.getByRole('region', { name: 'Jobs' })).toContainText('1 warning');
  await page.getByRole('button', { name: /^Dismiss/ }).click();
  await expect(page.getByRole('region', { name: 'Jobs' })).toHaveText('');
});

test('a grammar can be renamed, exported, deleted after asking, and imported again', async ({
  page,
  app,
}) => {
  const dialog = page.getByRole('dialog');
  await button(page, 'Try the sample').click();
  await expect(page.getByRole('tree')).toBeVisible();

  await button(page, 'Actions for english-sample-markov').click();
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await dialog.getByLabel('Name').fill('english-sample');
  await button(dialog, 'Rename').click();
  await expect(dialog.getByRole('alert')).toContainText('english-sample');
  await dialog.getByLabel('Name').fill('mine');
  await button(dialog, 'Rename').click();

  await button(page, 'Actions for mine').click();
  const path = join(app.folder, 'again.grammar');
  writeFileSync(path, await downloaded(page, page.getByRole('menuitem', { name: 'Export grammar' })));

  await button(page, 'Actions for mine').click();
  await page.getByRole('menuitem', { name: 'Delete…' }).click();
  expect(await app.cli('list')).toContain('mine');
  await button(dialog, 'Delete').click();
  await expect(sidebar(page).getByRole('link', { name: 'mine' })).toHaveCount(0);

  await importFile(page, path);
  await expect(heading(page)).toHaveText('again');
  await expect(rows(page).first()).toContainText('→');
});

test('the keyboard opens, searches and walks a long table', async ({ page, app }) => {
  const path = join(app.folder, 'long.mrg');
  writeFileSync(path, Array.from({ length: 20_000 }, (_, i) => `(NP (CD w${i + 1}))\n`).join(''));
  await app.cli('import', 'long', path);
  await expect(sidebar(page).getByRole('link', { name: 'long' })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox').fill('long');
  await expect(page.getByRole('option', { selected: true })).toContainText('long');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tree')).toContainText('w1');

  await page.keyboard.press('/');
  await expect(page.getByRole('searchbox')).toBeFocused();
  for (const key of ['ArrowDown', 'End', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('tree')).toContainText('w19999');
  await expect(page.getByRole('grid')).toBeFocused();
  await expect(page.getByRole('row', { selected: true })).toBeInViewport();
  expect(await rows(page).count()).toBeLessThan(40);
});
