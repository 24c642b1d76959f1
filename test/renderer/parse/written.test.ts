import { expect, test } from 'vitest';
import { examplesFrom } from '../../../renderer/views/parse/examples.ts';
import { excerptOf } from '../../../renderer/views/parse/excerpt.ts';
import { joinFragments } from '../../../renderer/views/parse/fragments.ts';
import { substitute } from '../../../renderer/views/parse/retype.ts';
import { surprisalRows } from '../../../renderer/views/parse/surprisal-rows.ts';

test.each([
  ['text', 'The dgo, a dgo.', 'The dgo , a dgo .', 4, 'The dgo, a dog.'],
  ['tagged', 'a/D x/dgo', 'a x', 1, 'a/D x/dog'],
  ['lattice', 'a (dgo|dgos) dgo?', '', 1, 'a (dog|dgos) dog?'],
] as const)(
  'a near miss replaces only the unknown word in %s input',
  (input, text, tokens, position, mended) => {
    expect(substitute({ text, input }, tokens.split(' '), { position, word: 'dgo' }, 'dog')).toBe(mended);
  },
);

test('words that no fragment covers stay in their places', () => {
  expect(joinFragments([{ label: 'N', start: 1, end: 2, tree: '(N b)' }], ['a', 'b', 'c'])).toBe(
    '(? a (N b) c)',
  );
});

test('examples leave out comments and repeats, and put starred sentences last', () => {
  expect(examplesFrom('# note\r\n* b a\n\na b\na b', 6)).toEqual([
    { text: 'a b', starred: false },
    { text: 'b a', starred: true },
  ]);
});

test('an excerpt is cut at the line and column of the error', () => {
  expect(excerptOf('line 2:7: bad', '0 1 a\n1 2 b oops')).toEqual({
    line: 2,
    before: '1 2 b ',
    at: 'oops',
    after: '',
  });
});

test('surprisal is infinite at the first impossible word and undefined after it', () => {
  const word = (prefixLogProb, surprisal) => ({ token: 'a', unknown: false, prefixLogProb, surprisal });
  const rows = surprisalRows({
    words: [word(-Math.LN2, 1), word(null, null)],
    endSurprisal: null,
    logProb: null,
  });
  expect(rows.map(({ surprisal }) => surprisal)).toEqual([1, Infinity, null]);
});
