import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { atomAt } from '../../../core/features/structure.ts';
import { open, RUN } from './opened.ts';

const agreement = (gender) => `S -> NP[NUM=?n] VP[NUM=?n]
NP[GEN=${gender}] -> 'sheep'
VP[NUM=sg] -> 'sleeps'
VP[NUM=pl] -> 'sleep'
`;

test('an edit changes the kind of a grammar, and unsaved text parses', async () => {
  const { api, parse } = open();
  const { id: grammar, grammarKind } = await api.createGrammar({ name: 'g', text: "S -> 'a'" });
  const text = agreement('f');
  expect((await parse({ text }, 'sheep sleep')).count).toBe('1');
  expect(await api.checkGrammar({ text })).toMatchObject({ kind: 'fcfg', start: 'S', lexicalRules: 3 });
  const saved = await api.saveGrammar({ grammar, text });
  expect([grammarKind, saved.grammarKind]).toEqual(['cfg', 'fcfg']);
  const { rows } = await api.table({ table: 'rules', of: { grammar, lhs: 'VP' }, offset: 0, limit: 9 });
  expect(rows.map(({ line }) => line)).toEqual([3, 4]);
  expect(await api.exportItem({ item: grammar })).toEqual({ name: 'g.fcfg', text });
});

test('runs keep their structures, and differ if only an inner node does', async () => {
  const { api, ended, stored } = open();
  const corpus = await stored('corpus', '(S (NP sheep) (VP sleep))');
  const runs = [];
  for (const [name, gender, strategy] of [
    ['a', 'f'],
    ['b', 'm'],
    ['c', 'f', 'backbone-first'],
  ]) {
    const { id: grammar } = await api.createGrammar({ name: `g-${name}`, text: agreement(gender) });
    runs.push((await ended(api.startRun({ name, grammar, corpus, options: { ...RUN, strategy } }))).item);
  }
  expect(runs[2]).toMatchObject({
    grammarKind: 'fcfg',
    weighted: false,
    options: { strategy: 'backbone-first' },
  });
  const [a, b, c] = runs.map(({ id }) => id);
  const { nodes, roots } = (await api.runSentence({ run: a, id: 1 })).analysis.parses[0].structures;
  expect(atomAt({ nodes, root: roots[1] }, ['NUM'])).toBe('pl');
  expect(await api.comparisonSummary({ a, b })).toMatchObject({ same: 0, agreement: { f1: 100 } });
  expect(await api.comparisonSummary({ a, b: c })).toMatchObject({ same: 1 });
  expect(await api.comparisonSummary({ a, b: corpus })).toMatchObject({ same: 1 });
  expect((await api.exportItem({ item: a })).text).toContain('tree,features,sem\r\n');
});

test('context-free work is refused, and a textbook trace says that it ignores features', async () => {
  const { api } = open();
  const text = agreement('f');
  const typed = { grammar: { text }, text: 'sheep sleep', input: 'text' };
  await expect(api.convertGrammar({ text, to: 'cnf' })).rejects.toThrow('unification grammar');
  await expect(api.generate({ text, seed: 1, count: 1 })).rejects.toThrow('unification grammar');
  await expect(api.surprisal(typed)).rejects.toThrow('unification grammar');
  expect((await api.trace({ ...typed, strategy: 'earley' })).note).toContain('backbone');
  expect(await api.trace({ ...typed, strategy: 'shieber' })).toMatchObject({ verdict: 'accepted' });
});

test('an error in a structure names its side', async () => {
  const { api } = open();
  await expect(api.unify({ a: '[x=1]', b: '[x=1,\ny==]' })).rejects.toThrow(/^B:2:/);
});

test('a call that closing cuts short fails with a plain message', async () => {
  const { engine, api, parse } = open();
  const { id: grammar } = await api.createGrammar({ name: 'g', text: "S -> S S | 'a'" });
  await api.prepare({ grammar });
  const calls = Promise.allSettled([
    parse(grammar, 'a '.repeat(600)),
    new Promise(setImmediate).then(() => api.explain({ grammar, trees: ['(S a)'], tagged: false })),
  ]);
  await new Promise(setImmediate);
  await engine.close();
  expect((await calls).map(({ reason }) => reason instanceof InputError)).toEqual([true, true]);
});
