import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chooserFor } from '../../../core/choice/chooser-for.ts';
import { lossOn } from '../../../core/choice/ranking/model.ts';
import { examplesOf, trainRanking } from '../../../core/choice/ranking/train.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { seededRandom } from '../../../core/grammar/random.ts';
import { readGrammarAt } from '../../../main/files/grammar-files.ts';
import { openGrammar, typedGrammar } from '../../../main/files/grammar-formats.ts';

const written = (text) => openGrammar(typedGrammar(text)).grammar;
const sample = (name) => openGrammar(readGrammarAt(`corpora/grammars/${name}`, {})).grammar;
const sentenceOf = (text) => ({ tokens: text.split(' ') });

/** Its parses differ in where the last phrase attaches: "with" goes with the verb, and "in" with the noun. */
function chosen(parser, text) {
  const sentence = sentenceOf(text);
  const object = { kind: 'bracket', name: '', start: 3, end: 8, accept: text.includes(' in ') };
  const { best } = chooserFor(parser, sentence).remaining([object]);
  return { sentence, tree: best!.tree, derivation: best!.derivation };
}

const texts = (subject, objects, last) =>
  objects.flatMap((object) =>
    ['with', 'in'].map((word) => `the ${subject} saw the ${object} ${word} the ${last}`),
  );
const TRAINING = [...texts('dog', ['dog', 'park'], 'telescope'), ...texts('dogs', ['dog', 'park'], 'dog')];
const HELD_OUT = texts('park', ['telescope', 'dogs'], 'park');

describe.each(['english.lfg', 'english-tdl'])('a ranking for %s', (name) => {
  test('picks the chosen parse of held-out sentences, and leaves the parses as they were', () => {
    const grammar = sample(name);
    const plain = createParser(grammar);
    const trees = TRAINING.map((text) => chosen(plain, text));
    const { ranking, report } = trainRanking(grammar, plain, trees);
    expect(report).toMatchObject({ trees: 8, ambiguous: 8, unfit: 0 });
    expect(report.chance).toBeLessThanOrEqual(50);
    expect(report.heldOut).toBeGreaterThan(report.chance);

    const ranked = createParser(grammar, ranking);
    for (const text of HELD_OUT) {
      const { sentence, tree } = chosen(plain, text);
      const [before, after] = [plain, ranked].map((parser) => parser.parse(sentence, { best: 99 }));
      expect(after.parses[0].tree).toBe(tree);
      expect(chooserFor(ranked, sentence).remaining([]).best!.tree).toBe(tree);
      expect(after.count).toBe(before.count);
      expect(after.parses.map(({ logProb: _, ...rest }) => rest)).toEqual(
        expect.arrayContaining([...before.parses]),
      );
      expect(after.parses.reduce((sum, { logProb }) => sum + Math.exp(logProb!), 0)).toBeCloseTo(1, 9);
    }
  });
});

const LOOPING = `S -> S S | A | 'a'\nA -> S | 'a' | E 'b'\nE -> | 'a'`;

function looping() {
  const grammar = written(LOOPING);
  const parser = createParser(grammar);
  const trees = ['a a b', 'a b a'].map((text) => {
    const sentence = sentenceOf(text);
    return { sentence, tree: [...parser.parses(sentence)].at(-1)!.tree };
  });
  return { grammar, parser, trees };
}

test('the gradient agrees with finite differences, through loops and empty rules', () => {
  const { grammar, parser, trees } = looping();
  const { examples, features } = examplesOf(grammar, parser, trees);
  expect(examples).toHaveLength(2);
  const loss = lossOn(examples);
  const random = seededRandom(1);
  const point = Float64Array.from(features, () => 2 * random() - 1);
  loss(point).gradient.forEach((slope, at) => {
    const [up, down] = [1e-5, -1e-5].map((step) => loss(point.with(at, point[at] + step)).value);
    expect(slope).toBeCloseTo((up - down) / 2e-5, 6);
  });
});

test('training is deterministic, and its ranking outlasts an edit that renumbers the rules', () => {
  const { grammar, parser, trees } = looping();
  const { ranking } = trainRanking(grammar, parser, trees);
  expect(trainRanking(grammar, parser, trees).ranking).toEqual(ranking);
  const [{ sentence }] = trees;
  const [before, after] = [LOOPING, `S -> 'c' A\n${LOOPING}`].map((text) =>
    createParser(written(text), ranking).parse(sentence, { best: 999 }),
  );
  expect(before).toMatchObject({ cyclic: true, count: parser.parse(sentence, { best: 1 }).count });
  expect(before.parses).toHaveLength(Number(before.count));
  expect(after.parses[0].tree).toBe(before.parses[0].tree);
  expect(after.entropy).toBeCloseTo(before.entropy!, 9);
});

test('without weights, a grammar with probabilities keeps them', () => {
  const grammar = written(readFileSync('corpora/grammars/miniature.pcfg', 'utf8'));
  const sentence = sentenceOf('can you book TWA flights');
  const [plain, ranked] = [undefined, []].map((ranking) =>
    createParser(grammar, ranking).parse(sentence, { best: 9 }),
  );
  expect(plain.parses.length).toBeGreaterThan(1);
  expect(ranked.logProb).toBeCloseTo(plain.logProb!, 9);
  plain.parses.forEach(({ logProb }, at) => expect(ranked.parses[at].logProb).toBeCloseTo(logProb!, 9));
});
