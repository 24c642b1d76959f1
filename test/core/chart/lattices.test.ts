import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { Forest } from '../../../core/forest/forest.ts';
import { NO_NODE } from '../../../core/forest/hypergraph.ts';
import { pictureOf } from '../../../core/forest/picture.ts';
import { specialize } from '../../../core/forest/specialize.ts';
import { loadCfg, readCfg } from '../../../core/grammar/cfg-file.ts';
import { writeCfg } from '../../../core/grammar/cfg-writer.ts';
import { readLattice } from '../../../core/lattice/read.ts';
import { allTrees, totalProbability } from '../../reference/brute-force.ts';
import { randomPcfgs, sentences } from '../../reference/random-grammars.ts';

const parserOf = (text) => new CfgParser(loadCfg(text.replaceAll(';', '\n')));
const input = (text) => ({ tokens: [], lattice: readLattice(text) });
const trees = (parser, sentence) => [...parser.parses(sentence)].map(({ tree }) => tree).sort();

test("a lattice's probability is the weighted sum of its sentences' by brute force", () => {
  const paths = [
    ['x', 'y'],
    ['y', 'y'],
    ['x', 'y', 'x'],
    ['y', 'y', 'x'],
  ];
  const arc = (from, word, probability) => ({ from, to: from + 1, word, logProb: Math.log(probability) });
  const lattice = {
    states: 4,
    arcs: [arc(0, 'x', 0.3), arc(0, 'y', 0.7), arc(1, 'y', 1), arc(2, 'x', 0.8)],
    finals: [
      { state: 2, logProb: Math.log(0.2) },
      { state: 3, logProb: 0 },
    ],
  };
  const weights = [0.3 * 0.2, 0.7 * 0.2, 0.3 * 0.8, 0.7 * 0.8];
  const property = fc.property(randomPcfgs, (cfg) => {
    const sum = paths.reduce(
      (total, words, at) => total + weights[at] * totalProbability(cfg.productions, 'S', words),
      0,
    );
    const { logProb = -Infinity } = new CfgParser(cfg).parse({ tokens: [], lattice }, { best: 1 });
    expect(Math.exp(logProb)).toBeCloseTo(sum, 11);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('options and wildcards give one tree for each sentence that they spell', () => {
  const parser = parserOf("S -> 'the' N 'sleeps' | 'the' N 'often' 'sleeps'; N -> 'cat' | 'dog' | 'owl'");
  expect(parser.parse(input('the (cat|dog) (often)? sleeps'), { best: 1 }).count).toBe('4');
  expect(parser.parse(input('the (cat|_) sleeps'), { best: 1 }).count).toBe('3');
  expect(parser.parse(input('_*'), { best: 1 }).count).toBe('6');
});

test('a cyclic lattice sums over endlessly many sentences', () => {
  // Of aⁿbⁿ, a⁺b⁺ holds all, with probability 1, and the number of pairs is geometric.
  const parser = parserOf("S -> 'a' S 'b' [0.5] | 'a' 'b' [0.5]");
  const all = parser.parse(input('a+ b+'), { best: 1 });
  expect(all).toMatchObject({ cyclic: true, tokens: ['a', 'b'] });
  expect(all.logProb).toBeCloseTo(0, 10);
  expect(all.entropy).toBeCloseTo(2, 9);
  // Even n has 1/4 + 1/16 + … = 1/3.
  expect(Math.exp(parser.parse(input('(a a)+ b*'), { best: 1 }).logProb)).toBeCloseTo(1 / 3, 10);
});

test('a loop too large for matrices is summed by iteration', () => {
  // Under S → S S [0.2] | a [0.8], n words have Catalan(n − 1) · 0.2ⁿ⁻¹ · 0.8ⁿ. The lattice holds the multiples of 20.
  let expected = 0;
  for (let size = 1, term = 0.8; size < 400; term *= (0.16 * (4 * size - 2)) / ++size)
    if (size % 20 === 0) expected += term;
  const { logProb, entropy, parses } = parserOf("S -> S S [0.2] | 'a' [0.8]").parse(
    input(`(${'a '.repeat(20)})*`),
    { best: 3 },
  );
  expect(logProb).toBeCloseTo(Math.log(expected), 7);
  expect(entropy).toBeGreaterThan(Math.log2(1_767_263_190));
  expect(parses).toHaveLength(3);
});

test('the exported forest parses its input to the same trees, with the same probability', () => {
  const property = fc.property(randomPcfgs, sentences(4), (cfg, inputs) => {
    const parser = new CfgParser(cfg);
    for (const tokens of inputs.filter((words) => allTrees(cfg.productions, 'S', words, 300)?.length > 0)) {
      const special = new CfgParser(loadCfg(writeCfg(specialize(parser.forest({ tokens }), true))));
      expect(trees(special, { tokens })).toEqual(trees(parser, { tokens }));
      expect(special.parse({ tokens }, { best: 1 }).logProb).toBeCloseTo(
        parser.parse({ tokens }, { best: 1 }).logProb,
        9,
      );
    }
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});

test.each([
  ['above 1', -9, 4],
  ['too small for a double', -900, -1],
])('an exported forest with scores %s keeps the probability of each tree', (_, top, low) => {
  const forest = new Forest();
  const [a, b] = ['a', 'b'].map((word, at) => forest.addNode('word', word, at, at + 1));
  for (const word of [a, b]) forest.addEdge(word, NO_NODE, NO_NODE, 0);
  forest.root = forest.addNode('category', 'S', 0, 2);
  for (const [label, score] of Object.entries({ X: low, Y: low - 2 })) {
    const tag = forest.addNode('category', label, 0, 1);
    forest.addEdge(tag, a, NO_NODE, score);
    forest.addEdge(forest.root, tag, b, top);
  }
  const { grammar, diagnostics } = readCfg(writeCfg(specialize(forest, true)));
  expect(diagnostics).toEqual([]);
  expect(new CfgParser(grammar).parse({ tokens: ['a', 'b'] }, { best: 3 }).parses).toEqual([
    { tree: '(S (X a) b)', logProb: expect.closeTo(top + low, 9) },
    { tree: '(S (Y a) b)', logProb: expect.closeTo(top + low - 2, 9) },
  ]);
});

test('the exported forest of a long rule stays small, and that of a lattice keeps its trees', () => {
  const parser = parserOf("S -> A A A A A A; A -> 'a' | A 'a'");
  const tokens = Array(30).fill('a');
  const special = specialize(parser.forest({ tokens }), false);
  expect(special.productions.length).toBeLessThan(10_000);
  // Five cuts among 29 places.
  expect(new CfgParser(special).parse({ tokens }, { best: 1 }).count).toBe('118755');
  const lattice = input('a a a a a a a? a?');
  expect(trees(new CfgParser(specialize(parser.forest(lattice), false)), lattice)).toEqual(
    trees(parser, lattice),
  );
});

test('a picture shows a local ambiguity as the ways of one node, with their shares', () => {
  const forest = parserOf(
    "S -> A B C [0.25] | A D [0.75]; D -> B C [1]; A -> 'a' [1]; B -> 'b' [1]; C -> 'c' [1]",
  ).forest({ tokens: [...'abc'] });
  const { root, nodes, truncated } = pictureOf(forest);
  const ways = nodes[root].ways.map(({ children, probability }) => [
    children.map((child) => nodes[child].label).join(''),
    probability.toFixed(2),
  ]);
  expect({ ways, truncated, size: nodes.length }).toEqual({
    ways: [
      ['AD', '0.75'],
      ['ABC', '0.25'],
    ],
    truncated: false,
    size: 8,
  });
});
