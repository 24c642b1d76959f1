import { expect, test } from 'vitest';
import { alignByWords } from '../../core/experiments/align.ts';
import { divisionsOf } from '../../core/experiments/design.ts';
import { regressionRow } from '../../core/experiments/regression.ts';
import { spreadsOf } from '../../core/experiments/trials.ts';
import { seededRandom } from '../../core/grammar/random.ts';

const aligned = (first, second) =>
  alignByWords(
    first.map((text) => text.split(' ')),
    second.map((text) => text?.split(' ') ?? null),
  ).map((partner) => partner?.at);

test('a failed parse, a repeat, a respelling or a changed word shifts nothing', () => {
  expect(aligned(['a', 'Yes', 'Yes', 'b'], ['a', null, 'Yes', 'b'])).toEqual([0, 1, 2, 3]);
  expect(aligned(['Yes', 'a', 'Yes', 'b'], ['a', 'Yes', 'b'])).toEqual([undefined, 0, 1, 2]);
  expect(aligned(['x', '“ [ a ] ”'], ["`` -LRB- a -RRB- ''"])).toEqual([undefined, 0]);
  expect(aligned(['p q', 'I can not go'], ['z', 'I cannot go'])).toEqual([undefined, 1]);
});

test('however an output is damaged, every surviving tree finds a sentence of its own words', () => {
  const random = seededRandom(3);
  const below = (n) => Math.floor(random() * n);
  for (let round = 0; round < 300; round++) {
    const gold = Array.from({ length: 20 }, () => `w${below(15)}`);
    const output = gold.filter(() => random() > 0.2).map((text) => (random() < 0.2 ? null : text));
    const survivors = output.filter(Boolean).length;
    for (let n = 0; n < 3; n++)
      output.splice(below(output.length), 0, ...output.splice(below(output.length), 1));
    output.splice(below(output.length), 0, 'extra');
    const partners = aligned(gold, output);
    const used = partners.filter((at) => at !== undefined);
    expect(new Set(used).size).toBe(used.length);
    expect(gold.filter((text, at) => output[partners[at]] === text)).toHaveLength(survivors);
  }
});

test('folds divide the corpus, keep documents whole, and follow the seed', () => {
  const documents = Array.from({ length: 40 }, (_, at) => `d${at % 7}`);
  const design = { folds: 3, by: 'document', seed: 1, shares: [50, 100] } as const;
  const divisions = [...divisionsOf(documents, design)];
  const whole = divisions.filter(({ share }) => share === 100);
  expect(whole.flatMap(({ test }) => test).sort((a, b) => a - b)).toEqual([...documents.keys()]);
  whole.forEach(({ training, test }, fold) => {
    expect(training.length + test.length).toBe(40);
    expect(training.some((at) => test.some((held) => documents[held] === documents[at]))).toBe(false);
    expect(divisions[2 * fold].training).toHaveLength(Math.round(training.length / 2));
    expect(training).toEqual(expect.arrayContaining([...divisions[2 * fold].training]));
  });
  expect([...divisionsOf(documents, design)]).toEqual(divisions);
  expect([...divisionsOf(documents, { ...design, seed: 2 })]).not.toEqual(divisions);
  expect(() => [...divisionsOf(documents, { ...design, folds: 8 })]).toThrow('8 folds need 8 documents');
});

test('the spread is the sample standard deviation', () => {
  const [f1] = spreadsOf([70, 74, 78].map((f1) => ({ share: 100, trained: 9, f1 })) as never);
  expect(f1).toMatchObject({ mean: 74, deviation: expect.closeTo(4), least: 70, most: 78 });
});

test.each([
  ['9', '10', 'more'],
  ['1.2e+400', '1.15e+400', 'fewer'],
  ['9007199254740991', '1.000000e+16', 'more'],
  ['100', '1.00e+2', 'same'],
])('from %s parses to %s is %s', (a, b, change) => {
  const sentence = { id: 1, sentence: 'x', starred: false };
  const row = regressionRow(sentence, { status: 'parsed', count: a }, { status: 'parsed', count: b });
  expect(row.change).toBe(change);
});
