import { readFileSync } from 'node:fs';
import { violationsIn } from './axe.ts';
import { expect, test } from './fixtures.ts';

const SAW =
  '(S (NP-SBJ (DT the) (NN man)) (VP (VBD saw) (NP (PRP her)) (ZP (-NONE- *T*-1) (RB here) (RB today))))';
const MARKUP = '(S (<b> <script>) (NN R&D) (NN 100%) (NN 東京) (NN שלום) (NN Ελλάδα))';
const LONG = `(S ${Array.from({ length: 94 }, (_, n) => `(PP (IN of) (NP (DT the) (JJ W${'m'.repeat(n % 9)}) (NN w${n})))`).join(' ')})`;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const node = (page, name) => page.getByRole('treeitem', { name, exact: true });

const TREES = [SAW, MARKUP, LONG];
test.use({ prepared: { trees: TREES.join('\n') } });

async function show(page, app, brackets) {
  await app.open(`#/corpus?id=1&sentence=${TREES.indexOf(brackets) + 1}`);
  await expect(page.getByRole('tree')).toBeVisible();
}

async function exported(page, format) {
  await button(page, 'Export tree').click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: format }).click();
  return readFileSync(await (await saved).path());
}

test('a phrase marks its words, and folds by double click or key', async ({ page, app }) => {
  await show(page, app, SAW);
  await node(page, 'NP-SBJ').hover();
  const [mark, the, saw] = await Promise.all(
    [page.locator('.marked'), node(page, 'the'), node(page, 'saw')].map((each) => each.boundingBox()),
  );
  expect(mark.x).toBeCloseTo(the.x, 0);
  expect(mark.x + mark.width).toBeLessThan(saw.x);

  await node(page, 'NP-SBJ').dblclick();
  await expect(node(page, 'the man')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await expect(node(page, 'saw her here today')).toBeVisible();
  await button(page, 'Unfold all').click();
  await expect(node(page, '*T*-1')).toBeVisible();
});

test('376 words open readable and without overlap, and pan, zoom and fit', async ({ page, app }) => {
  await show(page, app, LONG);
  await page.evaluate(() => document.fonts.ready);
  const words = await page
    .locator('.leaf text')
    .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
  expect(words).toHaveLength(376);
  expect(words.every((word, index) => index === 0 || words[index - 1].right < word.left)).toBe(true);
  expect(words[0].height).toBeGreaterThan(13);

  const left = async () => (await node(page, 'w0').boundingBox()).x;
  const before = await left();
  const frame = await page.getByRole('tree').boundingBox();
  await page.mouse.move(frame.x + 500, frame.y + 100);
  await page.mouse.down();
  await page.mouse.move(frame.x + 400, frame.y + 100, { steps: 4 });
  await page.mouse.up();
  expect(await left()).toBeCloseTo(before - 100, 0);
  await button(page, 'Zoom in').click();
  expect((await page.locator('.leaf text').first().boundingBox()).height).toBeGreaterThan(words[0].height);
  await expect(node(page, 'w93')).not.toBeInViewport();
  await button(page, 'Fit').click();
  await expect(node(page, 'w93')).toBeInViewport();
  await expect(node(page, 'w0')).toBeInViewport();
});

test('the switches and an edited head table outlive a restart', async ({ page, app }) => {
  await show(page, app, SAW);
  await button(page, 'Heads').click();
  await expect(node(page, 'S, headed by saw')).toBeVisible();
  await expect(page.getByText('No head rule for ZP')).toBeVisible();

  await button(page, 'Head table').click();
  await page.getByLabel('Head rules').fill('NP right NN\nS sideways NP');
  await expect(page.getByRole('dialog')).toContainText('line 2:3');
  await expect(button(page, 'Save')).toBeDisabled();
  await page.getByLabel('Head rules').fill('NP right NN\nS left NP');
  await button(page, 'Save').click();
  await expect(node(page, 'S, headed by man')).toBeVisible();

  await app.restart();
  await app.open('#/corpus?id=1&sentence=1');
  await expect(node(page, 'S, headed by man')).toBeVisible();
});

test('words and labels stay text in every export', async ({ page, app }) => {
  await show(page, app, MARKUP);
  const svg = String(await exported(page, 'SVG'));
  const texts = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    return [...parsed.querySelectorAll('text')].map((text) => text.textContent);
  }, svg);
  expect(texts).toEqual(MARKUP.match(/[^()\s]+/g));
  expect(svg).toContain('data:font/woff2');
  expect(svg).not.toMatch(/var\(|url\((?!&quot;data:)/);

  const png = await exported(page, 'PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16) / Number(/width="(\d+)"/.exec(svg)[1])).toBeCloseTo(3, 1);
  expect(String(await exported(page, 'LaTeX'))).toMatch(/\\begin\{forest\}.*R\\&D.*100\\%/s);
  expect(String(await exported(page, 'Brackets'))).toBe(`${MARKUP}\n`);
});

test('a tree and the head table pass axe in both themes', async ({ page, app }) => {
  await show(page, app, SAW);
  await button(page, 'Arcs').click();
  expect(await violationsIn(page, '.tree-view')).toEqual([]);
  await button(page, 'Head table').click();
  await page.getByLabel('Head rules').fill('S sideways');
  expect(await violationsIn(page, '[role=dialog]')).toEqual([]);
});
