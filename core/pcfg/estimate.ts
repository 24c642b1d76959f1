import { InputError } from '../errors.ts';
import type { Tree } from '../tree/tree.ts';
import { type Annotated, Annotator, type RuleVisitor, shapeOf } from './annotate.ts';
import { hasPennTags } from './penn-words.ts';
import type { Category, CountedRule, Training, TreebankGrammar } from './treebank-grammar.ts';

/** Stands above the roots of a treebank whose trees do not all have the same one. */
const HIDDEN_START: Category = { name: '@start@', label: null };

/** The tag set is judged by this many trees. */
const SAMPLE = 1000;
/** Fewer trees than this are not annotated: nearly every category would be rare. */
const FEWEST_TREES = 100;
/** With `annotations`, a category seen less often than this forgets its farthest ancestor, or its farthest sister. */
const FREQUENT_PHRASE = 100;
const FREQUENT_PREFIX = 20;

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

/** Visits every rule of the trees, and yields each tree's root. */
function* readOnce(
  trees: Iterable<Tree>,
  training: Training,
  visit: RuleVisitor,
): Generator<Category | null> {
  const annotator = new Annotator(training);
  for (const tree of trees) yield annotator.visitRules(tree, visit);
}

/** The same, after a first pass that finds the categories frequent enough to keep all their context. */
function* readTwice(trees: Iterable<Tree>, training: Training, visit: RuleVisitor): Generator<Category> {
  const full = new Annotator(training);
  const prepared: Tree[] = [];
  const counts = new Map<Annotated, number>();
  for (const tree of trees) {
    const top = full.prepare(tree);
    if (!top) continue;
    prepared.push(top);
    full.visitPrepared(top, (lhs) => {
      for (let at: Annotated | undefined = lhs; at; at = at.coarser)
        counts.set(at, (counts.get(at) ?? 0) + 1);
    });
  }
  const frequent = [...counts.keys()].filter(
    (category) => counts.get(category)! >= (category.label === null ? FREQUENT_PREFIX : FREQUENT_PHRASE),
  );
  const annotator = new Annotator(training, frequent);
  for (const top of prepared) yield annotator.visitPrepared(top, visit);
}

/** The first trees, and all of them, from one reading. */
function peek(trees: Iterable<Tree>): { sample: Tree[]; all: Iterable<Tree> } {
  const rest = Iterator.from(trees);
  const sample: Tree[] = [];
  for (let next; sample.length < SAMPLE && !(next = rest.next()).done;) sample.push(next.value);
  return { sample, all: [sample, rest].values().flatMap((part) => part) };
}

/** The relative-frequency PCFG of a treebank under a model. Reads the trees once, and keeps them only to annotate. */
export function estimateGrammar(trees: Iterable<Tree>, asked: Training): TreebankGrammar {
  const { sample, all } = peek(trees);
  const { annotations, ...unannotated } = asked;
  const applies =
    annotations === true && asked.model !== 'plain' && sample.length >= FEWEST_TREES && hasPennTags(sample);
  const training = annotations && !applies ? unannotated : asked;
  const expansions = new Map<Category, Expansions>();

  function count(lhs: Category, rhs: RightSide): void {
    let all = expansions.get(lhs);
    if (!all) expansions.set(lhs, (all = { count: 0, next: undefined, rules: [] }));
    all.count++;
    let tally: Tally = all;
    if (typeof rhs === 'string') tally = follow(all, rhs);
    else for (const category of rhs) tally = follow(tally, category);
    if (tally.count++ === 0) all.rules.push({ rhs, tally });
  }

  for (const root of (applies ? readTwice : readOnce)(all, training, count)) {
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
