import { expect, test } from 'vitest';
import { estimates, verdictOf } from '../../../core/evaluation/bootstrap.ts';
import { cross, inPreorder } from '../../../core/evaluation/bracketing.ts';
import { cases, confusions, errorCounts, groupScores } from '../../../core/evaluation/breakdowns.ts';
import { Judge, textOf } from '../../../core/evaluation/judging.ts';
import { repairs } from '../../../core/evaluation/repairs.ts';
import { seededRandom } from '../../../core/grammar/random.ts';
import { PENN_ENGLISH } from '../../../core/language/language.ts';
import { finish } from '../../../core/steps.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { governors, lexicalize } from '../../../core/tree/heads.ts';

const judge = new Judge(PENN_ENGLISH);

/** Writes `word/TAG` as a tag over its word. */
const tree = (text) => text && text.replace(/([^\s()]+)\/([^\s()]+)/g, '($2 $1)');

/** Each row is a gold tree, B's parse, and perhaps A's. */
function judging(rows) {
  const sides = rows[0].length === 3 ? ['a', 'b'] : ['b'];
  const sentences = rows.map((row, index) => {
    const [standard, b, a] = row.map(tree);
    const [trees, gold] = [{ a, b }, judge.read(standard)];
    const tallies = Object.fromEntries(
      sides.map((side) => [side, judge.tally(gold, judge.read(trees[side]))]),
    );
    return { id: index + 1, text: textOf(gold), document: 'one', standard, trees, tallies };
  });
  return { judge, against: 'gold', sides, sentences };
}

const HIGH = '(S (NP I/PRP) (VP saw/VBD (NP a/DT man/NN) (PP with/IN (NP it/PRP))) ./.)';
const LOW = '(S (NP I/PRP) (VP saw/VBD (NP (NP a/DT man/NN) (PP with/IN (NP it/PRP)))) ./.)';

test.each([
  ['pp-attachment', 'with it', 1, HIGH, LOW],
  [
    'pp-attachment',
    'in May',
    4,
    '(VP ran/VBD (PP to/IN (NP the/DT sea/NN)) (PP in/IN (NP May/NNP)))',
    '(VP ran/VBD (PP to/IN (NP the/DT sea/NN (PP in/IN (NP May/NNP)))))',
  ],
  [
    'clause-attachment',
    'to win',
    2,
    '(VP made/VBD (NP a/DT plan/NN (S (VP to/TO win/VB))))',
    '(VP made/VBD (NP a/DT plan/NN) (S (VP to/TO win/VB)))',
  ],
  [
    'np-attachment',
    'last year',
    3,
    '(VP sang/VBD (PP in/IN (NP Rome/NNP)) (NP last/JJ year/NN))',
    '(VP sang/VBD (PP in/IN (NP (NP Rome/NNP) (NP last/JJ year/NN))))',
  ],
  [
    'modifier-attachment',
    'today',
    4,
    '(VP tried/VBD (S (VP to/TO go/VB)) (ADVP today/RB))',
    '(VP tried/VBD (S (VP to/TO go/VB (ADVP today/RB))))',
  ],
  [
    'coordination',
    'and dogs',
    4,
    '(NP (NP (NP men/NNS) (PP with/IN (NP hats/NNS))) and/CC (NP dogs/NNS))',
    '(NP (NP men/NNS) (PP with/IN (NP (NP hats/NNS) and/CC (NP dogs/NNS))))',
  ],
  [
    'unary',
    'eating fish',
    1,
    '(VP like/VBP (S (VP eating/VBG fish/NN)))',
    '(VP like/VBP (VP eating/VBG fish/NN))',
  ],
  ['label', 'very well', 2, '(VP is/VBZ (ADJP very/RB well/RB))', '(VP is/VBZ (ADVP very/RB well/RB))'],
  ['single-word', 'often', 1, '(VP (ADVP often/RB) sings/VBZ well/RB)', '(VP often/RB sings/VBZ well/RB)'],
  [
    'np-internal',
    'oil price',
    1,
    '(NP the/DT (NML oil/NN price/NN) rise/NN)',
    '(NP the/DT oil/NN price/NN rise/NN)',
  ],
  ['other', 'b c', 1, '(X a/A (Y b/B c/C) d/D)', '(X a/A b/B c/C d/D)'],
  [
    'pp-attachment',
    'con gafas',
    2,
    '(sentence vio/v (sn al/d hombre/n) (sp con/s gafas/n))',
    '(sentence vio/v (sn al/d hombre/n (sp con/s gafas/n)))',
  ],
])('a planted %s error at "%s" is found alone, whichever tree is gold', (group, words, wrong, one, other) => {
  for (const pair of [
    [one, other],
    [other, one],
  ])
    expect(finish(cases(judging([pair]), 'error'))).toMatchObject([{ group, words, wrong }]);
});

function randomTree(random, start, end) {
  const pick = (...values) => values[Math.floor(random() * values.length)];
  if (end - start === 1 && random() < 0.7) return `(${pick('NN', 'IN', 'CC', 'VBD')} w${start})`;
  const cuts = [
    start,
    ...Array.from({ length: end - start - 1 }, (_, at) => start + at + 1).filter(() => random() < 0.4),
    end,
  ];
  return `(${pick('NP', 'VP', 'PP')} ${cuts
    .slice(1)
    .map((cut, at) => randomTree(random, cuts[at], cut))
    .join(' ')})`;
}

test('repairs lead through trees from any parse to the gold tree', () => {
  const random = seededRandom(1);
  const keys = (brackets) => brackets.map(({ label, start, end }) => `${label} ${start} ${end}`).sort();
  for (let round = 0; round < 250; round++) {
    const [truth, guess] = [1, 2].map(() => judge.read(randomTree(random, 0, 2 + (round % 11))));
    const brackets = [...guess.brackets];
    let mended = 0;
    for (const { repair } of repairs(truth.brackets, guess.brackets)) {
      for (const gone of repair.removed) {
        const at = brackets.findIndex((each) => each.label === gone.label && inPreorder(each, gone) === 0);
        expect(at).not.toBe(-1);
        brackets.splice(at, 1);
      }
      brackets.push(...repair.added);
      expect(brackets.some((a) => brackets.some((b) => cross(a, b)))).toBe(false);
      mended += repair.mended;
    }
    expect(keys(brackets)).toEqual(keys(truth.brackets));
    const { gold, test, matched } = judge.tally(truth, guess);
    expect(mended).toBe(gold + test - 2 * matched);
  }
});

test('dependencies are those of the lexicalized tree', () => {
  const random = seededRandom(2);
  for (let round = 0; round < 200; round++) {
    const text = randomTree(random, 0, 9);
    const expected = governors(lexicalize(fromBrackets(text), judge.heads));
    expect(judge.governors(judge.read(text)).map((head) => head + 1)).toEqual(expected);
  }
});

test('breakdowns count labels, tags and failed parses', () => {
  const judged = judging([
    [HIGH, LOW.replace('man/NN', 'man/VB'), HIGH],
    [HIGH, HIGH, null],
  ]);
  expect(finish(groupScores(judged, 'label'))[0]).toMatchObject({
    group: 'NP',
    gold: 6,
    testB: 7,
    matchedB: 6,
    recallA: 50,
    precisionA: 100,
  });
  expect(finish(groupScores(judged, 'length'))).toMatchObject([{ group: '1–10', sentences: 2, gold: 12 }]);
  expect(finish(confusions(judged)).find(({ takenFor }) => takenFor === 'VB')).toMatchObject({
    tag: 'NN',
    words: 2,
    countA: 0,
    countB: 1,
    accuracyB: 50,
  });
  expect(finish(errorCounts(judged))[0]).toMatchObject({
    group: 'no-parse',
    errorsA: 1,
    bracketsA: 6,
    errorsB: 0,
  });
  expect(finish(cases(judging([[HIGH, LOW]]), 'measure', 'heads'))).toMatchObject([
    { wrong: 1, words: 'with' },
  ]);
});

const copies = (count, row) => Array(count).fill(row);

test('the bootstrap of exact match agrees with the normal approximation', () => {
  // B alone is right on 120 of 400 sentences, and A alone on 100: the difference is 5 ± 3.70 points, so z is 1.35.
  const judged = judging([
    ...copies(120, [HIGH, HIGH, LOW]),
    ...copies(100, [HIGH, LOW, HIGH]),
    ...copies(180, [HIGH, HIGH, HIGH]),
  ]);
  const found = finish(estimates(judged, { samples: 10_000, seed: 1 }));
  const { b, lowB, highB, gain, lowGain, highGain, p } = found.find(
    ({ measure }) => measure === 'exactMatch',
  );
  expect([b, gain]).toEqual([75, 5]);
  const margin = 196 * Math.sqrt((0.75 * 0.25) / 400);
  for (const [value, expected] of [
    [lowB, 75 - margin],
    [highB, 75 + margin],
    [lowGain, 5 - 7.25],
    [highGain, 5 + 7.25],
  ])
    expect(Math.abs(value - expected)).toBeLessThan(0.4);
  expect(Math.abs(p - 0.188)).toBeLessThan(0.015);
  expect(verdictOf(found[0], judged)).toMatch(/^B leads .* could be chance/);
  const seeded = (seed) => finish(estimates(judged, { samples: 200, seed }));
  expect(seeded(7)).toEqual(seeded(7));
  expect(seeded(7)).not.toEqual(seeded(8));
});

test.each([
  [[...copies(30, [HIGH, LOW, HIGH]), ...copies(30, [HIGH, HIGH, HIGH])], /^A leads .* very likely real/],
  [copies(2, [HIGH, LOW, HIGH]), /too few to tell/],
  [copies(20, [HIGH, LOW, LOW]), /the same F1/],
])('the verdict says what the evidence allows (%#)', (rows, words) => {
  const judged = judging(rows);
  expect(verdictOf(finish(estimates(judged, { samples: 500, seed: 1 }))[0], judged)).toMatch(words);
});
