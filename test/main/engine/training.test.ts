import { expect, test } from 'vitest';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { split } from '../../../main/engine/hold-out.ts';
import { withTaskThreads } from '../../../main/engine/task-threads.ts';
import { open } from './opened.ts';
import { SHORT } from './scratch.ts';

const PLAIN = { ...DEFAULT_TRAINING, model: 'plain' };

test('a hold-out takes its share, in order, by its seed, and leaves neither part empty', () => {
  const all = Array.from({ length: 50 }, (_, i) => i);
  const { kept, held } = split(all, { share: 0.2, seed: 1 });
  expect(held).toHaveLength(10);
  expect(kept).toEqual(all.filter((each) => !held.includes(each)));
  expect(split(all, { share: 0.2, seed: 1 }).held).toEqual(held);
  expect(split(all, { share: 0.2, seed: 2 }).held).not.toEqual(held);
  expect([0.001, 0.999].map((share) => split(all, { share, seed: 1 }).held.length)).toEqual([1, 49]);
  expect(() => split([1], { share: 0.5, seed: 1 })).toThrow(/none to hold out/);
});

test('held-out trees become a corpus, and the grammar neither counts nor lists them', async () => {
  const { api, ended, stored } = open();
  const words = ['ants', 'bees', 'cats', 'dogs', 'eels'];
  const corpus = await stored('c.mrg', words.map((word) => `(S (NN ${word}) (VB go))`).join('\n'));
  const start = (name, held) =>
    api.startTraining({ name, corpus, training: PLAIN, holdOut: { share: 0.4, seed: 1, name: held } });
  await expect(start('g', 'g')).rejects.toThrow(/different names/);
  await expect(start('g', 'c.mrg')).rejects.toThrow(/already a corpus/);
  const cancelled = await start('h', 'test');
  await expect(start('g', 'test')).rejects.toThrow(/already being made/);
  await api.cancel({ job: cancelled.id });

  const grammar = (await ended(start('g', 'test'))).item.id;
  const items = await api.items();
  expect(items.map(({ name }) => name)).toEqual(['c.mrg', 'test', 'g']);
  const rows = async (table, of) => (await api.table({ table, of, offset: 0, limit: 9 })).rows;
  const held = (await rows('sentences', { corpus: items[1].id })).map(({ text }) => text.split(' ')[0]);
  const seen = (await rows('rules', { grammar, lhs: 'NN' })).map(({ rhs }) => rhs[0]);
  expect(held).toHaveLength(2);
  expect([...held, ...seen].sort()).toEqual(words);
  const rule = { lhs: 'VB', rhs: ['go'], lexical: true };
  expect((await rows('occurrences', { grammar, rule })).map(({ before }) => before)).toEqual(seen.sort());
  await expect(rows('dependents', { grammar, word: 'go' })).rejects.toThrow(/need a lexicalized grammar/);
});

test('grammars that hold out the same trees share their corpus, unless it is given a name', async () => {
  const { api, ended, stored } = open();
  const corpus = await stored('c', `${SHORT}\n`.repeat(5));
  async function heldOutAs(name, holdOut) {
    const request = { name, corpus, training: PLAIN, holdOut: { share: 0.4, seed: 1, ...holdOut } };
    const { testCorpus } = (await ended(api.startTraining(request))).item;
    return (await api.items()).find(({ id }) => id === testCorpus).name;
  }
  expect(await heldOutAs('first')).toBe('c-held-out');
  expect(await heldOutAs('same')).toBe('c-held-out');
  expect(await heldOutAs('fewer', { share: 0.2 })).toBe('c-held-out-2');
  expect(await heldOutAs('named', { name: 'own' })).toBe('own');
});

test('tasks start in the order asked, and a cancellation ends the work', async () => {
  const cancellation = new AbortController();
  const finished = [];
  const work = withTaskThreads(1, cancellation.signal, (run) =>
    Promise.all(
      [0, 1, 2, 3].map(async (index) => {
        await run('estimate', { trees: [SHORT], training: PLAIN });
        if (finished.push(index) === 3) cancellation.abort(new Error('enough'));
      }),
    ),
  );
  await expect(work).rejects.toThrow('enough');
  expect(finished).toEqual([0, 1, 2]);
});

test("a task's failure is the work's, though it was not yet awaited", async () => {
  const work = withTaskThreads(1, undefined, async (run) => {
    const [bad, good] = ['no tree', SHORT].map((tree) => run('estimate', { trees: [tree], training: PLAIN }));
    return [await good, await bad];
  });
  await expect(work).rejects.toThrow(/expected one tree/);
});
