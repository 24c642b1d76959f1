import { expect, test } from 'vitest';
import { readExpression } from '../../../core/logic/read.ts';
import { reduce } from '../../../core/logic/reduce.ts';
import { writeExpression } from '../../../core/logic/write.ts';

function reduced(text, canonical = false) {
  const { expression, free } = readExpression(text);
  const normal = reduce({ expression, scope: null }, { free, steps: 1e6, canonical });
  return normal && writeExpression(normal);
}

// The right sides are NLTK's.
test.each([
  ['\\x.\\y.(see(x)(y))', '\\x y.see(x,y)'],
  ['some x.forall y.R(x, y)', 'exists x.all y.R(x,y)'],
  ['a and b or c implies d iff e', '((((a & b) | c) -> d) <-> e)'],
  ['a & (b & c) & d', '(a & b & c & d)'],
  ['a -> b -> c', '((a -> b) -> c)'],
  ['not x = y', '(-x = y)'],
  ['x != y', '-(x = y)'],
  ['all x.P(x) & Q(x)', '(all x.P(x) & Q(x))'],
  ['(\\x.-P(x))(a)', '(\\x.-P(x))(a)'],
])('%s prints as %s', (text, printed) => {
  expect(writeExpression(readExpression(text).expression)).toBe(printed);
});

test.each([
  ['\\x.P(x)(kim)', 'P(kim)'],
  ['(\\P Q.all x.(P(x) -> Q(x)))(dog, \\y.bark(y))', 'all x.(dog(x) -> bark(x))'],
  ['(\\x y.see(x,y))(y)', '\\z1.see(y,z1)'],
  ['\\y.((\\x.exists y.R(x,y))(y))', '\\y.exists z1.R(y,z1)'],
  ['(\\x.kim)((\\P.P(P))(\\P.P(P)))', 'kim'],
])('%s reduces to %s', (text, normal) => {
  expect(reduced(text)).toBe(normal);
});

test('the Church numeral 2 applied to 3 is 9', () => {
  const nine = `${'succ('.repeat(9)}zero${')'.repeat(9)}`;
  expect(reduced('(\\F x.F(F(x)))(\\F x.F(F(F(x))), succ, zero)')).toBe(nine);
});

test('Ω has no normal form', () => {
  expect(reduced('(\\P.P(P))(\\P.P(P))')).toBeNull();
});

test('canonical names make α-equivalent terms equal, and no others', () => {
  expect(reduced('\\x y.R(x,y)', true)).toBe(reduced('\\y x.R(y,x)', true));
  expect(reduced('\\x y.R(x,y)', true)).not.toBe(reduced('\\y x.R(x,y)', true));
});

test('a term 30,000 deep is read, reduced and printed', () => {
  const depth = 30_000;
  const text = `${'(\\x.next(x))('.repeat(depth)}zero${')'.repeat(depth)}`;
  expect(reduced(text)).toBe(`${'next('.repeat(depth)}zero${')'.repeat(depth)}`);
});

test.each([
  ['P(x', 'a comma or )'],
  ['\\dog.P(dog)', 'a variable to bind'],
  ['P(x) &', 'a name or a formula'],
  ['P Q', 'a connective'],
])('%s lacks %s', (text, message) => {
  expect(() => readExpression(text)).toThrow(message);
});
