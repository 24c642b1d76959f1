import { beforeAll, expect, test } from 'vitest';
import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { scoreSentence, summarize } from '../../../core/evaluation/parseval.ts';
import { specialize } from '../../../core/forest/specialize.ts';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import { writeCfg } from '../../../core/grammar/cfg-writer.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { subcategoriesOf } from '../../../core/latent/subcategories.ts';
import { extended } from '../../../core/latent/tensors.ts';
import { TASKS } from '../../../core/pcfg/tasks.ts';
import { TreebankParser } from '../../../core/pcfg/treebank-parser.ts';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import { trainHere } from '../../reference/training.ts';
import { estimate, treebank, wordsOf } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';

/** A language in which only the preposition tells where its phrase attaches. */
const np = (noun) => `(NP (D the) (N ${noun}))`;
function attached(subject, object, preposition, noun) {
  const pp = `(PP (P ${preposition}) ${np(noun)})`;
  const vp = preposition === 'of' ? `(V saw) (NP ${np(object)} ${pp})` : `(VP (V saw) ${np(object)}) ${pp}`;
  return `(ROOT (S ${np(subject)} (VP ${vp})))`;
}
const NOUNS = ['dog', 'man', 'hill', 'owl'];
const TREES = NOUNS.flatMap((a) =>
  NOUNS.flatMap((b) => ['of', 'in'].flatMap((p) => NOUNS.map((c) => attached(a, b, p, c)))),
);
const SETTINGS = { model: 'latent', rounds: 3, grammars: 3 };
const words = (text) => ({ tokens: text.split(' ') });

let grammar, parser;
beforeAll(async () => {
  grammar = await trainHere(TREES, SETTINGS);
  parser = createParser(grammar);
});

test('it learns what the labels hide, also among unknown words', () => {
  for (const preposition of ['of', 'in']) {
    const gold = attached('cat', 'dog', preposition, 'fox');
    expect(parser.parse(wordsOf(fromBrackets(gold)), { best: 1 }).parses[0].tree).toBe(gold);
  }
  const prepositions = subcategoriesOf(grammar).filter(
    (each) => each.category === 'P' && each.words.length > 0,
  );
  expect(new Set(prepositions.map(({ words }) => words[0].word))).toEqual(new Set(['of', 'in']));
  expect(grammar.history.map(({ round }) => round)).toEqual([1, 2, 3]);
  expect(grammar.history.at(-1).f1).toBe(100);
});

test('an exported forest loads, and ranks the trees as the model does', () => {
  const sentence = words('the dog saw the man in the hill of the owl in the hill');
  const exported = new CfgParser(loadCfg(writeCfg(specialize(parser.forest(sentence), true))));
  const { parses } = parser.parse(sentence, { best: 1000 });
  expect(exported.parse(sentence, { best: 1000 }).parses).toEqual(
    parses.map(({ tree, logProb }) => ({ tree, logProb: expect.closeTo(logProb, 9) })),
  );
});

test('parses are distinct, add up to the sentence, and are explained by their rules', () => {
  const sentence = words('the dog saw the man in the hill of the owl in the hill');
  const analysis = parser.parse(sentence, { best: 1000, posteriors: true });
  const shares = analysis.parses.map(({ logProb }) => Math.exp(logProb - analysis.logProb));
  expect(new Set(analysis.parses.map(({ tree }) => tree)).size).toBe(shares.length);
  expect(shares.length).toBeGreaterThan(1);
  expect(shares.reduce((a, b) => a + b)).toBeCloseTo(1, 5);
  for (const { tree, logProb } of analysis.parses) {
    const uses = parser.explain(fromBrackets(tree));
    expect(uses.reduce((sum, use) => sum + use.logProb, 0)).toBeCloseTo(logProb, 4);
  }
  const { count } = new TreebankParser(grammar).parse(sentence, { best: 1 });
  expect(analysis).toMatchObject({ count, countFrom: 'base' });
});

test("where nothing is hidden, a sentence has its base grammar's probability", async () => {
  const trees = Array(30).fill(['(ROOT (S (S (A a)) (S (A a))))', '(ROOT (S (A a)))']).flat();
  trees.push('(ROOT (S (S (S (A a)) (S (A a))) (S (A a))))');
  const unsplit = await trainHere(trees, { model: 'latent', rounds: 1, grammars: 1 }, async (name, input) =>
    name === 'splitAndMerge' ? extended(input.treebank.skeleton) : TASKS[name](input, () => {}),
  );
  const plain = createParser(
    estimate(
      trees.map((tree) => fromBrackets(tree)),
      { model: 'plain' },
    ),
  );
  for (let size = 1; size <= 9; size++) {
    const sentence = { tokens: Array(size).fill('a'), tags: Array(size).fill('A') };
    const { logProb } = plain.parse(sentence, { best: 1 });
    expect(createParser(unsplit).parse(sentence, { best: 1 }).logProb).toBeCloseTo(logProb, 3);
  }
});

test('the weights depend on the seed, and not on the order in which tasks run', async () => {
  let delay = 40;
  const backwards = async (name, input) => {
    await new Promise((resolve) => setTimeout(resolve, Math.max(0, (delay -= 4))));
    return structuredClone(TASKS[name](structuredClone(input), () => {}));
  };
  expect(Buffer.compare((await trainHere(TREES, SETTINGS, backwards)).weights, grammar.weights)).toBe(0);
  expect(
    Buffer.compare((await trainHere(TREES, { ...SETTINGS, seed: 2 })).weights, grammar.weights),
  ).not.toBe(0);
});

test('one tree, unary chains and words beside phrases come back as they went in', async () => {
  for (const tree of [
    '(S (A a))',
    '(ROOT (S (VP (VP (V go)) (X (Y (Z z))))))',
    '(S (NP you) and (NP the (N cat)) .)',
  ]) {
    const small = createParser(await trainHere([tree], { model: 'latent', rounds: 2, grammars: 2 }));
    const analysis = small.parse(wordsOf(fromBrackets(tree)), { best: 1 });
    expect([analysis.parses[0].tree, analysis.parsesFrom]).toEqual([tree, undefined]);
  }
});

test('a sentence that no rule fits has a reason and a fallback, and a long one parses', () => {
  expect(parser.parse({ tokens: ['a'], tags: ['P'] }, { best: 1 })).toMatchObject({
    status: 'no-parse',
    fallback: expect.stringContaining('(P a)'),
  });
  const long = words(`the dog saw the man${' of the owl'.repeat(60)}`);
  const analysis = parser.parse(long, { best: 1, bestOnly: true });
  expect([wordsOf(fromBrackets(analysis.parses[0].tree)), analysis.parsesFrom]).toEqual([long, undefined]);
});

test('on a sixth of GUM it beats markov, even without its tagger', async (context) => {
  needData(context);
  const train = treebank('gum/train').filter((_, index) => index % 6 === 0);
  const dev = treebank('gum/dev').filter(
    (tree, index) => index % 6 === 0 && wordsOf(tree).tokens.length <= 30,
  );
  const latent = await trainHere(
    train.map((tree) => toBrackets(tree)),
    { model: 'latent', rounds: 3, grammars: 3 },
    async (name, input) => (name === 'trainLatentTagger' ? null : TASKS[name](input, () => {})),
  );
  const f1 = (each) =>
    summarize(
      dev.map((gold) => {
        const [best] = each.parse(wordsOf(gold), { best: 1, bestOnly: true }).parses;
        return scoreSentence(gold, best ? fromBrackets(best.tree) : null);
      }),
    ).f1;
  expect(f1(createParser(latent))).toBeGreaterThan(f1(createParser(estimate(train))));
}, 120_000);

test("a round's score leaves out the corpus's own punctuation", async () => {
  const usual = '(ROOT (S (NP (N cats)) (VP (V sleep)) ($. .)))';
  // The twentieth tree is held out, and differs only in where its full stop hangs.
  const trees = [...Array(19).fill(usual), '(ROOT (S (NP (N cats)) (VP (V sleep) ($. .))))'];
  const f1 = async (punctuation) =>
    (
      await trainHere(trees, { ...SETTINGS, rounds: 1, grammars: 1 }, undefined, {
        roots: ['ROOT'],
        punctuation,
      })
    ).history[0].f1;
  expect(await f1(['$.'])).toBe(100);
  expect(await f1([])).toBeCloseTo(200 / 3);
});
