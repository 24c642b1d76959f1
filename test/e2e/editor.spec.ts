import type { Page } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { seriousViolations } from './axe.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last();
const grammar = (page: Page) => page.getByRole('textbox', { name: 'Grammar' });
const tests = (page: Page) => page.getByRole('region', { name: 'Test sentences' });
const findings = (page: Page) => page.getByRole('region', { name: 'Findings' });

async function create(page: Page, kind = 'Context-free') {
  await page.getByRole('navigation').getByRole('button', { name: 'New grammar…' }).click();
  await page.getByRole('radio', { name: kind }).click();
  await button(page, 'Create').click();
  await expect(tests(page)).toContainText('All 5 pass');
}

async function append(page: Page, field: string, text: string) {
  await page.getByRole('textbox', { name: field }).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

async function transform(page: Page, name: string) {
  await button(page, 'Transform').click();
  await page.getByRole('menuitem', { name }).click();
}

test('test sentences follow unsaved text, which outlives a restart and is saved by Ctrl+S', async ({
  page,
  app,
}) => {
  await create(page);
  await append(page, 'Test sentences', 'the badger sleeps');
  await expect(tests(page)).toContainText('1 of 6 fails');
  await expect(page.getByRole('region', { name: 'Selected sentence' })).toContainText('badger');

  await append(page, 'Grammar', "N -> 'badger'");
  await expect(tests(page)).toContainText('All 6 pass');
  await expect(page.getByRole('tree')).toContainText('badger');

  await app.restart();
  await expect(grammar(page)).toContainText("N -> 'badger'");
  await expect(tests(page)).toContainText('All 6 pass');
  expect(await app.cli('rules', 'my-grammar')).not.toContain('badger');

  await grammar(page).press('ControlOrMeta+s');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Unsaved changes' })).toBeHidden();
  expect(await app.cli('rules', 'my-grammar')).toContain('badger');
});

test('a finding leads to its line, and leaving for Parse offers to save', async ({ page }) => {
  await create(page);
  await append(page, 'Grammar', "N -> 'hare");
  await expect(findings(page)).toContainText('1 error');
  await grammar(page).press('ControlOrMeta+Home');
  await findings(page).getByRole('button', { name: 'Line 13' }).first().click();
  await expect(grammar(page).locator('.cm-activeLine')).toHaveText("N -> 'hare");

  await append(page, 'Grammar', "'");
  await append(page, 'Test sentences', 'a hare sleeps');
  await expect(tests(page)).toContainText('All 6 pass');
  await button(page, 'Parse').click();
  await button(page, 'Save and go on').click();
  await expect(page).toHaveURL(/#\/parse/);
  await expect(page.getByRole('tree')).toContainText('hare');
});

test('a lexicalized grammar draws the heads that its arrows name', async ({ page }) => {
  await create(page, 'Lexicalized');
  await button(page, 'Heads').click();
  await expect(tests(page)).toContainText('All 5 pass');
  await expect(page.getByRole('tree')).toContainText(/S\((sees|sleeps)\)/);
  await expect(button(page, 'Head table')).toHaveCount(0);
});

test('a conversion in the editor is one step of Undo, even after leaving the view', async ({ page }) => {
  await create(page);
  await transform(page, 'Convert to Chomsky normal form…');
  await button(page, 'Convert').click();
  await expect(grammar(page)).not.toContainText('VP -> Vi');
  await button(page, 'Rules').click();
  await expect(page.getByRole('columnheader')).toHaveText(['Rule']);
  await button(page, 'Editor').click();
  await button(page, 'Undo').click();
  await expect(grammar(page)).toContainText('VP -> Vi');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
});

test('weights from a treebank give the perplexity of its relative frequencies', async ({ page, app }) => {
  writeFileSync(join(app.folder, 'coin.cfg'), "S -> A | B\nA -> 'a'\nB -> 'b'\n");
  writeFileSync(join(app.folder, 'tosses.mrg'), '(S (A a))\n(S (B b))\n');
  await app.cli('import', 'tosses', join(app.folder, 'tosses.mrg'));
  await page.getByRole('navigation').getByRole('button', { name: 'Import…' }).click();
  await page.locator('input[type=file]').first().setInputFiles(join(app.folder, 'coin.cfg'));
  await button(page, 'Import').click();
  await transform(page, 'Estimate weights…');
  await button(page, 'Estimate').click();
  await expect(grammar(page)).toContainText('[0.5]');

  await button(page, 'Perplexity').click();
  await button(page, 'Measure').click();
  // One bit a sentence, over its word and its end.
  await expect(page.getByRole('definition').first()).toHaveText(Math.SQRT2.toFixed(2));
  const download = page.waitForEvent('download');
  await button(page, 'Surprisals as CSV').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('surprisal');
});

test('the editor and its dialogs have no serious axe violation in either theme', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1100, height: 700 });
  await create(page, 'With probabilities');
  await transform(page, 'Estimate weights…');
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Cancel').click();

  await append(page, 'Grammar', 'VP -> Adv [0.1]');
  await append(page, 'Test sentences', '* the owl sleeps');
  await expect(findings(page)).toContainText('sum to 1.1');
  await expect(tests(page)).toContainText('1 of 6 fails');
  await grammar(page).press('ControlOrMeta+f');
  expect(await seriousViolations(page)).toEqual([]);
});
