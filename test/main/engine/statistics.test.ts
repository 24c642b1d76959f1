import { expect, test } from 'vitest';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { open } from './opened.ts';
import { NOUN_ATTACHED, TREEBANK } from './scratch.ts';

const rowsOf = async (api, table, of, more = {}) =>
  (await api.table({ table, of, offset: 0, limit: 100, ...more })).rows;

test('a value leads to its sentences, and its table to CSV', async () => {
  const { api, stored } = open();
  const corpus = await stored('trees.mrg', `${TREEBANK}\n(ROOT (NP (NN 𠮷) (NN Éva) (NN Éva)))`);
  const examples = await rowsOf(api, 'examples', { item: corpus, measure: 'words', value: 'Éva' });
  expect(examples.map(({ id }) => id)).toEqual([1, 2, 4, 5]);
  expect(examples[3]).toEqual({
    id: 5,
    times: 2,
    start: 1,
    end: 2,
    before: '𠮷',
    match: 'Éva',
    after: 'Éva',
  });
  expect(await rowsOf(api, 'examples', { item: corpus, measure: 'words', value: 'absent' })).toEqual([]);
  const { text } = await api.exportTable({
    table: 'frequencies',
    of: { corpus, measure: 'words' },
    search: 'éva',
  });
  expect(text).toContain(`rank,value,count,share,sentences\r\n1,Éva,5,${5 / 20},4\r\n`);

  const again = api.measureOverview({ corpus, measure: 'words' });
  expect(await api.countingProgress({ items: [corpus] })).toBeNull();
  expect(await again).toMatchObject({ total: 20, distinct: 8, once: 3 });
});

test("a contrast's rules lead to examples under a grammar's own model", async () => {
  const { api, stored, ended } = open();
  const corpus = await stored('trees.mrg', TREEBANK);
  const training = { ...DEFAULT_TRAINING, annotations: false };
  const { item } = await ended(api.startTraining({ name: 'markov', corpus, training }));
  const examples = await rowsOf(api, 'examples', {
    item: item.id,
    measure: 'rules',
    value: 'NP^VP → NP^NP PP^NP',
  });
  expect(examples).toMatchObject([{ id: 2, before: 'Ann saw', match: 'Éva with glass' }]);

  const other = await stored('other.mrg', NOUN_ATTACHED);
  const [first] = await rowsOf(api, 'ruleContrast', { a: corpus, b: other, lhs: 'VP' });
  expect(first).toMatchObject({ rhs: ['VBD', 'NP'], countA: 1, countB: 1, difference: -0.75 });
  expect(first.logLikelihood).toBeCloseTo(-2 * (Math.log(5 / 8) + 3 * Math.log(5 / 4) + Math.log(5 / 2)), 10);
});

test('written grammars are contrasted by their probabilities, as last saved', async () => {
  const { api, stored } = open();
  const a = await stored('a.pcfg', "S -> 'a' [1.0]");
  const b = await stored('b.pcfg', "S -> 'a' [0.5] | 'b' [0.5]");
  expect(await rowsOf(api, 'categoryContrast', { a, b })).toMatchObject([{ klAB: 1, klBA: 'Infinity' }]);
  await api.saveGrammar({ grammar: b, text: "S -> 'a' [0.25] | 'b' [0.75]" });
  expect(await rowsOf(api, 'categoryContrast', { a, b })).toMatchObject([{ klAB: 2 }]);
  await api.saveGrammar({ grammar: b, text: "S -> 'a' | 'b'" });
  await expect(api.contrastSummary({ a, b })).rejects.toThrow('"b.pcfg" has no probabilities');
});
