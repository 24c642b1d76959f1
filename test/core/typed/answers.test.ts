import { expect, test } from 'vitest';
import { filesIn, isRight, itemsIn, parse, parserOf } from '../../reference/typed-grammars.ts';
import { dataPath, needData } from '../../shared-data.ts';

// `npm run bench -- typed` checks every item of every grammar.
test.for([
  'textbook/g4diff',
  'textbook/g6morph',
  'textbook/g8gap',
  'matrix/German',
  'matrix/bipartite-stems',
  'matrix/cagr-pseudospanish-feature-resolution',
  'matrix/char-test-keep-list',
  'matrix/clausalmods-basque',
  'matrix/infostr-foc-mod-both-both',
  'matrix/morphotactics-lrt-inputs',
  'matrix/multi-wd-lex',
  'matrix/valchg-lkt',
  'matrix/wh-eng-dev',
])('%s gives its known answers', { timeout: 60_000 }, (name, context) => {
  needData(context);
  const folder = dataPath('tdl', name);
  const [parser, items] = [parserOf(filesIn(folder)), itemsIn(folder)];
  expect(parser.grammar.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(items.length).toBeGreaterThan(0);
  expect(items.filter((item) => !isRight(parser, item)).map(({ sentence }) => sentence)).toEqual([]);
});

test('the ERG gives the known readings, and labels names and gaps as NP', { timeout: 120_000 }, (context) => {
  needData(context);
  const folder = dataPath('tdl', 'erg-2007');
  const parser = parserOf(filesIn(folder));
  const items = itemsIn(folder).filter(({ tokens }, at) => tokens && at % 40 === 0);
  expect(items.length).toBeGreaterThan(20);
  expect(items.filter((item) => !isRight(parser, item)).map(({ sentence }) => sentence)).toEqual([]);
  const treeOf = (text) => parser.parse({ tokens: text.split(' ') }, { best: 1 }).parses[0].tree;
  expect(treeOf('abrams barked.')).toMatch(/^\(S \(NP /);
  expect(treeOf('who did browne say barked?')).toContain('(S/NP (VP/NP');
});

test('a textbook grammar is labelled by the templates that subsume its nodes', (context) => {
  needData(context);
  const parser = parserOf(filesIn(dataPath('tdl', 'textbook', 'g8gap')));
  expect(parse(parser, 'this cat the dog chased').parses[0].tree).toMatch(/^\(S \(NP .*\(S-NP .*\(VP-NP /);
});
