import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish, sortedIndices } from '../../core/steps.ts';

test("sorting in steps agrees with the language's stable sort", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5), { maxLength: 70, size: 'max' }), (values) => {
      const compare = (a, b) => values[a] - values[b];
      expect([...finish(sortedIndices(values.length, compare))]).toEqual([...values.keys()].sort(compare));
    }),
  );
});
