import { expect, test } from 'vitest';
import { open, RUN } from './opened.ts';
import { NOUN_ATTACHED, SHORT, VERB_ATTACHED } from './scratch.ts';

const GRAMMAR = `S -> NP VP
VP -> VBD | VBD NP | VBD NP PP
NP -> NN | NP PP
PP -> IN NP
NN -> 'Ann' | 'Éva' | 'glass' | 'Bob'
VBD -> 'saw' | 'slept'
IN -> 'with'
`;
const object = (accept) => [{ kind: 'constituent' as const, name: 'NP', start: 2, end: 5, accept }];
const bare = (tree) => tree.slice('(ROOT '.length, -1);

test('verdicts are queued, saved, replayed after an edit, and train a ranking', async () => {
  const { api, ended, stored, parse } = open();
  const corpus = await stored('trees.mrg', [SHORT, VERB_ATTACHED, NOUN_ATTACHED, '(S (NN Zed))'].join('\n'));
  const grammar = await stored('toy.cfg', GRAMMAR);
  const run = (await ended(api.startRun({ name: 'run', grammar, corpus, options: RUN }))).item.id;
  const rows = async (table, of) => (await api.table({ table, of, offset: 0, limit: 50 })).rows;
  expect((await rows('queue', { run })).map(({ id }) => id)).toEqual([2, 3, 1, 4]);

  const judge = (id, decisions) => api.judge({ run, id, verdict: 'accept', decisions });
  await expect(judge(2, [...object(true), ...object(false)])).rejects.toThrow('no parse that agrees');
  await judge(2, object(false));
  expect((await api.annotation({ run })).next).toEqual({ id: 3, place: 1 });
  await ended(api.startAnswering({ run }));
  const queue = await rows('queue', { run });
  const trees = [bare(VERB_ATTACHED), bare(NOUN_ATTACHED), '(S (NP (NN Bob)) (VP (VBD slept)))', null];
  expect(queue.map(({ tree }) => tree)).toEqual(trees);
  expect((await api.annotation({ run })).verdicts).toEqual({
    accepted: 2,
    corrected: 1,
    rejected: 1,
    open: 0,
  });

  const { item } = await ended(api.startSavingChoices({ run, name: 'chosen' }));
  expect(item).toMatchObject({ sentences: 3, hasTrees: true });
  expect(item.note).toMatch(/by the user \(1\) or automatically to match gold trees \(2\) .* "toy.cfg"/);

  for (const [wanted, tree] of [NOUN_ATTACHED, VERB_ATTACHED].entries()) {
    await ended(api.startRanking({ grammar, from: [await stored(`${wanted}.mrg`, tree)] }));
    expect((await parse(grammar, 'Bob saw Ann with glass')).parses[0].tree.includes('(NP (NP')).toBe(
      wanted === 0,
    );
  }
  expect((await rows('ranking', { grammar }))[0].weight).toBeGreaterThan(0);
  await api.removeRanking({ grammar });
  expect((await parse(grammar, 'Bob slept')).logProb).toBeUndefined();

  await judge(3, object(true));
  const before = await rows('queue', { run });
  const text = `${GRAMMAR.replace(' | NP PP\n', '\n')}VP -> VP PP\nS -> NN\nNN -> 'Zed'\n`;
  await api.saveGrammar({ grammar, text });
  expect((await api.annotation({ run })).grammar).toBe(grammar);
  await ended(api.startReplay({ run, grammar }));
  expect(await rows('replay', { run })).toMatchObject([
    { id: 3, outcome: 'unfit', reason: 'decision 1: accept NP over “Éva with glass”' },
    { id: 2, outcome: 'several', before: '1', now: '2' },
    { id: 4, outcome: 'gained' },
    { id: 1, outcome: 'kept' },
  ]);
  expect(await rows('queue', { run })).toEqual(before);
});
