import { expect, test } from 'vitest';
import { alignedLines, tableLine } from '../../../main/output/table.ts';

test('columns align by width on the screen, where 猫 takes two places and a combining accent none', () => {
  const rows = [
    ['猫', '1'],
    ['e\u0301', '200'],
    ['cats', '30'],
  ];
  expect([...alignedLines(rows, [false, true])]).toEqual(['猫      1\n', 'e\u0301     200\n', 'cats   30\n']);
});

test('corpus text cannot break a row or command the terminal', () => {
  expect(tableLine(['a\nb\x1b[2J'], [{ width: 0, right: false }])).toBe('a b\uFFFD[2J\n');
});

test('the columns after a cell that overflows return to their places', () => {
  const slots = [2, 6].map((width) => ({ width, right: true }));
  expect(tableLine(['1234', 'x'], slots)).toHaveLength(tableLine(['1', 'x'], slots).length);
});
