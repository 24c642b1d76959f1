import type { Parse } from '../../../core/grammar/parser.ts';
import { sameMrs } from '../../../core/mrs/compare.ts';
import { compareMrs, type MrsDifference } from '../../../core/mrs/differences.ts';
import { readMrs } from '../../../core/mrs/read.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { differingNodes } from '../../tree/differences.ts';
import { outlineOf } from '../../tree/outline.ts';

export type TypedParse = Parse & Required<Pick<Parse, 'derivation'>>;

/** Aligning takes time, so later parses are told from the first only by their trees. */
const MOST_ALIGNED = 20;

export const isTypedParse = (parse: Parse): parse is TypedParse => parse.derivation !== undefined;

/** The one that says most about the second MRS, and how many others there are. */
function shortText(differences: readonly MrsDifference[]): string {
  const { kind, subject, a, b } =
    differences.find((each) => each.kind === 'predication' && each.b) ?? differences[0];
  const signed = `${b === null ? '−' : '+'}${(b ?? a ?? '').replace(/^\w+:|\(.*/gs, '')}`;
  const first = kind === 'predication' || kind === 'constraint' ? signed : `${subject} = ${b ?? 'none'}`;
  return differences.length > 1 ? `${first}, and ${differences.length - 1} more` : first;
}

/** For each parse after the first: the earlier one whose MRS it has, or else how its MRS differs from the first's. */
export function meaningChanges(parses: readonly TypedParse[]): (string | null)[] {
  const meanings = parses
    .slice(0, MOST_ALIGNED)
    .map(({ mrs }) => (mrs === undefined ? undefined : readMrs(mrs)));
  const ruleOf = (...pair: TypedParse[]): string => {
    const [own, other] = pair.map(({ derivation }) => outlineOf(fromBrackets(derivation)));
    return differingNodes(own, other).at(0)?.text ?? 'other rules';
  };
  return parses.map((parse, index) => {
    if (index === 0 || index >= MOST_ALIGNED) return null;
    const [first, own] = [meanings[0], meanings[index]];
    if (!first || !own) return `By ${ruleOf(parse, parses[0])}`;
    const twin = meanings.findIndex((other) => other && sameMrs(other, own));
    return twin < index
      ? `The MRS of parse ${twin + 1}, by ${ruleOf(parse, parses[twin])}`
      : shortText(compareMrs(first, own).differences);
  });
}
