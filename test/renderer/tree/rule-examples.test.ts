import { expect, test } from 'vitest';
import { compilePattern } from '../../../core/query/pattern.ts';
import { examplesOf, plainPattern } from '../../../renderer/tree/rule-examples.ts';

const rule = (lhs, ...rhs) => ({ lhs, rhs, lexical: false });

test.each([
  [rule('VP(saw)', 'VBD(saw)', 'NP-OBJ(man)'), '@VP <... { @VBD ; @NP }'],
  [rule('ROOT(saw)', 'S(saw)'), '_ROOT_ <: @S'],
  [rule('NP(()', 'PRP$(his)', '-LRB-(()', 'of'), '@NP <... { @/^PRP\\$$/ ; @-LRB- ; of }'],
  [{ lhs: '.(?)', rhs: ['?'], lexical: true }, '@/^\\.$/ < /^\\?$/'],
])('a lexicalized rule is searched for without its head words: %#', (given, pattern) => {
  expect(plainPattern(given)).toBe(pattern);
  expect(() => compilePattern(pattern)).not.toThrow();
});

test('a rule leads to its base grammar’s occurrences, to a search, or without a treebank nowhere', () => {
  const routeOf = (model, corpus) =>
    examplesOf({ id: 2, corpus, training: { model } }, rule('VP', '@VP', 'PP'))?.route;
  expect(routeOf('latent', 1)).toEqual({ view: 'grammar', id: 2, rule: rule('VP', '@VP', 'PP') });
  expect(routeOf('lexicalized', 1)).toMatchObject({ view: 'search', in: 1, mode: 'pattern' });
  expect(routeOf('lexicalized', null)).toBeUndefined();
});
