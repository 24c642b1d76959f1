import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/grammar/random.ts';
import { packWeights, unpackWeights } from '../../../core/pcfg/weights.ts';
import { examplesOf, junction, NONE, wordCount } from '../../../core/tagger/examples.ts';
import { Tagger } from '../../../core/tagger/tagger.ts';
import { fitTemperature } from '../../../core/tagger/temperature.ts';
import { trainTagger } from '../../../core/tagger/train.ts';
import { stripTree } from '../../../core/tree/strip.ts';
import { tokensOf } from '../../../core/tree/tree.ts';
import { treebank, treesIn } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';

function train(trees, effort = 'quick', seed = 1) {
  return trainTagger(trees, { seed, effort }, () => {});
}

/** For each word, its tags' probabilities by name. */
function beliefs(tagger, tokens) {
  const { probabilities } = tagger.tag(tokens);
  const { tags } = tagger;
  return tokens.map((_, row) =>
    Object.fromEntries(tags.map((tag, at) => [tag, probabilities[row * tags.length + at]])),
  );
}

function generated(count, sentence) {
  const random = seededRandom(5);
  const pick = (items) => items[Math.floor(random() * items.length)];
  return treesIn(Array.from({ length: count }, () => sentence(pick)).join('\n'));
}

const SMALL = treesIn(
  '(S (NP (D the) (N dog)) (VP (V barks))) (S (NP (N dogs)) (VP (V see) (NP (D a) (N cat))))',
);

test.each(['quick', 'full'])(
  '%s training finds tags that only distant words on both sides decide',
  (effort) => {
    const trees = generated(200, (pick) => {
      const [left, right] = [pick(['a', 'b']), pick(['c', 'd'])];
      const gap = () => '(F um) '.repeat(pick([1, 2, 3]));
      return `(S (L ${left}) ${gap()} (P (${left}${right} x) ${gap()}) (R ${right}))`;
    });
    const tagger = new Tagger(train(trees, effort));
    for (const tag of ['ac', 'ad', 'bc', 'bd']) {
      expect(beliefs(tagger, [tag[0], 'um', 'um', 'x', 'um', 'um', tag[1]])[3][tag]).toBeGreaterThan(0.9);
    }
  },
);

test('an unknown word is tagged by its ending, in any script', () => {
  const trees = generated(300, (pick) => {
    const [tag, ending] = pick([
      ['V', 'ть'],
      ['A', 'ый'],
    ]);
    return `(S (${tag} ${[1, 2, 3, 4].map(() => pick([...'абвгдеклмно'])).join('')}${ending}))`;
  });
  const tagger = new Tagger(train(trees));
  expect(beliefs(tagger, ['шуршать'])[0].V).toBeGreaterThan(0.9);
  expect(beliefs(tagger, ['шустрый'])[0].A).toBeGreaterThan(0.9);
});

test('a tag that nothing decides gets its frequency', () => {
  const trees = treesIn('(S (A x)) (S (A x)) (S (A x)) (S (B x))'.repeat(100));
  expect(beliefs(new Tagger(train(trees)), ['x'])[0].A).toBeCloseTo(0.75, 0.8);
});

test('full training learns which phrases meet at each gap', () => {
  const tagger = new Tagger(train(Array(40).fill(SMALL).flat(), 'full'));
  const tagging = tagger.tag(['dogs', 'see', 'a', 'cat']);
  const belief = (side, row, name) => tagging[side][row * tagger[side].length + tagger[side].indexOf(name)];
  expect(belief('closes', 0, junction('S', 'NP'))).toBeGreaterThan(0.9);
  expect(belief('opens', 1, junction('S', 'VP'))).toBeGreaterThan(0.9);
  expect(belief('closes', 1, junction('VP', ''))).toBeGreaterThan(0.9);
  expect(belief('opens', 2, junction('VP', 'NP'))).toBeGreaterThan(0.9);
});

test('the seed alone decides the weights', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => packWeights(train(SMALL, 'full', seed)).join());
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('stored weights tag alike, whatever was tagged before', () => {
  const weights = train(SMALL);
  const stored = new Tagger(unpackWeights(packWeights(weights)));
  stored.tag(Array(3000).fill('dog'));
  expect(stored.tag(['a', 'dog'])).toEqual(new Tagger(weights).tag(['a', 'dog']));
});

test('any token gets positive probabilities that sum to 1', () => {
  const tagger = new Tagger(train(SMALL));
  expect(tagger.tag([]).probabilities).toHaveLength(0);
  for (const row of beliefs(tagger, ['', '犬', '🐕', '\ud800', 'x'.repeat(10_000), 'dog'])) {
    expect(Math.min(...Object.values(row))).toBeGreaterThan(0);
    expect(Object.values(row).reduce((a, b) => a + b)).toBeCloseTo(1, 5);
  }
});

test('progress rises to 1', () => {
  const shares = [];
  trainTagger(SMALL, { seed: 1, effort: 'quick' }, (share) => shares.push(share));
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test('trees without tags give a tagger without tags', () => {
  for (const trees of [[], [{ label: 'S', children: ['a', 'b'] }]]) {
    const tagger = new Tagger(train(trees, 'full'));
    expect(tagger.tags).toEqual([]);
    expect(tagger.tag(['a']).probabilities).toHaveLength(0);
  }
});

test('a word beside other children is context without a tag, and an empty element is no word', () => {
  const tag = (label, word) => ({ label, children: [word] });
  const tree = { label: 'S', children: [tag('N', 'cats'), 'and', tag('-NONE-', '*'), tag('N', 'dogs')] };
  const { sentences, words, labels } = examplesOf([tree], false, Infinity);
  expect(words).toEqual(['cats', 'and', 'dogs']);
  expect(labels).toEqual([['N']]);
  expect(sentences[0].targets).toEqual([[0, NONE, 0]]);
});

test('the sample of a large treebank keeps its rarest tag', () => {
  const { sentences, words } = examplesOf(
    treesIn(`${'(S (A a))'.repeat(501)} (S (B b)) ${'(S (A a))'.repeat(498)}`),
    false,
    100,
  );
  expect(wordCount(sentences)).toBeLessThanOrEqual(102);
  expect(words).toContain('b');
});

test('odds of 81 to 1 that come true 9 times in 10 have a temperature of 2', () => {
  const scores = Float32Array.of(Math.log(81), 0);
  const words = Array.from({ length: 2000 }, (_, at) => ({ tag: at % 10 === 0 ? 1 : 0, scores }));
  expect(fitTemperature(words)).toBeCloseTo(2, 1);
});

test('trained on 50 trees of GUM, the tagger is about as sure as it is right', (context) => {
  needData(context);
  const trees = treebank('gum/dev').map((tree) => stripTree(tree));
  const every = Math.floor(trees.length / 50);
  const tagger = new Tagger(
    train(
      trees.filter((_, at) => at % every === 0),
      'full',
    ),
  );
  let [count, right, sure] = [0, 0, 0];
  for (const tokens of trees.filter((_, at) => (at % every) % 5 === 1).map(tokensOf)) {
    beliefs(
      tagger,
      tokens.map(({ word }) => word),
    ).forEach((row, at) => {
      const best = Math.max(...Object.values(row));
      count++;
      sure += best;
      if (row[tokens[at].tag] === best) right++;
    });
  }
  expect(right / count).toBeGreaterThan(0.7);
  expect(Math.abs(sure - right) / count).toBeLessThan(0.07);
});
