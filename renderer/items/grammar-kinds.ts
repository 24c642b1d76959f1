import { isNotation } from '../../core/unification/unification-grammar.ts';
import type { GrammarItem } from '../../main/api/items.ts';

type Kind = GrammarItem['grammarKind'];

export const KIND_NAMES: Record<Kind, string> = {
  treebank: 'Treebank grammar',
  cfg: 'Context-free',
  lpcfg: 'Lexicalized',
  fcfg: 'NLTK features',
  patr: 'PATR-II',
  lfg: 'LFG',
  ifg: 'Interaction-free',
  tdl: 'Typed (TDL)',
};

/** Whether a grammar, or the one behind a run, is a unification grammar, typed or not. */
export function hasFeatures({ grammarKind }: { grammarKind: Kind }): boolean {
  return grammarKind === 'tdl' || isNotation(grammarKind);
}
