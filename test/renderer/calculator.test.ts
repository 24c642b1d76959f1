import { expect, test } from 'vitest';
import { unifyStructures } from '../../core/features/unify.ts';
import { describeUnification, EXAMPLES, offsetOf, readOperand } from '../../renderer/views/lab/calculator.ts';

test.each([
  ['Adding up', 'neither subsumes'],
  ['A clash', '⟨AGR NUM⟩ is pl in A but sg in B'],
  ['A shared value', 'neither subsumes'],
  ['Equal is not shared', 'A subsumes B'],
  ['Starting a gap', 'neither subsumes'],
  ['Filling a gap', 'neither subsumes'],
  ['Filling it wrongly', '⟨DTR GAP HEAD⟩ is prep in A but noun in B'],
  ['A cycle', 'neither subsumes'],
])('in the example "%s", %s', (title, verdict) => {
  const { a, b } = EXAMPLES.find((example) => example.title === title)!;
  const unified = unifyStructures(readOperand(a).structure!, readOperand(b).structure!);
  expect(describeUnification(unified)).toContain(verdict);
});

test('an error on a later line leads to its character', () => {
  const text = '[A=b,\n C=]';
  expect(offsetOf(text, readOperand(text).problem!)).toBe(text.indexOf(']'));
});
