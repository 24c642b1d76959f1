import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BOTTOM, Hierarchy } from '../../../core/typed/hierarchy.ts';

/** Each type's parents come before it. Over 32 types need more than one word of bits. */
const hierarchies = fc
  .array(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), { maxLength: 45, size: 'max' })
  .map((picks) => [[], ...picks.map((each, at) => [...new Set(each.map((pick) => pick % (at + 1)))])]);

test('types meet in the one type that has just their common subtypes below it', () => {
  const property = fc.property(hierarchies, (parents) => {
    const types = [...parents.keys()];
    const hierarchy = new Hierarchy(
      types.map((type) => `t${type}`),
      parents,
    );
    const above = [];
    for (const type of types)
      above.push(new Set([type, ...parents[type].flatMap((each) => [...above[each]])]));
    const typeOf = new Map(types.map((a) => [types.filter((each) => above[each].has(a)).join(), a]));
    for (const a of types) {
      for (const b of types) {
        const c = (a * 7 + b) % types.length;
        for (const all of [
          [a, b],
          [a, b, c],
        ]) {
          const met = all.reduce((x, y) => (x === BOTTOM ? x : hierarchy.meet(x, y)));
          const common = types.filter((each) => all.every((type) => above[each].has(type))).join();
          const below = met === BOTTOM ? '' : types.filter((each) => hierarchy.subsumes(met, each)).join();
          if (!typeOf.has(common)) typeOf.set(common, met);
          if (below !== common || typeOf.get(common) !== met) return false;
        }
      }
    }
    return true;
  });
  expect(fc.check(property, { seed: 7, numRuns: 40 }).counterexample).toBeNull();
});
