import { expect, test } from 'vitest';
import { DEFAULT_TRAINING } from '../../core/pcfg/treebank-grammar.ts';
import type { CorpusItem, GrammarItem, RunItem } from '../../main/api/items.ts';
import { heldOut, heldOutForOthers } from '../../renderer/dialogs/defaults.ts';
import { freeName, grammarName, importName, runName } from '../../renderer/dialogs/names.ts';
import { defaultPair, explainer } from '../../renderer/views/compare/pairs.ts';
import { resultColumns, runCharts } from '../../renderer/views/run/run-content.ts';

const corpus = (id: number) => ({ kind: 'corpus', hasTrees: true, id }) as CorpusItem;
const options = { goldTags: false, maxLength: null, best: 1, bestOnly: false };
const run = (id: number, corpus: number, grammar = 9) =>
  ({ kind: 'run', id, corpus, grammar, options }) as RunItem;

test.each([
  [['train/a.ptb', 'train/news/b.ptb'], 'train'],
  [['dev.mrg'], 'dev'],
  [['wsj_0001.mrg', 'wsj_0002.mrg'], 'wsj'],
  [['a.mrg', 'b.mrg'], 'corpus'],
])('%j is named %s', (paths, name) => {
  expect(importName(paths)).toBe(name);
});

test('default names say where a thing came from, and are free', () => {
  expect(grammarName('train', DEFAULT_TRAINING)).toBe('train-markov');
  expect(grammarName('train', { ...DEFAULT_TRAINING, vertical: 3, horizontal: 0 })).toBe('train-markov-v3h0');
  expect(runName('dev', { name: 'train-markov' }, 'train')).toBe('dev-markov');
  expect(runName('train', { name: 'train-markov' }, 'train')).toBe('train-markov-run');
  expect(freeName('dev', ['Dev', 'dev-2'])).toBe('dev-3');
});

test('the corpus offered for parsing is one that the grammar has not seen', () => {
  expect(heldOut([corpus(1), corpus(2)], { corpus: 2 } as GrammarItem)?.id).toBe(1);
  expect(heldOut([corpus(2)], { corpus: 2 } as GrammarItem)?.id).toBe(2);
});

test('trees that were held out for one grammar are no fair test of another from the same corpus', () => {
  const all = [{ corpus: 1, testCorpus: 2 }, { corpus: 1 }, { corpus: 3 }] as GrammarItem[];
  expect(all.map((grammar) => heldOutForOthers(2, grammar, all))).toEqual([false, true, false]);
  expect(heldOut([corpus(1), corpus(2), corpus(3)], all[0])?.id).toBe(2);
});

test('Compare opens on the newest run and the last one on its corpus, else its gold trees', () => {
  const items = [corpus(1), corpus(2), run(3, 1), run(4, 2)];
  expect(defaultPair([...items, run(5, 1)])).toEqual({ a: 3, b: 5 });
  expect(defaultPair(items)).toEqual({ a: 2, b: 4 });
  expect(defaultPair([corpus(1)])).toBeUndefined();
  expect(defaultPair([{ ...corpus(1), hasTrees: false }, run(3, 1)])).toBeUndefined();
});

test('odds are given only when one grammar is behind the trees', () => {
  expect(explainer(corpus(1), run(3, 1, 7))).toEqual({ grammar: 7, tagged: false });
  expect(explainer(run(3, 1, 7), run(4, 1, 8))).toEqual({});
});

test('a run shows no column and plots no point that it has no value for', () => {
  const columns = resultColumns({
    options: { ...options, bestOnly: true },
    hasGold: false,
    weighted: true,
    grammarKind: 'treebank',
  });
  expect(columns.map(({ key }) => key)).toEqual(['id', 'text', 'length', 'bestLogProb']);
  const charts = runCharts(4, [
    { length: 7, sentences: 2, f1: 0, entropy: null, log10Count: null, logProb: null },
  ]);
  expect(charts.flatMap(({ points }) => points)).toMatchObject([
    { at: 7, value: 0, route: { view: 'run', id: 4, length: 7 } },
  ]);
});
