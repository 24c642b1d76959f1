import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { ambiguitiesOf } from '../../../core/choice/ambiguity.ts';
import { chooserFor } from '../../../core/choice/chooser-for.ts';
import { keyOf } from '../../../core/choice/discriminant.ts';
import { decisionsFrom, discriminantsOf } from '../../../core/choice/from-gold.ts';
import { goldStanding } from '../../../core/choice/gold-standing.ts';
import { vetDecisions } from '../../../core/choice/vet.ts';
import { ambiguityText, discriminantText, readDiscriminant } from '../../../core/choice/wording.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { openGrammar, typedGrammar } from '../../../main/files/grammar-formats.ts';
import { attachmentGrammars, withPhrases } from '../../reference/attachment.ts';
import { randomPcfgs, sentences } from '../../reference/random-grammars.ts';
import { trainHere } from '../../reference/training.ts';
import { treesIn, wordsOf } from '../../reference/treebanks.ts';
import { ENGLISH, filesIn, parserOf } from '../../reference/typed-grammars.ts';

const HEADS = readHeadTable(HEAD_PRESETS.collins);
const written = (text) => createParser(openGrammar(typedGrammar(text)).grammar);
const sentenceOf = (text) => ({ tokens: text.split(' ') });
const questions = (parser, text, decisions = []) =>
  ambiguitiesOf(chooserFor(parser, sentenceOf(text)), decisions, HEADS, 5);
const wording = (parser, text) => questions(parser, text).map((each) => ambiguityText(text.split(' '), each));

// Attaching a PP to a verb costs 0.5, and to a noun 0.2. All else is the same in every parse.
const telescope = written(`
S -> NP VP [1]
VP -> V NP [0.5] | VP PP [0.5]
NP -> Det N [0.6] | NP PP [0.2] | 'I' [0.2]
PP -> P NP [1]
V -> 'saw' [1]
Det -> 'the' [0.5] | 'a' [0.5]
N -> 'man' [0.4] | 'hill' [0.3] | 'telescope' [0.3]
P -> 'with' [0.5] | 'on' [0.5]`);
const TELESCOPE = 'I saw the man with a telescope';
const typed = parserOf(filesIn(ENGLISH));

const keysOf = ({ tree, derivation }) =>
  [
    ...discriminantsOf(fromBrackets(tree)),
    ...(derivation ? discriminantsOf(fromBrackets(derivation), 'rule') : []),
  ].map(keyOf);

test('the telescope sentence has one question, with shares of 5/7 and 2/7', () => {
  expect(wording(telescope, TELESCOPE)).toEqual([
    '*with a telescope* attaches to *saw*, 71%, or to *man*, 29%',
  ]);
  const [{ bits, alternatives }] = questions(telescope, TELESCOPE);
  expect(bits).toBeCloseTo(telescope.parse(sentenceOf(TELESCOPE), { best: 1 }).entropy, 9);
  expect(questions(telescope, TELESCOPE, alternatives[1].decisions)).toEqual([]);
});

test('with three sites, each has the sum of its parses', () => {
  const found = questions(telescope, 'I saw the man on the hill with a telescope');
  const shares = found.map(({ start, alternatives }) => [
    start,
    alternatives.map(({ site, share }) => [site, share * 0.53]),
  ]);
  const near = (value) => expect.closeTo(value, 9);
  expect(shares).toEqual([
    [
      7,
      [
        [1, near(0.25 + 0.1)],
        [6, near(0.1 + 0.04)],
        [3, near(0.04)],
      ],
    ],
    [
      4,
      [
        [1, near(0.25 + 0.1)],
        [3, near(0.1 + 0.04 + 0.04)],
      ],
    ],
  ]);
});

test('an answer keeps just the parses with its site', () => {
  const text = 'I saw the man on the hill with a telescope';
  const chooser = chooserFor(telescope, sentenceOf(text));
  const [{ alternatives }] = questions(telescope, text);
  expect(alternatives.map(({ decisions }) => chooser.remaining(decisions).count)).toEqual(['2', '2', '1']);
});

test('tags, labels and entries have words of their own', () => {
  const tags = written(`S -> P X [0.75] | P Y [0.25]\nP -> 'we' [1]\nX -> 'duck' [1]\nY -> 'duck' [1]`);
  expect(wording(tags, 'we duck')).toEqual(['*duck* is tagged as X, 75%, or as Y, 25%']);
  const labels = written(`S -> W X [0.4] | W Y [0.6]\nX -> W W [1]\nY -> W W [1]\nW -> 'w' [1]`);
  expect(wording(labels, 'w w w')).toEqual(['*w w* is labelled as Y, 60%, or as X, 40%']);
  const sheep = createParser(
    readFcfg(`S -> N[NUM=?n] V\nN[NUM=sg] -> 'sheep'\nN[NUM=pl] -> 'sheep'\nV -> 'slept'`).grammar,
  );
  expect(wording(sheep, 'sheep slept')).toEqual([
    "*sheep* is built by N → 'sheep' [NUM=pl], 50%, or by N → 'sheep' [NUM=sg], 50%",
  ]);
  const plural = { ...readDiscriminant("N -> 'sheep' [NUM=pl] 1"), accept: true };
  const { count, best } = chooserFor(sheep, sentenceOf('sheep slept')).remaining([plural]);
  expect([count, JSON.stringify(best.structures).match(/"(sg|pl)"/g)]).toEqual(['1', ['"pl"']]);
});

/** The rules of these grammars can be read off their trees. */
function ruleKeys(tree, start = 0) {
  let end = start;
  const below = tree.children.flatMap((child) => {
    const keys = typeof child === 'string' ? [] : ruleKeys(child, end);
    end += typeof child === 'string' ? 1 : wordsOf(child).tokens.length;
    return keys;
  });
  const rhs = tree.children.map((child) => child.label ?? `'${child}'`).join(' ');
  return [...below, keyOf({ kind: 'rule', name: `${tree.label} → ${rhs}`, start, end })];
}

test.each([
  ...Object.entries(attachmentGrammars()).map(([name, grammar]) => [
    name,
    createParser(grammar),
    withPhrases(3),
  ]),
  ['types', typed, `Kim saw the dog${' in the park'.repeat(3)}`.split(' ')],
])('under %s, every count is that of filtering the listed parses', (_, parser, tokens) => {
  const chooser = chooserFor(parser, { tokens });
  const listed = [...parser.parses({ tokens })].map((parse) => ({
    parse,
    keys: new Set([...keysOf(parse), ...(parse.derivation ? [] : ruleKeys(fromBrackets(parse.tree)))]),
  }));
  expect(listed).toHaveLength(14);
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 3, maxLength: 3 }),
    (picks) => {
      let [left, decisions] = [listed, []];
      for (const [pick, accept] of picks) {
        const having = (key) => left.filter(({ keys }) => keys.has(key));
        const dividing = [...new Set(left.flatMap(({ keys }) => [...keys]))].filter(
          (key) => having(key).length < left.length,
        );
        const candidates = chooser.candidates(decisions, 1000);
        expect(new Map(candidates.map((each) => [keyOf(each), each.count]))).toEqual(
          new Map(dividing.map((key) => [key, String(having(key).length)])),
        );
        if (left.length === 1) return;
        const decision = { ...candidates[pick % candidates.length], accept };
        expect(keyOf(readDiscriminant(discriminantText(decision)))).toBe(keyOf(decision));
        [left, decisions] = [
          left.filter(({ keys }) => keys.has(keyOf(decision)) === accept),
          [...decisions, decision],
        ];
        const { count, best } = chooser.remaining(decisions);
        expect(count).toBe(String(left.length));
        expect(left.map(({ parse }) => parse)).toContainEqual(best);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 4 });
});

function expectReached(chooser, parse) {
  const { best } = chooser.remaining(decisionsFrom(fromBrackets(parse.tree), chooser));
  expect(new Set(keysOf({ tree: best.tree }))).toEqual(new Set(keysOf({ tree: parse.tree })));
}

test('answering from a gold tree reaches its constituents whenever the forest holds it', () => {
  let ambiguous = 0;
  const property = fc.property(randomPcfgs, sentences(5), (cfg, inputs) => {
    const parser = new CfgParser(cfg);
    for (const tokens of inputs) {
      const parses = [...parser.parses({ tokens }).take(12)];
      for (const parse of parses.slice(-2)) expectReached(chooserFor(parser, { tokens }), parse);
      if (parses.length > 1) ambiguous++;
    }
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
  expect(ambiguous).toBeGreaterThan(10);
});

test.each(['markov', 'lexicalized'])(
  'under %s too, and a tree that it lacks leaves nothing',
  async (model) => {
    const text = readFileSync(
      new URL('../../../corpora/english-sample/08-ambiguity.mrg', import.meta.url),
      'utf8',
    );
    const trees = treesIn(text);
    const parser = createParser(await trainHere(trees.map(toBrackets), { model }));
    for (const { tokens } of trees.slice(0, 5).map(wordsOf)) {
      const chooser = chooserFor(parser, { tokens });
      expect(chooser.remaining([]).pruned).toBe(model === 'markov' ? undefined : true);
      for (const parse of parser.parse({ tokens }, { best: 4 }).parses) expectReached(chooser, parse);
      const alien = fromBrackets(`(ALIEN ${tokens.join(' ')})`);
      expect(chooser.remaining(decisionsFrom(alien, chooser)).count).toBe('0');
    }
  },
);

test('a gold tree has its rank and share, or is beyond the list, or lacks rules', () => {
  const standing = (text, tree) => goldStanding(telescope, sentenceOf(text), fromBrackets(`(ROOT ${tree})`));
  const low = (pps) => `(S (NP I) (VP (V saw) ${pps}))`;
  const nested = (count) =>
    count === 0 ? '(NP (Det a) (N man))' : `(NP (NP (Det a) (N man)) (PP (P with) ${nested(count - 1)}))`;
  const words = (count) => `I saw a man${' with a man'.repeat(count)}`;
  expect(standing(words(1), low(nested(1)))).toMatchObject({
    rank: 2,
    share: expect.closeTo(2 / 7, 9),
    missing: [],
  });
  const logProb = Math.log(0.2 * 0.5 * (0.6 * 0.5 * 0.4) ** 9 * (0.2 * 0.5) ** 8);
  expect(standing(words(8), low(nested(8)))).toMatchObject({
    rank: null,
    beyond: 1000,
    logProb: expect.closeTo(logProb, 9),
  });
  expect(standing(words(1), low(`${nested(0)} (PP (P with) ${nested(0)})`))).toMatchObject({
    rank: null,
    logProb: null,
    missing: [{ lhs: 'VP', rhs: ['V', 'NP', 'PP'] }],
  });
});

const SHEEP = `S -> N[NUM=?n] V\nN[NUM=sg] -> 'sheep'\nN[NUM=pl] -> 'sheep'\nV -> 'slept'`;
const HEADED = 'S(slept) ->2 N(sheep) V(slept) [1]\nN(sheep) -> sheep [1]\nV(slept) -> slept [1]';

test.each([
  ["N -> 'sheep' 1", SHEEP, `write "N → 'sheep' [NUM=pl] 1" or "N → 'sheep' [NUM=sg] 1"`],
  ['S -> N V 1-2', HEADED, 'write "S(slept) →₂ N(sheep) V(slept) 1-2"'],
])('%s is refused with the full names of its rules, and those are taken', (short, grammar, advice) => {
  const chooser = chooserFor(written(grammar), sentenceOf('sheep slept'));
  const vet = (text) => vetDecisions(chooser, [{ ...readDiscriminant(text), accept: false }]);
  expect(() => vet(short)).toThrow(advice);
  expect(vet(advice.split('"')[1])).toEqual([]);
});
