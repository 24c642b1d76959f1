import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { arcLevels } from '../../../renderer/tree/arcs.ts';
import { drawTree } from '../../../renderer/tree/draw.ts';
import { baselineUnder } from '../../../renderer/tree/drawing.ts';
import { forestLatex } from '../../../renderer/tree/latex.ts';
import { headsOf } from '../../../renderer/tree/node-heads.ts';
import { outlineOf } from '../../../renderer/tree/outline.ts';
import { toSvg } from '../../../renderer/tree/svg.ts';
import { step } from '../../../renderer/tree/walk.ts';

const SEEDED = { seed: 7, numRuns: 300 };
const collins = readHeadTable(HEAD_PRESETS.collins);
const measure = (text, font) => text.length * font.size * 0.6;
const draw = (brackets, annotations = {}) =>
  drawTree(outlineOf(fromBrackets(brackets)), annotations, measure);
const baseline = ({ nodes }) => nodes.filter(({ leaf }) => leaf).map(({ texts }) => texts[0].text);
const SAW = '(S (NP (DT the) (NN man)) (VP (VBD saw) (NP (PRP her))))';

const word = fc.oneof(fc.string({ minLength: 1, maxLength: 25 }), fc.constantFrom('שלום', '東京', 'كتاب'));
const label = fc.constantFrom('S', 'NP', 'VP', 'NN', '-NONE-', 'WHADVP-LOC-PRD=12', '');
const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.record({ label, children: fc.array(tie('child'), { maxLength: 4 }) }),
  child: fc.oneof({ maxDepth: 5, depthSize: 'large' }, word, tie('tree'), tie('tree')),
}));

const drawings = fc.tuple(trees, fc.boolean(), fc.array(fc.nat(30))).map(([tree, headed, folds]) => {
  const outline = outlineOf(tree);
  const heads = headsOf(tree, outline, collins);
  const annotations = {
    collapsed: new Set(folds.filter((id) => outline[id]?.kind === 'phrase')),
    heads: headed ? heads.tokens : undefined,
    governors: heads.governors,
    constituents: outline
      .filter(({ id }) => id % 3 === 0)
      .map((n) => ({ ...n, label: n.text, posterior: 0.5 })),
  };
  return drawTree(outline, annotations, measure);
});

test('no two labels overlap, and each holds its text and lies within the drawing', () => {
  const apart = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
  fc.assert(
    fc.property(drawings, ({ nodes, width, height, shapes }) => {
      for (const [index, { box, texts }] of nodes.entries()) {
        expect(nodes.slice(0, index).every((other) => apart(box, other.box) || apart(other.box, box))).toBe(
          true,
        );
        expect(box.x > -1e-6 && box.x + box.width < width + 1e-6 && box.y + box.height <= height).toBe(true);
        for (const { text, font, x } of texts) {
          expect(Math.abs(x - box.x - box.width / 2) + measure(text, font) / 2).toBeLessThan(box.width / 2);
        }
      }
      expect(shapes.map(({ path }) => path).join()).not.toMatch(/NaN|undefined/);
    }),
    SEEDED,
  );
});

test('words stand on one baseline in reading order, and every mother is above her daughters', () => {
  fc.assert(
    fc.property(drawings, ({ nodes, mirrored }) => {
      const leaves = nodes.filter(({ leaf }) => leaf).map(({ texts }) => texts[0]);
      expect(new Set(leaves.map(({ y }) => y)).size).toBe(1);
      const xs = leaves.map(({ x }) => (mirrored ? -x : x));
      expect(xs).toEqual(xs.toSorted((a, b) => a - b));
      for (const { node, box } of nodes.filter(({ node }) => node.parent !== null)) {
        const mother = nodes.find((each) => each.node.id === node.parent).box;
        expect(mother.y + mother.height).toBeLessThan(box.y);
      }
    }),
    SEEDED,
  );
});

test('a tree 20,000 deep is drawn and exported', () => {
  const drawing = draw('(S a '.repeat(20_000) + ')'.repeat(20_000));
  expect(toSvg(drawing, 'deep').match(/>a</g)).toHaveLength(20_000);
});

test('empty elements and childless nodes stand on the baseline but are no tokens', () => {
  const brackets = '(S (NP (-NONE- *T*-1)) (Det) (VP go (PP to (N bed))))';
  expect(baseline(draw(brackets))).toEqual(['*T*-1', 'ε', 'go', 'to', 'bed']);
  const { nodes, focus } = draw(brackets, { highlight: { start: 0, end: 1 } });
  expect(focus.x).toBe(nodes.find(({ description }) => description === 'go').box.x);
});

test('a folded phrase shows its words under one triangle, and the arcs inside it go', () => {
  const drawing = draw(SAW, { collapsed: new Set([1]), governors: [2, 3, 0, 3] });
  expect(baseline(drawing)).toEqual(['the man', 'saw', 'her']);
  expect(drawing.shapes.at(-1).path.match(/z/g)).toHaveLength(2);
});

test('a phrase marks the baseline from its first word to its last', () => {
  const drawing = draw(SAW);
  const box = (name) => drawing.nodes.find(({ description }) => description === name).box;
  const [{ x, width }] = baselineUnder(drawing, outlineOf(fromBrackets(SAW))[1]);
  expect([x, x + width]).toEqual([box('the').x, box('man').x + box('man').width]);
});

test('a Hebrew tree runs from right to left, and one Hebrew word does not turn an English tree', () => {
  expect(draw('(S (N דני) (V אכל) (. .))').mirrored).toBe(true);
  expect(draw('(S (N He) (V said) (N שלום))').mirrored).toBe(false);
});

test('heads pass over empty elements and function tags', () => {
  const tree = fromBrackets('(S (NP-SBJ (-NONE- *)) (VP (VB see) (NP-OBJ (DT the) (NN man))))');
  const outline = outlineOf(tree);
  const heads = headsOf(tree, outline, collins);
  const labels = forestLatex(outline, { heads: heads.tokens }).match(/(?<=\{)(S|NP|VP)[^}]*/g);
  expect(labels).toEqual(['S(see)', 'NP-SBJ', 'VP(see)', 'NP-OBJ(man)']);
  expect(heads.governors).toEqual([0, 3, 1]);
});

test('an arc lies one level beyond those that it encloses', () => {
  const arcs = [2, 0, 2, 1, 3, 2, 3, 6, 6, 4, 6, 5].flatMap((governor, index, all) =>
    index % 2 ? [] : { governor, dependent: all[index + 1] },
  );
  expect(arcLevels(arcs)).toEqual([2, 1, 1, 3, 2, 1]);
});

test('arrows lead to mother, daughter and sister, and stop at the edge', () => {
  const drawing = draw(SAW);
  let at = drawing.nodes[0].node;
  const keys = ['Up', 'Down', 'Left', 'Right', 'Down', 'Down', 'Right', 'Right', 'Left', 'Left'];
  const path = keys.map((key) => (at = step(drawing, at, `Arrow${key}`)).text);
  expect(path).toEqual(['S', 'NP', 'NP', 'VP', 'VBD', 'VBD', 'NP', 'NP', 'VBD', 'NN']);
});

test('markup and control characters in words and labels stay text in an SVG', () => {
  const tree = { label: '<g>', children: ['</text><script>', 'R&D', '\u0001\uD800'] };
  const svg = toSvg(drawTree(outlineOf(tree), {}, measure), '</title>');
  expect([...svg.matchAll(/<text [^>]*>([^<]*)</g)].map((match) => match[1])).toEqual([
    '&lt;g&gt;',
    '&lt;/text&gt;&lt;script&gt;',
    'R&amp;D',
    '\uFFFD\uFFFD',
  ]);
  expect(svg).toContain('<title>&lt;/title&gt;</title>');
});
