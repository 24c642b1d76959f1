import { expect, test } from 'vitest';
import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { pictureOf } from '../../../core/forest/picture.ts';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import { readLattice } from '../../../core/lattice/read.ts';
import { drawAutomaton } from '../../../renderer/graph/draw-automaton.ts';
import { drawForest } from '../../../renderer/graph/draw-forest.ts';

const measure = (text, font) => text.length * font.size * 0.6;
const forest = (grammar, text) =>
  drawForest(pictureOf(new CfgParser(loadCfg(grammar)).forest({ tokens: text.split(' ') })), measure);
const said = ({ nodes }) => nodes.map(({ description }) => description);
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function expectTidy({ nodes, shapes, width }) {
  const boxes = nodes.map(({ box }) => box);
  expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
  expect(boxes.filter((box) => !(box.x >= 0 && box.y >= 0 && box.x + box.width <= width))).toEqual([]);
  expect(shapes.map(({ path }) => path).join('')).not.toMatch(/NaN|Infinity/);
}

test('a forest has its words in order on one baseline, each span once, and no overlap', () => {
  const drawn = forest("S -> S S | 'a' | 'b' | 'c'", 'c a b a c b');
  const words = drawn.nodes
    .filter(({ description }) => description.length === 1)
    .sort((a, b) => a.box.x - b.box.x);
  expect(words.map(({ description }) => description).join(' ')).toBe('c a b a c b');
  expect(new Set(words.map(({ box }) => box.y)).size).toBe(1);
  expect(said(drawn).filter((text) => text.startsWith('S '))).toHaveLength((6 * 7) / 2);
  expectTidy(drawn);
});

test('a way shows its share and marks its node and its children', () => {
  const { nodes } = forest("S -> A [0.75] | B [0.25]\nA -> 'a' [1]\nB -> 'a' [1]", 'a');
  const way = nodes.find(({ texts }) => texts[0].text === '25%');
  expect(way?.marks.nodes.map((index) => nodes[index].texts[0].text)).toEqual(['S', 'B']);
});

test('a cycle is a dashed line, and an empty rule ends in ε', () => {
  const drawn = forest("S -> S | A | E 'a'\nA -> S\nE ->", 'a');
  expect(drawn.shapes.some(({ dashes }) => dashes)).toBe(true);
  expect(said(drawn)).toContain('E 0–0 → ε');
  expectTidy(drawn);
});

test('an automaton shows its start, finals, loops, parallel arcs and weights', () => {
  const drawn = drawAutomaton(
    readLattice(`0 1 a ${Math.LN2}\n0 1 b ${Math.LN2}\n1 1 c\n1 2 d\n2 0 e\n2`),
    measure,
  );
  expect(said(drawn)).toEqual(
    expect.arrayContaining([
      'State 0, the start',
      'State 2, final',
      'From 0 to 1: a (0.5), b (0.5)',
      'From 1 to 1: c',
    ]),
  );
  expectTidy(drawn);
});
