import { expect, test } from 'vitest';
import { faultIn, guessMode } from '../../renderer/views/search/query.ts';

test.each([
  'NP < PP',
  'NP',
  'S',
  'NP-SBJ',
  '@NP',
  '/^VB/',
  'NN|NNS',
  'DT . JJ',
  'NP=x',
  'NP $+ VP',
  '__',
  'np<pp',
])('%s is taken for a pattern', (text) => expect(guessMode(text)).toBe('pattern'));

test.each([
  'in order to',
  'I',
  'and/or',
  'costs $ 5',
  'the DNA',
  'Yes , I do .',
  'það er',
  '羅生門',
  'a@b.org',
])('%s is taken for words', (text) => expect(guessMode(text)).toBe('words'));

test('a fault cuts the pattern at its place', () => {
  expect(faultIn({ text: 'NP < (PP', mode: 'pattern' })).toMatchObject({
    before: 'NP < ',
    at: '(',
    after: 'PP',
  });
});
