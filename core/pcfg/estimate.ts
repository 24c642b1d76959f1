import { InputError } from '../errors.ts';
import type { Tree } from '../tree/tree.ts';
import { Annotator, shapeOf } from './annotate.ts';
import type { Category, CountedRule, Training, TreebankGrammar } from './treebank-grammar.ts';

/** Stands above the roots of a treebank whose trees do not all have the same one. */
const HIDDEN_START: Category = { name: '@start@', label: null };

type RightSide = readonly Category[] | string;

/** A trie over a category's right sides. A word is one key. */
interface Tally {
  count: number;
  next?: Map<Category | string, Tally>;
}

interface Expansions extends Tally {
  readonly rules: { rhs: RightSide; tally: Tally }[];
}

function follow(tally: Tally, key: Category | string): Tally {
  let next = (tally.next ??= new Map()).get(key);
  if (!next) tally.next.set(key, (next = { count: 0, next: undefined }));
  return next;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Most frequent first: the same order whatever that of the trees. */
function rulesOf(lhs: Category, { count: total, rules }: Expansions): CountedRule[] {
  return rules
    .map(({ rhs, tally: { count } }) => ({ ...shapeOf(lhs, rhs), count, probability: count / total }))
    .map((rule) => ({ rule, text: rule.rhs.join(' ') }))
    .sort((a, b) => b.rule.count - a.rule.count || compareText(a.text, b.text))
    .map(({ rule }) => rule);
}

/** The relative-frequency PCFG of a treebank under a model. Reads the trees once, and keeps none. */
export function estimateGrammar(trees: Iterable<Tree>, training: Training): TreebankGrammar {
  const annotator = new Annotator(training);
  const expansions = new Map<Category, Expansions>();

  function count(lhs: Category, rhs: RightSide): void {
    let all = expansions.get(lhs);
    if (!all) expansions.set(lhs, (all = { count: 0, rules: [] }));
    all.count++;
    const tally = typeof rhs === 'string' ? follow(all, rhs) : rhs.reduce<Tally>(follow, all);
    if (tally.count++ === 0) all.rules.push({ rhs, tally });
  }

  for (const tree of trees) {
    const root = annotator.visitRules(tree, count);
    if (root) count(HIDDEN_START, [root]);
  }
  const roots = expansions.get(HIDDEN_START)?.rules;
  if (!roots) throw new InputError('the corpus has no tree with a word in it to estimate from');
  const start = roots.length > 1 ? HIDDEN_START : (roots[0].rhs[0] as Category);
  if (start !== HIDDEN_START) expansions.delete(HIDDEN_START);

  const categories = [...expansions.keys()].sort((a, b) => compareText(a.name, b.name));
  const rules = categories.flatMap((lhs) => rulesOf(lhs, expansions.get(lhs)!));
  return {
    kind: 'treebank',
    training,
    start: start.name,
    categories: categories.map(({ name, label }) => ({ name, label })),
    rules: [...rules.filter((rule) => !rule.lexical), ...rules.filter((rule) => rule.lexical)],
  };
}
