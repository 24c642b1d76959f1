import type { Parse } from '../../../core/grammar/parser.ts';
import { compareMrs, type MrsDifference } from '../../../core/mrs/differences.ts';
import { readMrs } from '../../../core/mrs/read.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { differingNodes } from '../../tree/differences.ts';
import { outlineOf } from '../../tree/outline.ts';

export type TypedParse = Parse & Required<Pick<Parse, 'derivation'>>;

/** Aligning takes time, so later parses are told from the first only by their trees. */
const MOST_ALIGNED = 40;

export const isTypedParse = (parse: Parse): parse is TypedParse => parse.derivation !== undefined;

function shortText({ kind, subject, a, b }: MrsDifference): string {
  if (kind !== 'predication' && kind !== 'constraint') return subject;
  const text = `${b === null ? '−' : '+'}${(b ?? a ?? '').replace(/^\w+:/, '')}`;
  return kind === 'predication' ? text.replace(/\(.*/s, '') : text;
}

/** For each parse after the first, in short, how its MRS differs from the first's, or else how its rules do. */
export function meaningChanges(parses: readonly TypedParse[]): (string | null)[] {
  const [first] = parses;
  const meaning = first.mrs === undefined ? undefined : readMrs(first.mrs);
  return parses.map(({ mrs, derivation }, index) => {
    if (index === 0 || index >= MOST_ALIGNED) return null;
    const differences =
      meaning && mrs !== undefined ? compareMrs(meaning, readMrs(mrs)).differences : undefined;
    if (differences?.length) {
      const more = differences.length > 1 ? ` and ${differences.length - 1} more` : '';
      return `MRS: ${shortText(differences[0])}${more}`;
    }
    const [own, other] = [derivation, first.derivation].map((tree) => outlineOf(fromBrackets(tree)));
    const rule = differingNodes(own, other).at(0)?.text ?? 'other rules';
    return differences ? `Same MRS, by ${rule}` : `By ${rule}`;
  });
}
