import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { atomAt } from '../../../core/features/structure.ts';
import { PARSE_STRATEGIES } from '../../../core/grammar/parser.ts';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { readPatr } from '../../../core/notation/patr/read.ts';
import { shieberTable, traceShieber } from '../../../core/trace/shieber.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';

describe('with p0 to p4 of Tomuro and Lytinen', () => {
  const { grammar } = readPatr(readFileSync('corpora/grammars/john-sleeps.patr', 'utf8'));
  const traced = (sentence) => traceShieber(grammar, sentence.split(' '));
  const modified = ({ model }) => atomAt(model, ['head', 'modified']);

  test('"John sleeps" has the minimal parse and a second with `modified`', () => {
    const { parses, outcome } = traced('John sleeps');
    expect(parses.map((parse) => [parse.tree, parse.minimal, parse.extra, modified(parse)])).toEqual([
      ['(S (NP John) (VP (V sleeps)))', true, [], undefined],
      ['(S (NP John) (VP (V sleeps)))', false, [['head', 'modified']], 'true'],
    ]);
    expect(outcome).toContain('1 minimal and 1 nonminimal');
  });

  test('the nonminimal parse comes through the items of figure 5', () => {
    const { steps, parses } = traced('John sleeps');
    const items = [steps[parses[1].step]];
    while (items[0].from.length > 0) items.unshift(steps[items[0].from.at(-1)]);
    expect(items.map(({ operation, start, end, rule }) => `${operation} ${start} ${end} ${rule}`)).toEqual([
      'initial 0 0 S → • NP VP',
      'scanning 0 1 S → NP • VP',
      'prediction 1 1 VP → • VP ADV',
      'prediction 1 1 VP → • V',
      'scanning 1 2 VP → V •',
      'completion 0 2 S → NP VP •',
    ]);
  });

  test('parent pointers block that completion and keep the minimal parse', () => {
    const trace = traced('John sleeps');
    const { steps, parses } = trace.withPointers;
    expect(parses.map((parse) => [parse.minimal, modified(parse)])).toEqual([[true, undefined]]);
    const refused = steps.filter(({ blocked, complete }) => blocked && complete);
    expect(refused.map(({ modelText }) => modelText)).toEqual([trace.steps[trace.parses[1].step].modelText]);
    const marked = shieberTable(trace).rows.filter(({ parse }) => parse);
    expect(marked.map(({ algorithm, parse }) => `${algorithm}: ${parse}`)).toEqual([
      'unmodified: minimal',
      'unmodified: nonminimal',
      'parent pointers: minimal',
    ]);
  });

  test('after an adverb, `modified` is minimal', () => {
    const { parses } = traced('John sleeps soundly soundly').withPointers;
    expect(parses.map((parse) => [parse.minimal, modified(parse)])).toEqual([[true, 'true']]);
  });

  test('a rejection names the word that cannot be scanned', () => {
    expect(traced('John John').outcome).toBe('Rejected: no item can scan word 2, “John”.');
  });
});

test('both minimal parses of footnote 7 survive, though one subsumes the other', () => {
  const { grammar } = readPatr(`Rule S -> C: <S v> = <C v> <C v x> = a.
    Rule S -> C: <S v> = <C v> <C v y> = b.
    Rule C -> D: <C v x> = a.
    Word d: <cat> = D.`);
  const expected = ["[cat='S', v=[x='a', y='b']]", "[cat='S', v=[x='a']]"];
  const { parses, withPointers } = traceShieber(grammar, ['d']);
  const texts = (some) => some.map(({ modelText, features }) => modelText ?? features).sort();
  expect(texts(parses.filter(({ minimal }) => minimal))).toEqual(expected);
  expect(texts(withPointers.parses)).toEqual(expected);
  for (const strategy of PARSE_STRATEGIES)
    expect(texts([...new UnificationParser(grammar).parses({ tokens: ['d'] }, strategy)])).toEqual(expected);
});

test('the restrictor ends a prediction that would grow for ever', () => {
  const { grammar } = readFcfg(`S -> V[n=0]\nV[n=?n] -> V[n=[more=?n]] 'b'\nV[n=[more=0]] -> 'a'`);
  expect(traceShieber(grammar, ['a', 'b']).parses.map(({ tree }) => tree)).toEqual(['(S (V (V a) b))']);
});

test('a rule that loops stops the trace', () => {
  const { grammar } = readFcfg(`S[n=[more=?n]] -> S[n=?n]\nS[n=0] -> 'a'`);
  expect(traceShieber(grammar, ['a'])).toMatchObject({
    verdict: 'stopped',
    outcome: expect.stringContaining('S → S'),
  });
});
