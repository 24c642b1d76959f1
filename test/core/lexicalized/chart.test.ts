import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/grammar/random.ts';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import { taggedOf, treesIn, wordsOf } from '../../reference/treebanks.ts';
import { MEALS, parserOf, scoreOf, sentence, train, UNPRUNED } from './toy.ts';

const meals = train(MEALS);

/** Every tree over the words with these labels, in which no unary chain has a label twice. */
function allTrees(words, tagsOf, labels) {
  const rows = (start, end, least) => {
    const found = least > 1 ? [] : over(start, end).map((tree) => [tree]);
    for (let split = start + 1; split < end; split++)
      for (const first of over(start, split))
        for (const rest of rows(split, end, 1)) found.push([first, ...rest]);
    return found;
  };
  const chains = (tree, free) => [
    tree,
    ...free.flatMap((label) =>
      chains(
        { label, children: [tree] },
        free.filter((other) => other !== label),
      ),
    ),
  ];
  const over = (start, end) =>
    (end - start === 1
      ? tagsOf(start).map((label) => ({ label, children: [words[start]] }))
      : rows(start, end, 2).flatMap((children) => labels.map((label) => ({ label, children })))
    ).flatMap((tree) =>
      chains(
        tree,
        labels.filter((label) => label !== tree.label),
      ),
    );
  return over(0, words.length);
}

function expectBruteForce(parser, input, trees) {
  const scored = trees
    .map((tree) => ({ tree: toBrackets(tree), logProb: scoreOf(parser, tree, 'tags' in input) }))
    .filter(({ logProb }) => logProb > -Infinity);
  const analysis = parser.parse(input, { best: scored.length + 1, posteriors: true });
  expect(analysis.parsesFrom).toBeUndefined();
  expect(analysis.parses.map(({ tree }) => tree).sort()).toEqual(scored.map(({ tree }) => tree).sort());
  const byTree = new Map(scored.map(({ tree, logProb }) => [tree, logProb]));
  const errors = analysis.parses.map(({ tree, logProb }) => Math.abs(logProb - byTree.get(tree)));
  expect(Math.max(...errors)).toBeLessThan(1e-9);
  expect(analysis.parses[0].logProb).toBeCloseTo(Math.max(...byTree.values()), 9);
  const mass = (some) => some.reduce((sum, { logProb }) => sum + Math.exp(logProb), 0);
  expect(analysis.logProb).toBeCloseTo(Math.log(mass(scored)), 9);
  for (const { label, start, end, posterior } of analysis.constituents.filter(({ label }) =>
    /^[a-z]|CC/.test(label),
  )) {
    const having = scored.filter(({ tree }) => tree.includes(`(${label} ${input.tokens[start]})`));
    expect([end - start, posterior]).toEqual([1, expect.closeTo(mass(having) / mass(scored), 9)]);
  }
  return scored.length;
}

function randomTreebank(seed, labels, tags) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const grow = (depth) =>
    depth === 0 || (depth < 3 && random() < 0.5)
      ? `(${pick(tags)} ${pick(['w', 'x', 'y'])})`
      : `(${pick(labels)}${pick(['', '-SBJ', '-SBJ'])} ${Array.from({ length: pick([1, 2, 2, 3, 4]) }, () => grow(depth - 1)).join(' ')})`;
  return Array.from({ length: 60 }, () => grow(3)).join('\n');
}

const TABLES = [
  'A left v A n\nB rightmost n B',
  'A right n\nA leftmost v B\nB right\n%conjunctions CC',
  'A rightmost n v A\nB left v n\n%conjunctions CC\n%punctuation v',
];

test.each(TABLES)(
  'unpruned, the chart has each possible tree once, at its probability, under %j',
  (heads) => {
    const parser = parserOf(train(randomTreebank(1, ['A', 'B'], ['n', 'v', 'CC']), { heads }), UNPRUNED);
    const words = sentence('w new');
    expect(
      expectBruteForce(
        parser,
        words,
        allTrees(words.tokens, () => ['n', 'v', 'CC'], ['A', 'B']),
      ),
    ).toBeGreaterThan(100);
    const flat = parserOf(train(randomTreebank(2, ['A'], ['n', 'v', 'CC']), { heads }), UNPRUNED);
    for (const tags of ['n CC n v', 'v CC n n', 'v n CC v', 'n CC CC n'].map((text) => text.split(' '))) {
      const input = { ...sentence('w x y new'), tags };
      expect(
        expectBruteForce(
          flat,
          input,
          allTrees(input.tokens, (at) => [tags[at]], ['A']),
        ),
      ).toBeGreaterThan(20);
    }
  },
);

test('the preposition decides where its phrase attaches', () => {
  const parser = parserOf(meals);
  for (const tree of treesIn(MEALS).slice(0, 2))
    expect(parser.parse(wordsOf(tree), { best: 1 }).parses[0].tree).toBe(toBrackets(tree));
});

test('pruning keeps the best parse, and only loses probability', () => {
  const input = sentence('men and dogs eat pizza of cheese with forks');
  const [pruned, whole] = [undefined, UNPRUNED].map((searches) =>
    parserOf(meals, searches).parse(input, { best: 1 }),
  );
  expect(pruned.parses).toEqual(whole.parses);
  expect(whole.logProb - pruned.logProb).toSatisfy((lost) => lost >= 0 && lost < 0.05);
});

test.each([
  ['one word', '(X a)'],
  ['one tree', '(S (NP (D the) (N dog)) (VP (V barks)))'],
  ['words beside phrases', '(S (NP the dog) saw (NP a (A big) cat) .)'],
  ['an unlabelled root', '( (文 (名 犬) (助 が) (動 走る)))'],
  ['a label that is both tag and phrase', '(N (N dog) (N (A big) (N house)))'],
])('a treebank of %s gives its tree back, from words and from tags', (_, text) => {
  const [tree] = treesIn(text);
  const parser = parserOf(train(text));
  for (const input of [wordsOf(tree), taggedOf(tree)]) {
    const { parses, parsesFrom } = parser.parse(input, { best: 5 });
    expect(parsesFrom).toBeUndefined();
    expect(parses[0].tree).toBe(toBrackets({ ...tree, label: tree.label || 'ROOT' }));
    for (const { tree, logProb } of parses)
      expect(scoreOf(parser, fromBrackets(tree), 'tags' in input)).toBeCloseTo(logProb, 9);
  }
});

test('a tag that the model lacks is reported by the base grammar', () => {
  const analysis = parserOf(meals).parse({ ...sentence('men sleep'), tags: ['NN', 'ZZ'] }, { best: 1 });
  expect(analysis).toMatchObject({ status: 'no-parse', reason: expect.stringContaining('tag ZZ') });
});

test('a sentence too long for every search is parsed by the base grammar, and says so', () => {
  const parser = parserOf(meals, [{ ...UNPRUNED[0], longest: 2 }]);
  const from = (text) => parser.parse(sentence(text), { best: 1 }).parsesFrom;
  expect([from('men sleep'), from('men eat pizza')]).toEqual([undefined, 'base']);
});

test('a sentence of 123 words stays within the range of the sums', () => {
  const input = sentence(`men eat pizza${' of cheese'.repeat(60)}`);
  const parser = parserOf(meals);
  const { parses, parsesFrom } = parser.parse(input, { best: 1, bestOnly: true });
  expect(parsesFrom).toBeUndefined();
  expect(scoreOf(parser, fromBrackets(parses[0].tree))).toBeCloseTo(parses[0].logProb, 8);
});
