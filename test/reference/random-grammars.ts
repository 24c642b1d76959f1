import fc from 'fast-check';

const word = fc.constantFrom('x', 'y');
const symbol = fc.oneof(
  fc.constantFrom('S', 'A', 'B'),
  word.map((text) => ({ word: text })),
);
const rule = fc.record({
  lhs: fc.constantFrom('S', 'A', 'B'),
  rhs: fc.array(symbol, { maxLength: 3 }),
  weight: fc.integer({ min: 1, max: 9 }),
});

/** Small PCFGs over x and y, with any of the awkward kinds of rule. Some mass is held back, so that all sums settle fast. */
export const randomPcfgs = fc
  .uniqueArray(rule, {
    minLength: 6,
    maxLength: 14,
    size: 'max',
    selector: ({ lhs, rhs }) => JSON.stringify([lhs, rhs]),
  })
  .map((rules) => {
    const total = (lhs) => rules.reduce((sum, other) => sum + (other.lhs === lhs ? other.weight : 0), 0);
    const productions = rules.map(({ lhs, rhs, weight }) => ({
      lhs,
      rhs,
      probability: (0.9 * weight) / total(lhs),
    }));
    return { start: 'S', productions };
  });

export const sentences = (maxLength) =>
  fc.array(fc.array(word, { maxLength }), { minLength: 4, maxLength: 4 });
