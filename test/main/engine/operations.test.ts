import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { openOperations } from '../../../main/engine/operations.ts';
import { NOUN_ATTACHED, scratch, SHORT, TREEBANK, VERB_ATTACHED } from './scratch.ts';

function start() {
  const place = scratch();
  const operations = openOperations({ workspace: place.workspace, jobs: 2 });
  onTestFinished(() => operations.close());
  const warnings = [];
  const file = (name, ...trees) => ({ name: place.write(name, trees.join('\n')) });
  const corpus = file('toy.mrg', TREEBANK);
  async function trained() {
    await operations.train({ name: 'g', corpus, training: { ...DEFAULT_TRAINING, model: 'plain' } });
    return { grammar: { name: 'g' }, options: { best: 1 } };
  }
  return {
    ...place,
    operations,
    file,
    corpus,
    trained,
    warnings,
    watch: { warn: (each) => warnings.push(each) },
  };
}

test('a path has the statistics of its import, and reading it creates no workspace', async () => {
  const { operations, corpus, workspace } = start();
  const stats = await operations.stats(corpus);
  expect(stats).toMatchObject({
    sentences: 4,
    tokens: 17,
    labels: expect.arrayContaining([{ value: 'NP', count: 11 }]),
  });
  expect(operations.items()).toEqual([]);
  expect(existsSync(workspace)).toBe(false);
  await operations.importFiles({ name: 'toy', sources: [{ path: corpus.name }] });
  expect(await operations.stats({ name: 'toy' })).toEqual(stats);
});

test('a run with a maximum length keeps its ids, and scores against its gold, as does its file', async () => {
  const { operations, corpus, trained, file, watch, warnings } = start();
  const request = { ...(await trained()), input: { corpus, goldTags: true }, maxLength: 2, save: 'run' };
  expect((await Array.fromAsync(operations.parse(request))).map(({ id }) => id)).toEqual([3]);
  const perfect = { sentences: 1, f1: 100 };
  expect(operations.evaluate({ gold: corpus, test: { name: 'run' } }, watch)).toMatchObject(perfect);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('3 sentences') }]);
  const test = file('run.mrg', ...operations.exportItem('run', { format: 'brackets' }).chunks);
  expect(operations.evaluate({ gold: corpus, test, maxLength: 2 })).toMatchObject(perfect);
  expect(() => operations.evaluate({ gold: corpus, test })).toThrow(/has 4 sentences and .* has 1/);
});

test('a failed parse keeps its place, and a parse of other words is reported and costs recall', () => {
  const { operations, corpus, file, watch, warnings } = start();
  const test = file('test.mrg', '(())', NOUN_ATTACHED, VERB_ATTACHED, VERB_ATTACHED);
  expect(operations.evaluate({ gold: corpus, test }, watch)).toMatchObject({
    sentences: 4,
    precision: 100,
    recall: expect.closeTo(1300 / 22),
  });
  expect(warnings).toMatchObject([{ file: test.name, line: 3 }]);
});

test('a malformed gold tree shifts nothing, whether or not the test file has its sentence', () => {
  const { operations, file } = start();
  const gold = file('gold.mrg', SHORT, '(ROOT (S (NP (NN Bob))', VERB_ATTACHED);
  for (const test of [
    file('with.mrg', SHORT, SHORT, VERB_ATTACHED),
    file('without.mrg', SHORT, VERB_ATTACHED),
  ]) {
    expect(operations.evaluate({ gold, test })).toMatchObject({ sentences: 2, f1: 100 });
  }
});

test('a bad line is named after the results before it, and nothing is saved', async () => {
  const { operations, trained } = start();
  const input = { lines: ['Bob/NN slept/VBD', '', 'Bob slept'], format: 'tagged', file: 'in.txt' };
  const results = operations.parse({ ...(await trained()), input, save: 'run' })[Symbol.asyncIterator]();
  expect((await results.next()).value).toMatchObject({ id: 1, analysis: { status: 'parsed' } });
  await expect(results.next()).rejects.toThrow(/^in\.txt:3/);
  expect(operations.items().map(({ name }) => name)).toEqual(['g']);
});

test('n prepositional phrases after a noun are listed in all of their Catalan(n) attachments', async () => {
  const { operations, trained } = start();
  const input = { lines: [`Ann/NN ${'with/IN glass/NN '.repeat(4)}slept/VBD`], format: 'tagged' };
  const listed = [];
  for await (const { allParses } of operations.parse({ ...(await trained()), input, all: true })) {
    listed.push(...Array.from(allParses, ({ tree }) => tree));
  }
  expect(new Set(listed).size).toBe(14);
});

test('typed sentences are numbered by line, and their run still aligns with a gold file', async () => {
  const { operations, trained, file } = start();
  const input = { lines: ['', 'Bob slept', '', 'Ann saw Éva with glass'], format: 'tokens' };
  const results = await Array.fromAsync(operations.parse({ ...(await trained()), input, save: 'run' }));
  expect(results.map(({ id }) => id)).toEqual([2, 4]);
  const gold = file('gold.mrg', SHORT, VERB_ATTACHED);
  expect(operations.evaluate({ gold, test: { name: 'run' } })).toMatchObject({ sentences: 2, f1: 100 });
});
