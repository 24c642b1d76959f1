import type { Parse, Parser, RuleUse, Sentence } from '../grammar/parser.ts';
import { ruleKey } from '../grammar/rule.ts';
import { sameText } from '../text/accents.ts';
import { fromBrackets, toBrackets } from '../tree/brackets.ts';
import { ROOT_LABELS, type Tree } from '../tree/tree.ts';

const FIRST_LISTED = 10;
const MOST_LISTED = 1000;

/** How a gold tree fares under a grammar. */
export interface GoldStanding {
  /** With the root that the grammar's trees have. */
  readonly gold: string;
  readonly best: Parse | null;
  /** Counted from 1. Null if it is not among the parses that were listed. */
  readonly rank: number | null;
  /** It is none of so many best parses, and there are more. */
  readonly beyond: number | null;
  /** Null without probabilities, or if the grammar cannot build it. */
  readonly logProb: number | null;
  /** Its probability given the sentence. */
  readonly share: number | null;
  /** The rules that the grammar lacks for it, once each. */
  readonly missing: readonly RuleUse[];
}

function unwrapped(tree: Tree): Tree {
  const [only] = tree.children;
  return ROOT_LABELS.has(tree.label) && tree.children.length === 1 && typeof only !== 'string' ? only : tree;
}

function rootedAs(model: Tree, tree: Tree): Tree {
  const bare = unwrapped(tree);
  if (!ROOT_LABELS.has(model.label)) return bare;
  return { label: model.label, children: ROOT_LABELS.has(bare.label) ? bare.children : [bare] };
}

/** `tree` is stripped as the grammar's own trees are. */
export function goldStanding(parser: Parser, sentence: Sentence, tree: Tree): GoldStanding {
  const analysis = parser.parse(sentence, { best: FIRST_LISTED });
  const best = analysis.parses.at(0) ?? null;
  const rooted = best ? rootedAs(fromBrackets(best.tree), tree) : tree;
  const gold = toBrackets(rooted);
  const uses = parser.explain(best ? rooted : unwrapped(tree), sentence.tags !== undefined);
  const lacking = uses.filter(({ logProb }) => logProb === null);
  const missing = Array.from(Map.groupBy(lacking, ruleKey).values(), ([first]) => first);

  const isGold = (parse: Parse): boolean => sameText(parse.tree, gold);
  const listsMore =
    missing.length === 0 && analysis.parses.length === FIRST_LISTED && !analysis.parses.some(isGold);
  const { parses } = listsMore ? parser.parse(sentence, { best: MOST_LISTED, bestOnly: true }) : analysis;
  const index = parses.findIndex(isGold);
  if (index < 0 && missing.length > 0)
    return { gold, best, rank: null, beyond: null, logProb: null, share: null, missing };

  const beyond = index < 0 && parses.length === MOST_LISTED ? MOST_LISTED : null;
  const product = uses.reduce((sum, { logProb }) => sum + (logProb ?? 0), 0);
  const isScored = beyond !== null && best?.logProb !== undefined;
  const logProb = index >= 0 ? (parses[index].logProb ?? null) : isScored ? product : null;
  const share =
    logProb === null || analysis.logProb === undefined
      ? null
      : Math.min(1, Math.exp(logProb - analysis.logProb));
  return { gold, best, rank: index < 0 ? null : index + 1, beyond, logProb, share, missing: [] };
}

/** One sentence on where the gold tree stands. */
export function standingText({ rank, beyond, missing, best }: GoldStanding): string {
  if (rank === 1) return 'The gold tree is the best parse.';
  if (rank !== null) return `The gold tree ranks ${rank.toLocaleString('en')} among the parses.`;
  if (beyond !== null) return `The gold tree ranks beyond ${beyond.toLocaleString('en')}.`;
  if (missing.length > 0)
    return `The grammar lacks ${missing.length === 1 ? 'a rule' : `${missing.length} rules`} for the gold tree.`;
  return best ? 'The gold tree is none of the parses that the parser finds.' : 'The sentence has no parse.';
}
