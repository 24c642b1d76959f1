/** What decisions about a sentence come to, when they are made and under a later grammar. */
import type { Parse } from '../../grammar/parser.ts';
import { fromBrackets, toBrackets } from '../../tree/brackets.ts';
import { type Keep, stripTree } from '../../tree/strip.ts';
import { EMPTY_TAG, ROOT_LABELS, type Tree } from '../../tree/tree.ts';
import type { Chooser, Decision } from '../discriminant.ts';
import { decisionsFrom, discriminantsOf } from '../from-gold.ts';
import { wordsOver } from '../wording.ts';

/** `corrected` is a parse other than the grammar's best. */
export const VERDICTS = ['accepted', 'corrected', 'rejected'] as const;

export interface Choice {
  readonly verdict: (typeof VERDICTS)[number];
  readonly decisions: readonly Decision[];
  /** How many parses they left. */
  readonly remaining: string;
  /** Of the best of those. Null when the sentence was rejected. */
  readonly tree: string | null;
  readonly derivation: string | null;
  readonly features: string | null;
}

export function rejection(chooser: Chooser, decisions: readonly Decision[]): Choice {
  const { count } = chooser.remaining(decisions);
  return { verdict: 'rejected', decisions, remaining: count, tree: null, derivation: null, features: null };
}

/** Takes the best parse that the decisions leave. Undefined if they leave none. */
export function acceptance(chooser: Chooser, decisions: readonly Decision[]): Choice | undefined {
  const { count, best } = chooser.remaining(decisions);
  if (!best) return undefined;
  const fieldsOf = ({ tree, derivation, features, heads }: Parse): string =>
    JSON.stringify([tree, derivation, features, heads]);
  const isBest = decisions.length === 0 || fieldsOf(best) === fieldsOf(chooser.remaining([]).best!);
  const { tree, derivation = null, features = null } = best;
  return {
    verdict: isBest ? 'accepted' : 'corrected',
    decisions,
    remaining: count,
    tree,
    derivation,
    features,
  };
}

/** A treebank's tree as it is and as stripped, each with or without a wrapper as the grammar's `parse` is. */
export function spellingsOf(tree: Tree, parse: Tree, keep?: Keep): Tree[] {
  const isWrapped = ({ label, children }: Tree): boolean =>
    ROOT_LABELS.has(label) && children.every((child) => typeof child !== 'string');
  const spellings = [tree, stripTree(tree, keep) ?? tree].map((each) => {
    const children = isWrapped(each) ? each.children : [each];
    if (isWrapped(parse)) return { label: parse.label, children };
    return children.length === 1 ? (children[0] as Tree) : each;
  });
  const distinct = new Map(spellings.map((each) => [toBrackets(each), each]));
  return [...distinct].flatMap(([text, each]) => (text.includes(`(${EMPTY_TAG} `) ? [] : each));
}

function shapeOf(tree: Tree): string {
  return JSON.stringify(discriminantsOf(tree));
}

/** Whether a parse with this tree agrees with the decisions. */
function holds(chooser: Chooser, decisions: readonly Decision[], tree: Tree): boolean {
  const given = [...decisions, ...discriminantsOf(tree).map((each) => ({ ...each, accept: true }))];
  const narrowed: Chooser = {
    remaining: (more) => chooser.remaining([...given, ...more]),
    likeliest: (more, most) => chooser.likeliest([...given, ...more], most),
    candidates: (more, most) => chooser.candidates([...given, ...more], most),
  };
  const { best } = narrowed.remaining(decisionsFrom(tree, narrowed));
  return best !== null && shapeOf(fromBrackets(best.tree)) === shapeOf(tree);
}

/** Accepts the parse that has the gold tree, or rejects the sentence if none has. */
export function choiceFromGold(chooser: Chooser, gold: Tree, keep?: Keep): Choice {
  const { best } = chooser.remaining([]);
  const spellings = best ? spellingsOf(gold, fromBrackets(best.tree), keep) : [];
  const tree = spellings.find((each) => holds(chooser, [], each));
  return (tree && acceptance(chooser, decisionsFrom(tree, chooser))) ?? rejection(chooser, []);
}

/** In order of how much they ask of the user. `gained` is a rejected sentence that has more parses than it had. */
export const OUTCOMES = ['unfit', 'changed', 'several', 'gained', 'kept'] as const;

export interface Replayed {
  readonly outcome: (typeof OUTCOMES)[number];
  readonly remaining: string;
  /** For `unfit`: the first decision that fails, in words. */
  readonly reason?: string;
}

/** As in `accept NP over “the man”`. */
function decisionText({ accept, kind, name, ...span }: Decision, tokens: readonly string[]): string {
  const words = wordsOver(tokens, span);
  return `${accept ? 'accept' : 'reject'} ${kind === 'bracket' ? 'a bracket' : name} over “${words}”`;
}

/** The decisions as a whole leave no parse. */
function whyUnfit(chooser: Chooser, decisions: readonly Decision[], tokens: readonly string[]): string {
  let [fitting, failing] = [-1, decisions.length];
  while (failing - fitting > 1) {
    const middle = (fitting + failing) >> 1;
    if (chooser.remaining(decisions.slice(0, middle)).best) fitting = middle;
    else failing = middle;
  }
  if (failing === 0) return 'the sentence has no parse';
  return `decision ${failing}: ${decisionText(decisions[failing - 1], tokens)}`;
}

export function replay(chooser: Chooser, choice: Choice, tokens: readonly string[]): Replayed {
  const { count: remaining, best } = chooser.remaining(choice.decisions);
  const hasMore = Number(remaining) > Number(choice.remaining);
  if (choice.tree === null) return { outcome: hasMore ? 'gained' : 'kept', remaining };
  if (!best) return { outcome: 'unfit', remaining, reason: whyUnfit(chooser, choice.decisions, tokens) };
  if (best.tree !== choice.tree && !holds(chooser, choice.decisions, fromBrackets(choice.tree)))
    return { outcome: 'changed', remaining };
  return { outcome: hasMore ? 'several' : 'kept', remaining };
}
