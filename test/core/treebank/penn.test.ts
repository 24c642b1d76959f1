import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeProblem } from '../../../core/errors.ts';
import { toBrackets } from '../../../core/tree/brackets.ts';
import { tokensOf } from '../../../core/tree/tree.ts';
import { isEntry } from '../../../core/treebank/entry.ts';
import { readParses } from '../../../core/treebank/parses.ts';
import { MAX_DEPTH, readPenn } from '../../../core/treebank/penn.ts';
import { needData } from '../../shared-data.ts';
import { referenceText, referenceTrees } from './reference-trees.ts';

const read = (text) =>
  [...readPenn(text, 'a.mrg')].map((item) => (isEntry(item) ? toBrackets(item.tree) : describeProblem(item)));
const words = (text) =>
  [...readPenn(text, 'a.mrg')].map((item) => tokensOf(item.tree).map(({ word }) => word));

describe('sound trees', () => {
  test.each([
    ['(S (UH hi) (SYM :\\)))', [['hi', ':)']]],
    [
      '(S (NP Ada Byron) (VP wrote)) (NP (N tea) and (N cake))',
      [
        ['Ada', 'Byron', 'wrote'],
        ['tea', 'and', 'cake'],
      ],
    ],
    ['(S (CD 8\u00a01\\/2) (CD 10\u2009000) (SYM \\*))', [['8\u00a01\\/2', '10\u2009000', '\\*']]],
    ['(S (SYM \\) (NN x))\n(NP (NN y) (SYM \\))\n(S (SYM :\\)))', [['\\', 'x'], ['y', '\\'], [':)']]],
    ['( (S (SYM :\\)) (NP (SYM \\)))) ( (S (-RRB- \\))))', [[':)', '\\'], [')']]],
    ['(S (NN C:\\) (SYM :\\)))', [['C:\\', ':)']]],
  ])('%s has the right words', (text, expected) => {
    expect(words(text)).toEqual(expected);
  });

  test.each([
    '(S\n(NP a)\n(VP b))',
    '(S (NP a)\n(VP b))',
    '(S\n\n(NP a)\n\n(VP\nb\n)\n)',
    '(S(NP a)(VP b))',
    '( S ( NP a ) ( VP b ) )',
    '\ufeff(S\r\t(NP a)\r\n\t(VP b))\r\n\x1a',
  ])('the layout of %j makes no difference', (text) => {
    expect(read(`${text}\n${text}`)).toEqual(['(S (NP a) (VP b))', '(S (NP a) (VP b))']);
  });

  test('conjoined clauses at the margin are one tree', () => {
    expect(read('(S\n(S a)\n(CC and)\n(S b))\n(S c)')).toEqual(['(S (S a) (CC and) (S b))', '(S c)']);
    expect(read('(S (S a)\n(CC and)\n(S b))\n(S c)')).toEqual(['(S (S a) (CC and) (S b))', '(S c)']);
  });

  test('lines are counted under every kind of line end', () => {
    expect([...readPenn('(S a)\r\n(S b)\r(S c) (S d)\n\n(S e)', 'a')].map(({ line }) => line)).toEqual([
      1, 2, 3, 3, 5,
    ]);
  });
});

describe('malformed trees', () => {
  test.each([
    [
      '(S (NP (N a)\n\n(S b)',
      ['a.mrg:1: this tree is missing 2 closing brackets (the next one starts on line 3)', '(S b)'],
    ],
    ['(S a)\n(S (NP b)', ['(S a)', 'a.mrg:2: this tree is missing 1 closing bracket (the file ends first)']],
    ['(S (NP a))\n  (VP b))\n(S c)', ['a.mrg:1: this tree has 1 extra closing bracket (on line 2)', '(S c)']],
    ['(S a) (S b)) (S c)', ['(S a)', 'a.mrg:1: this tree has 1 extra closing bracket', '(S c)']],
    ['(S a)\nS (NP b))\n(S c)', ['(S a)', 'a.mrg:2: this tree has 1 extra closing bracket', '(S c)']],
    [
      '(S\n(NP a\n(VP b))\n(S c)',
      ['a.mrg:1: this tree is missing 1 closing bracket (the next one starts on line 4)', '(S c)'],
    ],
    ['A title\nand more\n(S a)', ['a.mrg:1: the text "A title" is outside any tree', '(S a)']],
    [
      '(())\n(S (-NONE- *))\n(S a)',
      ['a.mrg:1: this tree has no words', 'a.mrg:2: this tree has no words', '(S a)'],
    ],
    ['(S (DT a)\n  (NN ))', ['a.mrg:1: this tree has a bracket with no word in it: (NN) on line 2']],
  ])('%j is reported, and the rest is read', (text, expected) => {
    expect(read(text)).toEqual(expected);
  });

  test.each([
    ['one a line', (n) => `(${n % 3 ? 'S' : 'FRAG'} (NP (N w${n})) (VP (V b)))`, '\n'],
    ['indented', (n) => `(S\n  (NP (N w${n}))\n  (VP (V b)))`, '\n'],
    ['unlabelled roots', (n) => `( (S (NP (N w${n}))\n     (VP (V b))) )`, '\n'],
    ['children at the margin', (n) => `(ROOT\n(S\n(NP (N w${n}))\n(VP (V b))))`, '\n'],
    ['all on one line', (n) => `(ROOT (S (NP (N w${n})) (VP (V b))))`, ' '],
  ])('%s: just the broken trees are skipped, even when their faults cancel out', (_, write, separator) => {
    const fault = fc.tuple(fc.constantFrom('', ')', ')', '))'), fc.nat(3));
    const property = fc.property(fc.array(fault, { maxLength: 12 }), (some) => {
      const faults = [[')', 0], [')', 0], ...some];
      const texts = faults.map(([closer, which], n) => {
        let seen = 0;
        return write(n).replace(/\)/g, () => (seen++ === which ? closer : ')'));
      });
      const found = [...readPenn(texts.join(separator), 'a')].map(
        (item) => isEntry(item) && tokensOf(item.tree)[0].word,
      );
      expect(found).toEqual(faults.map(([closer], n) => closer === ')' && `w${n}`));
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });

  test('50,000 missing brackets that 50,000 extra ones make up for are each reported', () => {
    const items = read('(S (N a)\n'.repeat(50_000) + '(S (N a)))\n'.repeat(50_000));
    expect(items.filter((item) => item.startsWith('a.mrg')).length).toBe(100_000);
  });

  test('a tree may be nested up to the limit', () => {
    const nested = (depth) => `${'(S '.repeat(depth)}a${')'.repeat(depth)}`;
    expect(read(`${nested(MAX_DEPTH + 1)}\n${nested(MAX_DEPTH)}`)).toEqual([
      'a.mrg:1: this tree is nested more than 10000 brackets deep',
      nested(MAX_DEPTH),
    ]);
  });

  test('whatever the text, each item is a tree with words or a problem with a line', () => {
    const text = fc.string({
      unit: fc.constantFrom('(', ')', ' ', '\n', 'S', 'ROOT', '\\'),
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(text, (input) =>
      [...readPenn(input, 'a')].every((item) =>
        isEntry(item) ? tokensOf(item.tree).length > 0 : item.line > 0 && !/ 0 c/.test(item.message),
      ),
    );
    fc.assert(property, { seed: 4, numRuns: 10_000 });
  });
});

test("a parser's failures keep their places", () => {
  const text = '# parses\n(())\n(())\n-4.2 (S a)\n()\n(S (NP b)\n(S x)))\nNo parse\n(S (O) c)\n';
  const outputs = [...readParses(text, 'out')];
  expect(
    outputs.map(({ tree, line, problem }) => [line, tree && toBrackets(tree), Boolean(problem)]),
  ).toEqual([
    [2, null, false],
    [3, null, false],
    [4, '(S a)', false],
    [5, null, false],
    [6, null, true],
    [7, null, true],
    [8, null, true],
    [9, '(S (O) c)', false],
  ]);
});

test.for([
  ['gum/train', 10_224, 177_410],
  ['gum/dev', 1_575, 28_119],
  ['craft/train', 18_951, 493_380],
  ['craft/dev', 2_780, 67_652],
])('%s has %i trees and %i tokens', ([folder, trees, tokens], context) => {
  needData(context);
  const found = referenceTrees(folder);
  expect([found.length, found.flatMap(tokensOf).length]).toEqual([trees, tokens]);
});

test('the sentiment treebank keeps its no-break spaces inside tokens', (context) => {
  needData(context);
  expect(words(referenceText('formats', 'sst-train-nbsp.txt')).flat()).toHaveLength(85);
});
