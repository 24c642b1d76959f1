import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { readExport } from '../../../core/treebank/graphs/read-export.ts';
import { drawTree } from '../../../renderer/tree/draw.ts';
import { baselineUnder } from '../../../renderer/tree/drawing.ts';
import { formsOf, headsIn, marksIn, secondaryIn } from '../../../renderer/tree/forms.ts';
import { crossingSentence } from '../../core/treebank/graphs/random-sentences.ts';

const collins = readHeadTable(HEAD_PRESETS.collins);
const measure = (text, font) => text.length * font.size * 0.6;
function formsFrom(text) {
  const [{ tree, original }] = readExport(text, 'f');
  return formsOf(original ?? tree);
}
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('words stand in their order on one baseline, and no labels overlap, whatever is folded', () => {
  const property = fc.property(crossingSentence, fc.array(fc.nat(20), { maxLength: 1 }), (text, folds) => {
    const forms = formsFrom(text);
    for (const form of [forms.original, forms.resolved]) {
      const { tokens, governors } = headsIn(form, forms, collins);
      const collapsed = new Set(folds.filter((id) => form.outline[id]?.kind === 'phrase'));
      const annotations = {
        heads: tokens,
        governors,
        collapsed,
        notes: true,
        secondary: secondaryIn(form, forms),
      };
      const { nodes, shapes } = drawTree(form.outline, annotations, measure);
      const words = nodes.filter(({ node }) => node.kind === 'word').sort((a, b) => a.box.x - b.box.x);
      const numbers = words.map(({ node }) => Number(node.text.slice(1)));
      expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
      expect(new Set(words.map(({ texts }) => texts[0].y)).size).toBeLessThan(2);
      expect(nodes.filter((a) => nodes.some((b) => a !== b && overlap(a.box, b.box)))).toEqual([]);
      expect(shapes.map(({ path }) => path).join()).not.toMatch(/NaN|undefined/);
    }
  });
  fc.assert(property, { numRuns: 100 });
});

const FRONTED = formsFrom(
  '#BOS 1\nDas PDS -- OA 500\nhat VAFIN -- HD 0\ngesagt VVPP -- HD 500\n#500 VP -- OC 0\n#EOS 1',
);

test('a mark follows its node into the resolved tree', () => {
  const marks = marksIn(FRONTED.resolved, [{ node: 1, name: 'vp' }, { node: 7 }]);
  expect([...marks].map(([id, names]) => [FRONTED.resolved.outline[id].text, names])).toEqual([
    ['VP-OC', ['vp']],
    ['hat', []],
  ]);
});

test('a phrase with a gap covers two stretches of the sentence', () => {
  const { outline } = FRONTED.original;
  expect(baselineUnder(drawTree(outline, {}, measure), outline[1])).toHaveLength(2);
});
