import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { openEngine } from '../../../main/engine/engine.ts';
import { openOperations } from '../../../main/engine/operations.ts';
import { NOUN_ATTACHED, scratch, SHORT, TREEBANK, VERB_ATTACHED } from './scratch.ts';

const PLAIN = { ...DEFAULT_TRAINING, model: 'plain' };
const GOLD_TAGS = { goldTags: true, maxLength: null, best: 2, bestOnly: false };
const sent = (text, name = 'a.mrg') => [{ name, base64: Buffer.from(text).toString('base64') }];

function start(workspace = scratch().workspace) {
  const engine = openEngine({ workspace, jobs: 2 });
  onTestFinished(() => engine.close());
  const { api } = engine;
  const jobs = new Map();
  const itemsChanged = vi.fn();
  engine.subscribe({ jobChanged: (job) => jobs.set(job.id, job), itemsChanged });
  const until = ({ id }, reached) => vi.waitUntil(() => reached(jobs.get(id)) && jobs.get(id), 60_000);
  const ended = (job) => until(job, ({ state }) => state !== 'queued' && state !== 'running');
  async function made(started) {
    const job = await ended(await started);
    expect(job.error).toBeUndefined();
    return job.item.id;
  }
  const corpusOf = (name, text) => made(api.startImport({ name, sources: sent(text) }));
  async function trained() {
    const corpus = await corpusOf('toy', TREEBANK);
    return { corpus, grammar: await made(api.startTraining({ name: 'plain', corpus, training: PLAIN })) };
  }
  const rows = async (table, of, more = {}) =>
    (await api.table({ table, of, offset: 0, limit: 99, ...more })).rows;
  return { engine, api, workspace, itemsChanged, until, ended, made, corpusOf, trained, rows };
}

describe('corpora', () => {
  test('an import keeps annotation, counts no empty element, and reports a malformed tree', async () => {
    const { api, corpusOf, rows } = start();
    const corpus = await corpusOf('toy', `${SHORT}\n(ROOT (S (NP (NN Bob))\n${VERB_ATTACHED}`);
    expect(await api.items()).toMatchObject([{ name: 'toy', sentences: 2, tokens: 7, skipped: 1 }]);
    expect(await api.corpusTree({ corpus, id: 1 })).toEqual({ tree: SHORT, document: 'a.mrg', line: 1 });
    expect(await rows('skipped', { corpus })).toMatchObject([{ file: 'a.mrg', line: 2 }]);
    expect(await api.corpusStats({ corpus })).toMatchObject({ types: 7, meanLength: 3.5, maxLength: 5 });
  });

  test('an import that finds no tree fails and leaves nothing', async () => {
    const { api, ended } = start();
    const job = await ended(await api.startImport({ name: 'x', sources: sent('(S (NP') }));
    expect(job).toMatchObject({ state: 'failed', error: expect.stringMatching(/no trees in a\.mrg/) });
    expect(await api.items()).toEqual([]);
  });

  test('the sample says that it is model-labelled', async () => {
    const { api, made } = start();
    const [{ id }] = await api.samples();
    await made(api.startImport({ name: 'sample', sources: [{ sample: id }] }));
    expect(await api.items()).toMatchObject([
      { skipped: 0, note: expect.stringContaining('model-labelled') },
    ]);
  });

  test('sentences are filtered, sorted and paged, and search ignores case beyond ASCII', async () => {
    const { api, corpusOf, rows } = start();
    const corpus = await corpusOf('toy', TREEBANK);
    const ids = async (of, more) => (await rows('sentences', { corpus, ...of }, more)).map(({ id }) => id);
    expect(await ids({}, { search: 'éVA' })).toEqual([1, 2, 4]);
    expect(await ids({}, { search: "%' OR 1 --" })).toEqual([]);
    expect(await ids({ label: 'PP' })).toEqual([1, 2, 4]);
    expect(await ids({ length: 2 })).toEqual([3]);
    const sort = { column: 'length', descending: false };
    expect(await api.table({ table: 'sentences', of: { corpus }, sort, offset: 0, limit: 2 })).toMatchObject({
      total: 4,
      rows: [{ id: 3 }, { id: 1 }],
    });
    await expect(ids({}, { sort: { column: 'id; DROP', descending: true } })).rejects.toThrow(/no column/);
  });

  test('a name is refused while it is stored or being made', async () => {
    const { api, made } = start();
    const first = await api.startImport({ name: 'toy', sources: sent(TREEBANK) });
    await expect(api.startImport({ name: 'toy', sources: sent(SHORT) })).rejects.toThrow(/being made/);
    await made(first);
    await expect(api.startImport({ name: ' toy', sources: sent(SHORT) })).rejects.toThrow(/already a corpus/);
  });
});

describe('grammars and runs', () => {
  test('rules have their relative frequencies, and lead to their occurrences', async () => {
    const { api, trained, rows } = start();
    const { grammar } = await trained();
    const rules = await rows('rules', { grammar, lhs: 'NP', lexical: false });
    expect(rules).toEqual([
      { lhs: 'NP', rhs: ['NN'], lexical: false, count: 10, line: null, probability: 10 / 11 },
      { lhs: 'NP', rhs: ['NP', 'PP'], lexical: false, count: 1, line: null, probability: 1 / 11 },
    ]);
    expect(await rows('occurrences', { grammar, rule: rules[1] })).toEqual([
      { id: 2, start: 2, end: 5, before: 'Ann saw', match: 'Éva with glass', after: '' },
    ]);
    expect(await api.exportTable({ table: 'rules', of: { grammar }, search: 'np -> np' })).toEqual({
      name: 'plain-rules.csv',
      text: `\ufefflhs,rhs,lexical,count,probability,line\r\nNP,NP PP,false,1,${1 / 11},\r\n`,
    });
  });

  test('an exported grammar imports as the same grammar', async () => {
    const { api, trained, made } = start();
    const { text } = await api.exportItem({ item: (await trained()).grammar });
    const copy = await made(api.startImport({ name: 'copy', sources: sent(text, 'anything.txt') }));
    expect((await api.exportItem({ item: copy })).text).toBe(text);
  });

  test('a run is scored, and outlives its corpus, its grammar and the engine', async () => {
    const { engine, api, workspace, trained, made } = start();
    const { corpus, grammar } = await trained();
    const run = await made(api.startRun({ name: 'run', grammar, corpus, options: GOLD_TAGS }));
    const stored = await api.runSentence({ run, id: 2 });
    expect(stored.analysis).toEqual(await api.reparse({ run, id: 2, options: { best: 2 } }));
    await api.rename({ item: grammar, name: 'renamed' });
    await api.remove({ item: corpus });
    await api.remove({ item: grammar });
    await engine.close();

    const again = start(workspace);
    expect(await again.api.items()).toMatchObject([
      { sentences: 4, parsed: 4, grammar: null, corpus: null, grammarName: 'renamed', hasGold: true },
    ]);
    expect(await again.api.runSentence({ run, id: 2 })).toEqual({ ...stored, gold: NOUN_ATTACHED });
    // Verb attachment wins by 2/4 to 1/4 × 1/11, and so misses one of the 22 gold brackets.
    const [row] = await again.rows('results', { run }, { sort: { column: 'f1', descending: false } });
    expect(row).toMatchObject({
      id: 2,
      count: '2',
      tree: VERB_ATTACHED,
      bestShare: expect.closeTo(22 / 23, 4),
    });
    expect((await again.api.runSummary({ run })).scores).toMatchObject({
      precision: 100,
      recall: expect.closeTo(2100 / 22),
    });
  });

  test('a failed parse costs recall, whatever its fallback', async () => {
    const { api, trained, made, corpusOf } = start();
    const { grammar } = await trained();
    const corpus = await corpusOf('odd', `${SHORT}\n(ROOT (S (VP (VBD slept)) (NP (NN Bob))))`);
    const run = await made(api.startRun({ name: 'run', grammar, corpus, options: GOLD_TAGS }));
    expect(await api.runSummary({ run })).toMatchObject({
      statuses: { parsed: 1, 'no-parse': 1, limit: 0 },
      scores: { precision: 100, recall: 50 },
    });
  });

  test('a typed sentence is answered during a run, and a cancelled run leaves nothing', async () => {
    const { api, trained, corpusOf, until, ended } = start();
    const { grammar } = await trained();
    const long = `(ROOT (S (NN Ann) (VBD saw) (NN Éva) ${'(IN with) (NN glass) '.repeat(60)}))\n`;
    const corpus = await corpusOf('long', long.repeat(1000));
    const job = await api.startRun({ name: 'run', grammar, corpus, options: GOLD_TAGS });
    const queued = await api.startRun({ name: 'next', grammar, corpus, options: GOLD_TAGS });
    await until(job, ({ done, error }) => done > 0 || error);
    const typed = await api.parse({ grammar, text: 'Bob slept', input: 'text', options: { best: 1 } });
    expect(typed.parses[0].tree).toBe('(ROOT (S (NP (NN Bob)) (VP (VBD slept))))');
    expect((await api.jobs()).map(({ state }) => state)).toEqual(['running', 'queued']);
    await api.cancel({ job: queued.id });
    await api.cancel({ job: job.id });
    expect([(await ended(job)).state, (await ended(queued)).state]).toEqual(['cancelled', 'cancelled']);
    expect((await api.items()).map(({ kind }) => kind)).not.toContain('run');
  });

  test('a comparison lists the differing sentences and reports those that it cannot align', async () => {
    const { api, corpusOf, rows } = start();
    const a = await corpusOf('a', [VERB_ATTACHED, VERB_ATTACHED, SHORT, SHORT].join('\n'));
    const b = await corpusOf('b', [VERB_ATTACHED, NOUN_ATTACHED, VERB_ATTACHED].join('\n'));
    const of = { a, b, gold: b };
    const summary = await api.comparisonSummary(of);
    expect(summary).toMatchObject({ sentences: 2, same: 1, aBetter: 0, bBetter: 1, b: { f1: 100 } });
    expect(summary.unaligned.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^sentence 3 .*"Bob".*"Ann"/),
      'sentence 4 is only in a',
    ]);
    expect(await rows('comparison', { ...of, differingOnly: false })).toHaveLength(2);
    expect(await rows('comparison', { ...of, differingOnly: true })).toMatchObject([
      { id: 2, same: false, differences: 1, agreement: expect.closeTo(1200 / 13), f1B: 100 },
    ]);
    expect(await api.comparisonTrees({ ...of, id: 2 })).toEqual({
      a: VERB_ATTACHED,
      b: NOUN_ATTACHED,
      gold: NOUN_ATTACHED,
    });
  });
});

test('bad input is refused with the name of its field', async () => {
  const { api } = start();
  await expect(api.remove({ item: '1' })).rejects.toThrow('remove: item must be a whole number');
  await expect(api.rename({ item: 1 })).rejects.toThrow('rename: name is missing');
  await expect(api.table({ table: 'items', of: {} })).rejects.toThrow(/^table: table must be/);
  await expect(api.remove({ item: 7 })).rejects.toMatchObject({ name: 'InputError' });
});

test('settings are kept, and are null when unset', async () => {
  const { api } = start();
  await api.saveSetting({ key: 'route', value: { view: 'parse' } });
  expect([await api.setting({ key: 'route' }), await api.setting({ key: 'other' })]).toEqual([
    { view: 'parse' },
    null,
  ]);
});

test("another connection's import is announced", async () => {
  const { api, workspace, itemsChanged } = start();
  const other = openOperations({ workspace });
  await other.importFiles({ name: 'toy', sources: sent(SHORT) });
  await other.close();
  await vi.waitFor(() => expect(itemsChanged).toHaveBeenCalled(), 30_000);
  expect(await api.items()).toMatchObject([{ name: 'toy' }]);
});
