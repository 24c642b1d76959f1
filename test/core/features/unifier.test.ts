import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equivalent, hashOf } from '../../../core/features/compare.ts';
import { toNode, toStructure } from '../../../core/features/convert.ts';
import { Unifier } from '../../../core/features/unifier.ts';
import { unifyStructures } from '../../../core/features/unify.ts';
import { canonical, naiveSubsumes, naiveUnify } from '../../reference/naive-unifier.ts';
import { randomStructures } from '../../reference/random-features.ts';

const unify = (a, b) => a && b && unifyStructures(a, b).result;
const text = (structure) => structure && canonical(structure);

function forAll(check) {
  const property = fc.property(
    randomStructures,
    randomStructures,
    randomStructures,
    (a, b, c) => void check(a, b, c),
  );
  fc.assert(property, { seed: 1991, numRuns: 1000 });
}

describe('on random structures with reentrancy, cycles, choices and negation', () => {
  test('unification agrees with union-find', () => {
    const outcomes = { unified: 0, clashed: 0 };
    forAll((a, b) => {
      const { result, clash } = unifyStructures(a, b);
      expect(text(result)).toBe(text(naiveUnify(a, b)));
      expect(clash === null).toBe(result !== null);
      outcomes[result ? 'unified' : 'clashed']++;
    });
    expect(Math.min(outcomes.unified, outcomes.clashed)).toBeGreaterThan(100);
  });

  test('unification is commutative, associative and idempotent', () =>
    forAll((a, b, c) => {
      expect(text(unify(a, b))).toBe(text(unify(b, a)));
      expect(text(unify(unify(a, b), c))).toBe(text(unify(a, unify(b, c))));
      expect(text(unify(a, a))).toBe(text(a));
    }));

  test('one structure subsumes another just when unifying them gives the other', () =>
    forAll((a, b) => {
      for (const other of [b, unify(a, b) ?? a]) {
        const { result, aSubsumesB, bSubsumesA } = unifyStructures(a, other);
        expect([aSubsumesB, bSubsumesA]).toEqual([naiveSubsumes(a, other), naiveSubsumes(other, a)]);
        expect([aSubsumesB, bSubsumesA]).toEqual([text(result) === text(other), text(result) === text(a)]);
        expect(aSubsumesB || other === b).toBe(true);
      }
    }));

  test('structures are equivalent, and hash alike, when each subsumes the other', () =>
    forAll((a, b) => {
      const { vocabulary } = new Unifier();
      const both = naiveUnify(a, b) ?? b;
      const [left, right] = [a, both].map((structure) => toNode(structure, vocabulary));
      const isSame = naiveSubsumes(a, both) && naiveSubsumes(both, a);
      expect(equivalent(left, right)).toBe(isSame);
      if (isSame) expect(hashOf(left)).toBe(hashOf(right));
    }));

  test.each([true, false])(
    'a unification, failed or not, leaves its inputs usable (reusable: %s)',
    (reusable) =>
      forAll((...structures) => {
        const unifier = new Unifier();
        const nodes = structures.map((structure) => toNode(structure, unifier.vocabulary, reusable));
        const read = (node) => node && text(toStructure(node, unifier.vocabulary));
        const results = [0, 1, 2].map((at) => {
          unifier.reset();
          return unifier.unify(nodes[at], nodes[(at + 1) % 3]) ? unifier.copy(nodes[at], false) : null;
        });
        expect(results.map(read)).toEqual(
          [0, 1, 2].map((at) => text(naiveUnify(structures[at], structures[(at + 1) % 3]))),
        );
        expect(nodes.map(read)).toEqual(structures.map(text));
      }),
  );
});

describe('a list of 200,000 cells', () => {
  const LENGTH = 200_000;
  const list = (last) => ({
    nodes: [
      ...Array.from({ length: LENGTH }, (_, at) => ({ kind: 'complex', arcs: [['rest', at + 1]] })),
      last,
    ],
    root: 0,
  });
  const ending = (value) => list({ kind: 'atom', value });

  test('is unified, compared and copied', () => {
    const { result, aSubsumesB, bSubsumesA } = unifyStructures(
      list({ kind: 'complex', arcs: [] }),
      ending('nil'),
    );
    expect([result.nodes.length, result.nodes.at(-1).value, aSubsumesB, bSubsumesA]).toEqual([
      LENGTH + 1,
      'nil',
      true,
      false,
    ]);
  });

  test('clashes at its end', () => {
    const { path, left, right } = unifyStructures(ending('a'), ending('b')).clash;
    expect([path.length, left, right]).toEqual([LENGTH, 'a', 'b']);
  });

  test('folds into a cycle of one cell', () => {
    const loop = { nodes: [{ kind: 'complex', arcs: [['rest', 0]] }], root: 0 };
    expect(unify(list({ kind: 'complex', arcs: [] }), loop)).toEqual(loop);
  });
});
