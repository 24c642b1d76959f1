import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { headedTree } from '../../../core/lexicalized/written/headed-tree.ts';
import { HeadedParser } from '../../../core/lexicalized/written/parser.ts';
import { looksLexicalized, readLexicalized } from '../../../core/lexicalized/written/read.ts';
import { writeLexicalized } from '../../../core/lexicalized/written/write.ts';
import { seededRandom } from '../../../core/grammar/random.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { governors } from '../../../core/tree/heads.ts';
import { allTrees } from '../../reference/brute-force.ts';

const TELESCOPE = readFileSync(new URL('../../../corpora/grammars/telescope.lpcfg', import.meta.url), 'utf8');

const errorsOf = (text) => readLexicalized(text).diagnostics.filter(({ severity }) => severity === 'error');
function grammarOf(text) {
  expect(errorsOf(text)).toEqual([]);
  return readLexicalized(text).grammar;
}
const parse = (text, words, options = {}) =>
  new HeadedParser(grammarOf(text)).parse({ tokens: words.split(' ') }, { best: 2, ...options });
const rulesOf = (text) => grammarOf(text).productions.map(({ line: _line, ...rule }) => rule);

describe('parsing', () => {
  test.each([
    ['saw', [0.6 * 0.4 * 0.6 * 0.8 * 0.5, 0.6 * 0.6 * 0.2 * 0.8 * 0.5], 3],
    ['fed', [0.4 * 0.9 * 0.2 * 0.8 * 0.5, 0.4 * 0.1 * 0.9 * 0.8 * 0.5], 5],
  ])('"%s" decides where "with" attaches', (verb, products, governor) => {
    const { parses } = parse(TELESCOPE, `the man ${verb} the dog with the collar`);
    expect(parses.map(({ logProb }) => Math.exp(logProb))).toEqual(
      products.map((p) => expect.closeTo(p, 12)),
    );
    const [{ tree, heads }] = parses;
    expect(governors(headedTree(fromBrackets(tree), heads))).toEqual([2, 3, 0, 5, 3, governor, 8, 6]);
  });

  test('n words have Catalan(n − 1) trees, each headed in 2^(n − 1) ways', () => {
    const text = 'X(a) ->1 X(a) X(a) [0.1]\nX(a) ->2 X(a) X(a) [0.3]\nX(a) -> a [0.6]';
    const { count, logProb } = parse(text, 'a a a a a a a a');
    expect(count).toBe(String(429 * 2 ** 7));
    expect(logProb).toBeCloseTo(Math.log(429 * 0.4 ** 7 * 0.6 ** 8), 10);
  });

  test('given tags leave out the word rules and keep the heads', () => {
    const parser = new HeadedParser(grammarOf('X(a) ->2 X(a) X(a) [0.25]\nX(a) -> a [0.75]'));
    const { parses } = parser.parse({ tokens: ['a', 'a'], tags: ['X', 'X'] }, { best: 1 });
    expect(parses).toEqual([{ tree: '(X (X a) (X a))', logProb: Math.log(0.25), heads: [2, 1, 1] }]);
  });

  /** For the oracle, each rule goes by way of a category that spells out its head: `X.a → X.a.2.7 → …`. */
  function randomGrammar(random) {
    const pick = (list) => list[Math.floor(random() * list.length)];
    const lines = new Map([['%start X(a) [0.75] | X(b) [0.25]', null]]);
    const rules = [
      { lhs: 'TOP', rhs: ['X.a'], probability: 0.75 },
      { lhs: 'TOP', rhs: ['X.b'], probability: 0.25 },
    ];
    function add(label, word, head, written, rhs) {
      const rule = `${label}(${word}) ${written}`;
      if (lines.has(rule)) return;
      const probability = 0.05 + random() / 5;
      const via = `${label}.${word}.${head}.${rules.length}`;
      lines.set(rule, probability);
      rules.push({ lhs: `${label}.${word}`, rhs: [via], probability }, { lhs: via, rhs, probability: 1 });
    }
    for (const [label, word] of ['Xa', 'Xb', 'Ya', 'Yb']) {
      add(label, word, 1, `-> ${word}`, [{ word }]);
      for (let n = 0; n < 4; n++) {
        const children = Array.from({ length: pick([2, 2, 3]) }, () => [pick('XY'), pick('ab')]);
        const head = pick([...children.keys()]);
        children[head][1] = word;
        const written = `->${head + 1} ${children.map(([l, w]) => `${l}(${w})`).join(' ')}`;
        add(
          label,
          word,
          head + 1,
          written,
          children.map((child) => child.join('.')),
        );
      }
    }
    const text = [...lines].map(([rule, p]) => (p === null ? rule : `${rule} [${p}]`)).join('\n');
    return { text, rules, tokens: Array.from({ length: pick([3, 4]) }, () => pick('ab')) };
  }

  test('trees, heads, probabilities and posteriors are those of brute force', () => {
    let compared = 0;
    for (let seed = 1; seed <= 25; seed++) {
      const { text, rules, tokens } = randomGrammar(seededRandom(seed));
      const expected = allTrees(rules, 'TOP', tokens);
      const parser = new HeadedParser(grammarOf(text));
      const found = parser.parse({ tokens }, { best: 1000, posteriors: true });
      const spelled = ({ tree, heads }) => {
        const rest = [...heads];
        return tree.replace(/\(\w/g, (label) => label + rest.shift()).replaceAll(')', '))');
      };
      const oracle = ({ tree }) => tree.slice(5, -1).replace(/\(\w\.\w \((\w)\.\w\.(\d)\.\d+/g, '($1$2');
      expect(Object.fromEntries(found.parses.map((each) => [spelled(each), Math.exp(each.logProb)]))).toEqual(
        Object.fromEntries(expected.map((each) => [oracle(each), expect.closeTo(each.probability, 12)])),
      );
      expect(found.count).toBe(String(expected.length));
      const sum = (trees) => trees.reduce((total, { probability }) => total + probability, 0);
      for (const { label, start, end, posterior } of found.constituents ?? []) {
        const names = ['a', 'b'].map((word) => `${label}.${word} ${start} ${end}`);
        const holding = expected.filter(({ nodes }) => names.some((name) => nodes.includes(name)));
        expect(posterior).toBeCloseTo(sum(holding) / sum(expected), 9);
      }
      for (const { tree, logProb } of found.parses.slice(0, 1)) {
        const uses = parser.explain(fromBrackets(tree));
        expect(uses.reduce((total, use) => total + use.logProb, 0)).toBeCloseTo(logProb, 9);
      }
      compared += expected.length;
    }
    expect(compared).toBeGreaterThan(200);
  });
});

describe('reading and writing', () => {
  const withArrow = (arrow) => `S(go) ${arrow} N(we) V(go)\nN(we) -> we\nV(go) -> 'go'`;

  test.each(['→₂', '->2', '→ 2', '->_2', '\\rightarrow_2', '\\rightarrow_{2}', '->'])('%s', (arrow) => {
    expect(rulesOf(withArrow(arrow))).toEqual([
      { lhs: 'S(go)', rhs: ['N(we)', 'V(go)'], head: 1, probability: null },
      { lhs: 'N(we)', rhs: [{ word: 'we' }], probability: null },
      { lhs: 'V(go)', rhs: [{ word: 'go' }], probability: null },
    ]);
  });

  test('brackets in the names of a context-free grammar do not make it lexicalized', () => {
    expect([withArrow('→₂'), TELESCOPE].map(looksLexicalized)).toEqual([true, true]);
    expect([withArrow('->'), 'A(x) -> 1 A(x) | 0'].map(looksLexicalized)).toEqual([false, false]);
  });

  test.each([
    TELESCOPE,
    'ROOT -> X(a) [1]\nX(a) ->1 X(a) X(a) [0.1]\nX(a) ->2 X(a) X(a) [0.3]\nX(a) -> a [0.6]',
    `S(2) ->2 LRB('(') CD(2) POS("'s") ,(,) \\#('#')\nCD(2) ->2\nLRB('(') -> '('\nPOS("'s") -> "'s"\n,(,) -> ,\n\\#('#') -> '#'`,
  ])('a grammar is written so that it reads back the same (%#)', (text) => {
    const written = writeLexicalized(grammarOf(text));
    expect(rulesOf(written)).toEqual(rulesOf(text));
    expect(grammarOf(written).start).toBe(grammarOf(text).start);
  });

  test.each([
    ['S(go) ->1 N(we) V(go)', 11, 'did you mean ->2?'],
    ['S(go) ->3 N(we) V(go)', 7, 'children 1 to 2'],
    ['S(go) -> V(go) V(go)', 7, 'write ->1 or ->2'],
    ['S(go) -> N(we) N(we)', 10, 'no child of S(go) has its head word'],
    ['S(go) ->2 N V(go)', 11, 'N has no head word'],
    ['V(go) -> went', 10, 'only its head word "go"'],
    ['%start S(went)', 8, 'the root S(went) has no rules'],
  ])('%s is an error at its place', (line, column, message) => {
    expect(errorsOf(`${withArrow('->2')}\n${line}`)).toMatchObject([
      { line: 4, column, message: expect.stringContaining(message) },
    ]);
  });
});
