import { expect, test } from 'vitest';
import { formatCount, formatPercent, formatProbability } from '../../renderer/numbers.ts';

test.each([
  ['0', '0'],
  ['20412', '20,412'],
  [2.44, '2.4'],
  ['1234567890', '1.2 × 10⁹'],
  ['3.14e58', '3.1 × 10⁵⁸'],
  [3.14e58, '3.1 × 10⁵⁸'],
  ['9.97e+20', '1.0 × 10²¹'],
  ['2.5e+700', '2.5 × 10⁷⁰⁰'],
  ['71' + '0'.repeat(400), '7.1 × 10⁴⁰¹'],
])('the count %s reads as %s', (count, text) => {
  expect(formatCount(count)).toBe(text);
});

test.each([
  [0, '1'],
  [Math.log(0.25), '0.25'],
  [Math.log(4.2e-41), '4.2 × 10⁻⁴¹'],
  [Math.log(3) - 1000 * Math.LN10, '3.0 × 10⁻¹⁰⁰⁰'],
  [-Infinity, '0'],
])('the log probability %s reads as %s', (logProb, text) => {
  expect(formatProbability(logProb)).toBe(text);
});

test('only nothing reads as 0%, and only the whole as 100%', () => {
  expect([0, 1e-5, 0.415, 0.9996, 1].map(formatPercent)).toEqual(['0%', '<0.1%', '41.5%', '>99.9%', '100%']);
});
