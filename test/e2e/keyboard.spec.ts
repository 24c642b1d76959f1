import type { Page } from '@playwright/test';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const HIGH = '(S (NP (PRP I)) (VP (VBD saw) (NP (NN Eve)) (PP (IN with) (NP (PRP it)))))';
const LOW = '(S (NP (PRP I)) (VP (VBD saw) (NP (NP (NN Eve)) (PP (IN with) (NP (PRP it))))))';
const SHORT = '(S (NP (NN Bob)) (VP (VBD slept)))';

test.use({
  prepared: { trees: [HIGH, HIGH, SHORT, LOW].join('\n'), model: 'plain' },
  viewport: { width: 1100, height: 700 },
});

const selected = (page: Page) => page.getByRole('grid').first().getByRole('row', { selected: true });

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Fails if the Tab key never gets there. */
async function tabTo(page: Page, role: Parameters<Page['getByRole']>[0], name: string | RegExp) {
  const target = page.getByRole(role, { name, exact: true }).first();
  await expect(target).toBeVisible();
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let stops = 0; stops < 70 && !(await isFocused()); stops++) await press(page, 'Tab');
  await expect(target).toBeFocused();
}

async function command(page: Page, text: string) {
  await press(page, 'Control+k');
  await expect(page.getByRole('combobox', { name: 'Command' })).toBeFocused();
  await page.keyboard.type(text);
  await expect(page.getByRole('option', { selected: true })).toContainText(text);
  await press(page, 'Enter');
}

test('a corpus is read, plotted and searched by keyboard alone', async ({ page }) => {
  const link = page.getByRole('navigation').getByRole('link', { name: 'trees', exact: true });
  await expect(link).toBeVisible();
  await tabTo(page, 'link', 'Welcome');
  await press(page, 'End', 'ArrowUp', 'Enter');
  await expect(selected(page)).toContainText(/^\s*1/);
  await press(page, 'ArrowRight', 'End');
  await expect(selected(page)).toContainText(/^\s*4/);
  await press(page, '/');
  await page.keyboard.type('bob');
  await expect(page.getByRole('tree')).toContainText('slept');
  await press(page, 'Escape');
  await expect(page.getByRole('grid')).toBeFocused();

  await test.step('a plot is one stop, whose points lead to their sentences', async () => {
    await tabTo(page, 'button', 'Statistics');
    await press(page, 'Enter');
    await tabTo(page, 'link', '1 sentence of 2 tokens');
    await press(page, 'Tab');
    await expect(page.getByRole('link', { name: 'NP: 11 phrases' })).toBeFocused();
    await press(page, 'End', 'Enter');
    await expect(page.getByRole('button', { name: 'Remove the filter: With PP' })).toBeVisible();
    await expect(page.getByText('3 sentences', { exact: true })).toBeVisible();
    await press(page, 'Alt+ArrowLeft');
    await expect(page.getByRole('figure')).toHaveCount(3);
  });

  await test.step('a dialog gives the focus back', async () => {
    await tabTo(page, 'button', 'Estimate…');
    await press(page, 'Enter');
    await expect(page.getByRole('dialog').getByLabel('Corpus', { exact: true })).toBeFocused();
    await press(page, 'Escape');
    await expect(page.getByRole('button', { name: 'Estimate…' })).toBeFocused();
  });

  await command(page, 'Search');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('NP < PP');
  await press(page, 'Enter');
  await expect(selected(page)).toContainText('Eve with it');
  await press(page, 'ArrowDown');
  await expect(page.getByRole('grid')).toBeFocused();
});

test('a run is made, set against gold and annotated by keyboard alone', async ({ page }) => {
  await expect(page.getByRole('link', { name: 'toy' })).toBeVisible();
  await command(page, 'Parse a corpus…');
  await tabTo(page, 'textbox', 'Name');
  await press(page, 'Enter');
  await expect(selected(page)).toContainText('I saw Eve');

  await test.step('the rarer attachment ranks second', async () => {
    await tabTo(page, 'grid', 'sentences');
    await press(page, 'End');
    await expect(selected(page)).toContainText(/^\s*4/);
    await tabTo(page, 'button', 'Against gold');
    await press(page, 'Enter');
    await expect(page.getByText(/gold tree.* 2/)).toBeVisible();
    await expect(page.getByRole('tree')).toHaveCount(2);
    expect(await seriousViolations(page)).toEqual([]);
  });

  await test.step('a score leads to the sentence that costs it, and Back to the row that was left', async () => {
    await tabTo(page, 'link', /^Recall/);
    await press(page, 'Enter');
    await expect(selected(page)).toContainText('Recall');
    await expect(page.getByRole('grid', { name: 'cases' })).toContainText(/4\s*1 missing/);
    await press(page, 'Control+[');
    await expect(selected(page)).toContainText(/^\s*4/);
  });

  await test.step('verdicts keep the focus in the queue, and their keys rest under a dialog', async () => {
    await tabTo(page, 'button', 'Annotate');
    await press(page, 'Enter');
    await expect(page.getByRole('button', { name: 'Accept tree' })).toBeEnabled();
    await press(page, 'ArrowDown', 'a');
    await expect(page.getByText('1 of 4 sentences done')).toBeVisible();
    await expect(selected(page)).toContainText(/^\s*2/);
    await expect(page.getByRole('grid', { name: 'sentences' })).toBeFocused();
    await tabTo(page, 'button', 'Save as corpus…');
    await press(page, 'Enter');
    await tabTo(page, 'button', 'Cancel');
    await press(page, 'r', 'Tab', 'Enter');
    await expect(page.getByText('1 sentence · 5 tokens')).toBeVisible();
    await press(page, 'Control+[');
    await expect(page.getByText('1 of 4 sentences done')).toBeVisible();
  });
});
