import type { Diagnosis } from '../../core/grammar/parser.ts';

/** A diagnosis as `jsonl` has it. Tokens are numbered from 1, and a lattice has states in their place. */
export function diagnosisRecord({ unknown, stuck, fragments }: Diagnosis, inLattice: boolean): object {
  const placed = ({ position, ...rest }: { position: number }): object =>
    inLattice ? { state: position, ...rest } : { position: position + 1, ...rest };
  return {
    unknown: unknown.map(placed),
    stuck: stuck && placed(stuck),
    fragments: fragments.map(({ label, start, end, tree }) => ({
      label,
      ...(inLattice ? { from: start, to: end } : { first: start + 1, last: end }),
      tree,
    })),
  };
}
