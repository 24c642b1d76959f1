import { expect, test } from 'vitest';
import { translateRegex } from '../../../core/query/java-regex.ts';

const WORDS = ['dog', 'Dog', 'DOG', 'dOG', 'Éva', 'éVA', 'ΣΟΦΌΣ', 'σοφός', 'aA', 'a1', 'a\nb'];

// The answers are those of java.util.regex in Java 17, with UNICODE_CASE.
test.each([
  ['(?i)^dog$', ['dog', 'Dog', 'DOG', 'dOG']],
  ['^D(?i)og$', ['Dog', 'DOG']],
  ['^(?i:d)og$', ['dog', 'Dog']],
  ['(?i)^d(?-i)OG', ['DOG', 'dOG']],
  ['^(?i:é)va', ['Éva']],
  ['^(?i:σοφός)$|^a1', ['ΣΟΦΌΣ', 'σοφός', 'a1']],
  ['^a(?i)[^a]', ['a1', 'a\nb']],
  ['^(?i:[b-e])OG', ['DOG', 'dOG']],
  ['(?i)^(.)\\1$', ['aA']],
  ['^a(?i)\\d', ['a1']],
  ['(?m)^b$', ['a\nb']],
])('%s finds what Java finds', (source, found) => {
  const { regex } = translateRegex(source, (_offset, message) => new Error(message));
  expect(WORDS.filter((word) => regex.test(word))).toEqual(found);
});
