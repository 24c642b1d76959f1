import { expect, test } from 'vitest';
import { checkHeadTable, rangeOf } from '../../../renderer/tree/head-table-text.ts';

test('an error in a head table selects the text from the wrong word on', () => {
  const text = '# mine\nVP left VBD\nNP sideways NN\nS left VP';
  expect(text.slice(...rangeOf(text, checkHeadTable(text).problem))).toBe('sideways NN');
});
