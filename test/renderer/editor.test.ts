import { Text } from '@codemirror/state';
import { afterEach, expect, test, vi } from 'vitest';
import { loadCfg } from '../../core/grammar/cfg-file.ts';
import { checkCfg } from '../../core/grammar/check.ts';
import { createParser } from '../../core/grammar/grammar.ts';
import { runTestSentences } from '../../core/grammar/test-sentences.ts';
import { readFcfg } from '../../core/notation/fcfg/read.ts';
import { readLfg } from '../../core/notation/lfg/read.ts';
import { readPatr } from '../../core/notation/patr/read.ts';
import { rangeOf } from '../../renderer/editor/findings.ts';
import { Keeper } from '../../renderer/editor/keeper.ts';
import { TEMPLATES } from '../../renderer/items/templates.ts';
import { describeResults, verdictOf } from '../../renderer/views/written/verdicts.ts';

afterEach(() => void vi.useRealTimers());

test.each(['cfg', 'pcfg'])('the %s template has no warning and passes its own tests', (kind) => {
  const template = TEMPLATES[kind];
  const grammar = loadCfg(template.text);
  expect(checkCfg(grammar).filter(({ severity }) => severity !== 'info')).toEqual([]);
  const results = runTestSentences(createParser(grammar), template.testSentences);
  expect(results.map((result) => verdictOf(result).text)).toEqual([
    '1 parse',
    '1 parse',
    '2 parses',
    'No parse',
    'No parse',
  ]);
  expect(describeResults(results)).toBe('All 5 pass');
});

test.each([
  ['fcfg', readFcfg],
  ['patr', readPatr],
  ['lfg', readLfg],
] as const)('the %s template reads without a finding and passes its own tests', (kind, read) => {
  const { grammar, diagnostics } = read(TEMPLATES[kind].text);
  expect(diagnostics).toEqual([]);
  const results = runTestSentences(createParser(grammar), TEMPLATES[kind].testSentences);
  expect(describeResults(results)).toBe('All 5 pass');
});

test('a finding marks its columns, else its first symbol, and never leaves its line', () => {
  const doc = Text.of(['S -> A', '  NP -> Det N']);
  const marked = (place: { line: number | null; column?: number; endColumn?: number }) => {
    const range = rangeOf({ severity: 'error', code: '', message: '', ...place }, doc);
    return range && doc.sliceString(range.from, range.to);
  };
  expect(marked({ line: 2, column: 9, endColumn: 12 })).toBe('Det');
  expect(marked({ line: 2 })).toBe('NP');
  expect(marked({ line: 1, column: 6, endColumn: 40 })).toBe('A');
  expect(marked({ line: 3 })).toBeNull();
  expect(marked({ line: null })).toBeNull();
});

test('a change that could not be stored is written again until it is', async () => {
  vi.useFakeTimers();
  const write = vi.fn().mockRejectedValueOnce(new Error('lost')).mockResolvedValue(undefined);
  const keeper = new Keeper(write);
  keeper.changed(100);
  keeper.changed(100);
  await vi.runAllTimersAsync();
  await keeper.flush();
  expect(write).toHaveBeenCalledTimes(2);
});
