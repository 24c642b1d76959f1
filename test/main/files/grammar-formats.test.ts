import { expect, test } from 'vitest';
import { writtenKindOf } from '../../../main/files/grammar-formats.ts';

test('a treebank whose words spell a rule is no grammar, and a numbered rule is one', () => {
  expect(writtenKindOf('(ROOT\n(X\nS -> NP VP\n))')).toBeUndefined();
  expect(writtenKindOf("(1) S -> NP VP\n(2) NP -> 'we'\n(3) VP -> 'won'")).toBe('cfg');
});
