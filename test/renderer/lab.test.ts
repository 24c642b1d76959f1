import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { CSV_BOM, csvLine } from '../../main/output/csv.ts';
import { partialOutline } from '../../renderer/views/lab/partial-outline.ts';
import { tableCsv } from '../../renderer/views/lab/table-csv.ts';

test('the Lab writes CSV as the command line does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'-1e.=+@\' ",;\n→'), maxLength: 5 });
  const cell = fc.oneof(text, fc.integer(), fc.constant(null));
  fc.assert(
    fc.property(cell, cell, (a, b) => {
      const expected = CSV_BOM + csvLine(['a', 'b']) + csvLine([a, b]);
      expect(tableCsv({ columns: ['a', 'b'], rows: [{ b, a }] })).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});

test('the marks under unexpanded nodes do not shift the places of later nodes', () => {
  const { outline, ids } = partialOutline(fromBrackets('(S (NP) (VP (V go) (PP)))'), '?');
  expect(outline.map(({ text }) => text).join(' ')).toBe('S NP ? VP V go PP ?');
  expect(ids.map((id) => outline[id].text).join(' ')).toBe('S NP VP V go PP');
});
