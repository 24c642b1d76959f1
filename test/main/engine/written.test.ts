import { expect, test } from 'vitest';
import { open, RUN } from './opened.ts';

const CATALAN = "# Any bracketing\nS -> S S | 'a'\n";
const GEOMETRIC = "S -> 'a' S [0.25] | 'a' [0.75]\n";

test('a text with errors is kept, refuses to parse at its line, and parses once mended', async () => {
  const { api, parse } = open();
  const text = "S -> S S\nS -> 'a\n";
  const { id: grammar, errors } = await api.createGrammar({ name: 'g', text, testSentences: 'a' });
  expect(errors).toBeGreaterThan(0);
  expect(await api.grammarSource({ grammar })).toEqual({ text, testSentences: 'a' });
  await expect(parse(grammar, 'a')).rejects.toThrow(/^g:2:/);
  await api.saveGrammar({ grammar, text: CATALAN });
  expect((await parse(grammar, 'a a a a')).count).toBe('5');
  expect((await parse(grammar, 'a a (a)?', 'lattice')).count).toBe('3');
  expect(await api.exportItem({ item: grammar })).toEqual({ name: 'g.cfg', text: CATALAN });
});

test('a run keeps its results, and loses its grammar only when the text changes', async () => {
  const { api, ended, stored } = open();
  const [grammar, corpus] = [
    await stored('g', CATALAN),
    await stored('c', '(S (S a) (S a))\n(S (S a) (S b))'),
  ];
  const { item: run } = await ended(api.startRun({ name: 'r', grammar, corpus, options: RUN }));
  await api.saveGrammar({ grammar, text: CATALAN });
  expect((await api.items()).at(-1).grammar).toBe(grammar);
  await api.saveGrammar({ grammar, text: GEOMETRIC });
  expect((await api.items()).at(-1)).toMatchObject({ grammar: null, grammarName: 'g', parsed: 1 });
  const { analysis } = await api.runSentence({ run: run.id, id: 2 });
  expect(analysis.diagnosis.unknown).toMatchObject([{ position: 1, word: 'b' }]);
});

test('newer test sentences take the place of slow ones', async () => {
  const { api } = open();
  const slow = api.runTestSentences({ text: CATALAN, testSentences: `${'a '.repeat(200)}\n`.repeat(1000) });
  const quick = await api.runTestSentences({ text: CATALAN, testSentences: 'a a\n*a a a' });
  expect(quick.map(({ passed }) => passed)).toEqual([true, false]);
  expect(await slow).toBeNull();
});

test('weights from trees are relative frequencies, and give the perplexity of their closed form', async () => {
  const { api, ended, stored } = open();
  const grammar = await stored('g', "S -> A S | A\nA -> 'a'");
  const corpus = await stored('c', '(S (A a) (S (A a)))\n(S (A a))\n(S (A a))');
  const { item } = await ended(api.startWeighing({ name: 'w', grammar, from: { method: 'trees', corpus } }));
  const job = await ended(api.startSurprisal({ grammar: item.id, corpus }));
  // Four words and three ends are predicted.
  expect(job.perplexity.perplexity).toBeCloseTo((0.25 * 0.75 ** 3) ** (-1 / 7), 9);
  expect((await api.exportSurprisal({ job: job.id })).text.trim().split('\r\n')).toHaveLength(5);
});

test('an exported forest parses its sentence in the Catalan(3) ways of the original', async () => {
  const { api, stored, parse } = open();
  const typed = { grammar: await stored('g', CATALAN), text: 'a a a a', input: 'text' };
  const forest = await api.forest(typed);
  expect(forest.nodes[forest.root].count).toBe('5');
  expect((await parse(await stored('f', (await api.exportForest(typed)).text), typed.text)).count).toBe('5');
  expect((await api.trace({ ...typed, strategy: 'earley' })).verdict).toBe('accepted');
});

test('every sample grammar imports with test sentences that pass', async () => {
  const { api, ended } = open();
  const samples = (await api.samples()).filter(({ kind }) => kind === 'grammar');
  expect(samples).toHaveLength(11);
  for (const { id, sentences } of samples) {
    const { item } = await ended(api.startImport({ name: id, sources: [{ sample: id }] }));
    const { testSentences } = await api.grammarSource({ grammar: item.id });
    const results = await api.runTestSentences({ grammar: item.id, testSentences });
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
    expect(sentences.length).toBeGreaterThan(0);
  }
});
