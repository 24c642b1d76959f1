import { expect, test } from 'vitest';
import { log10OfCount } from '../../../core/forest/count-text.ts';
import * as numbers from '../../../main/output/numbers.ts';

test.each([
  ['0', '0'],
  ['20412', '20,412'],
  ['680425371729975800390', '6.8×10^20'],
  ['9.990000e+400', '1.0×10^401'],
  [`31${'0'.repeat(499)}`, '3.1×10^500'],
])('a count is shown by its digits or its size (%#)', (count, shown) => {
  expect(numbers.showCount(count)).toBe(shown);
});

test('the logarithm of a count beyond the range of a double is finite', () => {
  expect(log10OfCount('2.000000e+400')).toBeCloseTo(400 + Math.log10(2), 9);
  expect(log10OfCount(String(2n ** 2000n))).toBeCloseTo(2000 * Math.log10(2), 9);
});

test('a count of no parses has no logarithm', () => {
  expect(['0', undefined, '1'].map(log10OfCount)).toEqual([null, null, 0]);
});

test('2^entropy does not overflow', () => {
  expect(numbers.effectiveParses(3)).toBe(8);
  expect(String(2n ** 2000n)).toMatch(/^1148130\d{596}$/);
  expect(numbers.effectiveParses(2000)).toBe('1.148131e+602');
});

test('a small share is not shown as zero', () => {
  expect([0.7, 0.0002, 1e-30].map(numbers.showShare)).toEqual(['70.0%', '0.020%', '<0.001%']);
});
