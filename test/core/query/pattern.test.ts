import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildBlock, labelOf, wordsOf } from '../../../core/query/block.ts';
import { compilePattern, countMatches, matchesIn } from '../../../core/query/pattern.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { naiveMatches } from '../../reference/naive-tregex.ts';
import { randomPatterns, randomTrees, RELATIONS } from '../../reference/random-patterns.ts';
import { answers, treebank } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';

const heads = readHeadTable(HEAD_PRESETS.collins);

test.for(['dev', 'train'])("the counts on GUM %s are Tregex's", (split, context) => {
  needData(context);
  const block = buildBlock(treebank(`gum/${split}`));
  const expected = answers('tregex.tsv').map(([text, dev, train]) => [text, Number({ dev, train }[split])]);
  expect(expected).toHaveLength(40);
  expect(expected.map(([text]) => [text, countMatches(compilePattern(text), block, heads)])).toEqual(
    expected,
  );
});

function agreesWithDefinitions(text, trees) {
  const pattern = compilePattern(text);
  const expected = trees.flatMap((each, tree) =>
    naiveMatches(pattern, each, heads).map((match) => ({ tree, ...match })),
  );
  const found = [...matchesIn(pattern, buildBlock(trees), heads)];
  const places = (matches) => matches.map(({ tree, node }) => `${tree}:${node}`).join();
  expect(places(found), text).toBe(places(expected));
  found.forEach(({ named }, at) => expect(expected[at].namings, text).toContainEqual(named));
}

test('each relation holds where its definition does, whether or not branches cross', () => {
  const texts = RELATIONS.flatMap((relation) => [
    `__ ${relation} NP=b`,
    `__=a ${relation} (__ ${relation} ~a)`,
  ]);
  fc.assert(
    fc.property(randomTrees, (tree) => texts.forEach((text) => agreesWithDefinitions(text, [tree]))),
    { numRuns: 12 },
  );
});

test('random patterns match the nodes that brute force finds', () => {
  fc.assert(fc.property(randomPatterns, fc.tuple(randomTrees, randomTrees), agreesWithDefinitions), {
    numRuns: 400,
  });
});

const SENTENCE = buildBlock([
  fromBrackets(`(ROOT (SBARQ (WHNP-1 (WP What)) (SQ (VBD did) (NP-SBJ (PRP$ her) (JJ old) (JJ grey) (NN cat))
    (VP (VB eat) (NP (-NONE- *T*-1)) (PP (IN in) (NP (CD 1\\/2))))) (. ?)))`),
]);

function shown(text) {
  const show = (node) => `${labelOf(SENTENCE, 0, node)}[${wordsOf(SENTENCE, 0, node).join(' ')}]`;
  return [...matchesIn(compilePattern(text), SENTENCE, heads)]
    .map(({ node, named }) =>
      [show(node), ...Object.entries(named).map(([name, at]) => `${name}=${show(at)}`)].join(' '),
    )
    .join('; ');
}

test.for([
  ['/^WH.*-(\\d+)$/#1%i .. (__=gap < (-NONE- < /^\\*T\\*-(\\d+)$/#1%i))', 'WHNP-1[What] gap=NP[]'],
  ['/^(J)/#1%x $+ /^(.)/#1%x', 'JJ[old]'],
  ['/^PRP\\$$/ $++ JJ=last', 'PRP$[her] last=JJ[grey]'],
  ['NN $-- JJ=first', 'NN[cat] first=JJ[old]'],
  ['VB ?$ ADVP=a ?$ PP=b', 'VB[eat] b=PP[in 1\\/2]'],
  ['NP-SBJ ?< JJ=j <3 =j', ''],
  ['WP | VP < VB=v | IN', 'WP[What]; VP[eat in 1\\/2] v=VB[eat]; IN[in]'],
  ['WP : VB=v', 'WP[What] v=VB[eat]'],
  ['PP <... { IN ; (NP <: CD) }', 'PP[in 1\\/2]'],
  ['@-NONE- . IN', '-NONE-[]'],
  ['__ < /^?$/', '.[?]'],
  ['/^.$/', '.[?]'],
  ['/^P|VB/ !< in !< IN', 'VBD[did]; PRP$[her]; VB[eat]'],
  ['cat <<<1 cat', 'cat[cat]'],
])('%s matches as in Tregex', ([text, expected]) => {
  expect(shown(text)).toBe(expected);
});

test.for([
  ['CD < /1\\\\/2/', 'CD[1\\/2]'],
  ['PP <... {IN;NP}', 'PP[in 1\\/2]'],
  ['JJ=a\n  $ (JJ == !=a)', 'JJ[old] a=JJ[old]; JJ[grey] a=JJ[grey]'],
  ['@NP ![!< CD]', 'NP[1\\/2]'],
  ['VB ,+(NN) JJ', 'VB[eat]'],
])('%s has its plain meaning', ([text, expected]) => {
  expect(shown(text)).toBe(expected);
});

test('nested relations do not take exponential time, nor a deep tree the call stack', () => {
  const chain = (depth) => buildBlock([fromBrackets(`${'(A '.repeat(depth)}x${')'.repeat(depth)}`)]);
  const nested = compilePattern(`${'A << ('.repeat(12)}A !<< x${')'.repeat(12)}`);
  expect(countMatches(nested, chain(200), heads)).toBe(0);
  expect(countMatches(compilePattern('A <: A'), chain(70_000), heads)).toBe(69_999);
});

test.for([
  ['', 1, 'the pattern is empty'],
  ['NP <', 5, 'expected a label, a /regular expression/ or __ after <, but the pattern ends'],
  ['NP VP', 4, 'expected a relation such as < or $ after NP, but found VP'],
  ['S < (NP < DT', 5, 'this ( has no closing )'],
  ['S < NP)', 7, 'this ) closes nothing'],
  ['S [< NP)', 8, 'expected ] after NP'],
  ['NP < PRP$', 10, 'write /^PRP\\$$/'],
  ['PRP$ < his', 6, 'write /^PRP\\$$/'],
  ['CD < 1990', 6, 'write /^1990$/'],
  ['NP < ,', 6, 'write /^,$/'],
  ['S < (NP | VP)', 9, 'between labels write A|B'],
  ['NP <0 DT', 5, 'there is no place 0'],
  ['NP < /NN', 6, 'no closing /'],
  ['NP < /N(N/', 8, 'this ( is not closed'],
  ['NP < /(N)/#2%x', 12, 'no group 2'],
  ['NP !< DT=d', 9, 'a node under ! cannot have a name'],
  ['NP=a < NP=a', 11, 'two nodes are named a'],
  ['NP < ~b', 7, 'no earlier node is named b'],
  ['VP <+ VB', 7, 'what the chain passes through'],
  ['NP <... { DT < a }', 14, 'round brackets'],
  ['('.repeat(300), 202, 'nested more than 200 deep'],
])('an error names its column and cause: %#', ([text, column, cause]) => {
  expect(() => compilePattern(text)).toThrow(cause);
  expect(() => compilePattern(text)).toThrow(`line 1:${column}: `);
});

test('any text is a pattern or gets a located error', () => {
  const pieces = fc.constantFrom(
    ...'NP __ / \\ ( ) [ ] { } ; < <... <+ $ . ! ? @ = ~ # % | & 1 - * x'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      try {
        countMatches(compilePattern(text), SENTENCE, heads);
      } catch (error) {
        expect(error.problem.column).toBeLessThanOrEqual(text.length + 1);
      }
    }),
    { numRuns: 2000 },
  );
});
