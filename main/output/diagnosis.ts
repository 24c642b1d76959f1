import { structureText } from '../../core/features/structure-text.ts';
import type { ClashSide, Diagnosis } from '../../core/grammar/parser.ts';
import type { Span } from '../../core/tree/tree.ts';

function sideRecord({ name, value, structure }: ClashSide): object {
  return { name, value, structure: structure && structureText(structure) };
}

/** A diagnosis as `jsonl` has it. Tokens are numbered from 1, and a lattice has states in their place. */
export function diagnosisRecord(
  { unknown, stuck, fragments, clashes }: Diagnosis,
  inLattice: boolean,
): object {
  const placed = ({ position, ...rest }: { position: number }): object =>
    inLattice ? { state: position, ...rest } : { position: position + 1, ...rest };
  const spanned = ({ start, end }: Span): object =>
    inLattice ? { from: start, to: end } : { first: start + 1, last: end };
  return {
    unknown: unknown.map(placed),
    stuck: stuck && placed(stuck),
    fragments: fragments.map(({ label, tree, ...span }) => ({ label, ...spanned(span), tree })),
    clashes: clashes?.map(({ message, rule, file, line, path, expected, found, ...span }) => ({
      message,
      rule,
      file,
      line,
      ...spanned(span),
      path,
      expected: sideRecord(expected),
      found: sideRecord(found),
    })),
  };
}
