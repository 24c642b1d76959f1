import { readFileSync } from 'node:fs';
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const PP = '(PP (P with) (NP (N hats)))';
const HIGH = `(S (NP (N we)) (VP (V saw) (NP (N men)) ${PP}))`;
const LOW = `(S (NP (N we)) (VP (V saw) (NP (NP (N men)) ${PP})))`;

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Fails if Tab cannot get there. */
async function tabTo(page, target, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

async function activate(page, target, key = 'Tab') {
  await tabTo(page, target, key);
  await page.keyboard.press('Enter');
}

test.use({ viewport: { width: 1100, height: 700 } });

test.describe(() => {
  test.use({ prepared: { trees: [HIGH, HIGH, LOW].join('\n'), model: 'plain' } });

  test('keys alone parse, compare, follow a rule, come back and choose', async ({ page, app }) => {
    await app.open('#/parse');
    await expect(page.getByLabel('Sentence', { exact: true })).toBeFocused();
    await page.keyboard.type('we saw men with hats\n');
    await tabTo(page, page.getByRole('button', { name: /Best parse$/ }));
    await press(page, 'ArrowRight', 'ArrowDown', 'Enter');
    await activate(page, button(page, 'Parse 1 is 20 times as likely as Parse 2.'));
    await tabTo(page, button(page, /^NP → NP PP/));
    await press(page, 'ArrowDown', 'Enter');
    await expect(page.getByRole('heading', { name: 'VP → V NP' })).toBeVisible();
    await expect(page.getByRole('grid', { name: 'occurrences' })).toContainText('saw men with hats');

    await press(page, 'Control+[');
    await expect(button(page, /^VP → V NP PP/)).toBeVisible();
    await activate(page, button(page, 'Choose'));
    const discriminants = page.getByRole('region', { name: 'Discriminants' });
    await tabTo(page, discriminants.locator('.current .row'));
    await press(page, 'n');
    await expect(page.getByText('The only parse left')).toBeVisible();
    await press(page, 'Control+z');
    await expect(discriminants).toBeVisible();
  });
});

test('keys alone mend a grammar, leave its editor, and step through it in the Lab', async ({ page, app }) => {
  await app.cli('import', 'mini', '--sample', 'miniature');
  await app.open('#/grammar?id=1');
  const editor = page.getByRole('textbox', { name: 'Grammar' });
  await tabTo(page, editor);
  await press(page, 'Control+End');
  await page.keyboard.type('VP -> [0.3');
  const findings = page.getByRole('list', { name: 'Findings' });
  await expect(findings).toContainText('not closed');
  expect(await seriousViolations(page)).toEqual([]);
  await tabTo(page, findings);
  await press(page, 'ArrowDown', 'Enter');
  await expect(editor).toBeFocused();
  await press(page, 'Control+z');
  await activate(
    page,
    page.getByRole('region', { name: 'Selected sentence' }).getByRole('button', { name: 'Lab' }),
  );

  await activate(page, button(page, 'CKY'));
  await activate(page, page.getByLabel('Sentence', { exact: true }));
  await expect(page.getByText(/^Step 1 of/)).toBeVisible();
  await press(page, 'End');
  await expect(page.getByText(/^Accepted/)).toContainText('4.32 × 10−7');
  await activate(page, button(page, 'Random'), 'Shift+Tab');
  const sentences = page.getByRole('list', { name: 'Random sentences' }).getByRole('button');
  await tabTo(page, sentences.first());
  await press(page, 'End', 'ArrowUp');
  await expect(sentences.nth(8)).toHaveAttribute('aria-pressed', 'true');
  await activate(page, button(page, 'Export tree'));
  await expect(page.getByRole('menuitem', { name: 'SVG' })).toBeFocused();
  const [saved] = await Promise.all([page.waitForEvent('download'), press(page, 'End', 'Enter')]);
  const words = readFileSync(await saved.path(), 'utf8').match(/[^\s()]+(?=\))/g);
  await expect(sentences.nth(8)).toContainText(words.join(' '));
});

test('keys alone walk a type’s constraint, and a forest of many readings draws the first', async ({
  page,
  app,
}) => {
  await app.cli('import', 'english', '--sample', 'english-tdl');
  await app.open('#/grammar?id=1&type=sign');
  await tabTo(page, page.getByRole('table', { name: 'Full constraint' }));
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page.getByRole('group', { name: 'Definition of local' })).toBeFocused();
  await activate(page, button(page, 'Structure'), 'Shift+Tab');
  await activate(page, button(page, 'Graph'));
  await expect(page.getByRole('listbox', { name: 'Full constraint' })).toBeVisible();
  await expect(button(page, 'Graph')).toBeFocused();

  await activate(page, button(page, 'Rules'), 'Shift+Tab');
  await press(page, '/');
  await page.keyboard.type('determiner-head');
  await expect(page.getByRole('grid').getByRole('row')).toHaveCount(2);
  await press(page, 'Enter', 'Enter');
  await expect(page.getByRole('textbox', { name: 'Grammar' })).toBeFocused();
  await expect(page.locator('.cm-focused .cm-activeLine')).toContainText('determiner-head-rule :=');

  // Three prepositional phrases attach in Catalan(4) = 14 ways.
  await app.open('#/parse?text=Kim+saw+the+dog+in+the+park+near+the+house+with+the+telescope');
  await activate(page, button(page, 'Forest'));
  await expect(page.getByText(/^8 readings/)).toBeVisible();
  await expect(page.getByText('Only the first readings are drawn.')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  await activate(page, button(page, 'Export forest'));
  await expect(page.getByRole('menuitem')).toHaveText(['SVG', 'PNG']);
});
