import type { Conventions } from '../evaluation/conventions.ts';
import {
  ANY_PHRASE,
  type HeadRule,
  type HeadTable,
  readHeadTable,
  writeHeadTable,
} from '../tree/head-table.ts';
import { foldTree, type Tree } from '../tree/tree.ts';
import { type Expansion, type Expansions, expansionsOf, totalCount } from './expansions.ts';
import { type Language, PENN_ENGLISH } from './language.ts';
import { learnRules, usualSide } from './learn-rules.ts';
import { conjunctionsOf, likelyHeads } from './likely-heads.ts';

const HEAD_MARKS = ['HD', 'hd', 'Head', 'head', 'HEAD', 'H'];
/** What stands in where a phrase has no head: in NEGRA, TIGER and TüBa, then in Alpino and Lassy. */
const NEXT_BEST_MARKS = 'PH AC CJ KONJ NK cmp rhd whd nucl cnj'.split(' ');
/** Marks count if this share of the branching phrases has one. */
const MARKED_SHARE = 0.25;
/** Collins's table fits if its rules name a daughter in this share of them. */
const FITTING_SHARE = 0.9;
const FEWEST_TO_INDUCE = 20;

function branching(expansions: readonly Expansion[]): Expansion[] {
  return expansions.filter(({ daughters }) => daughters.length > 1);
}

function marksIn(trees: readonly Tree[]): string[] {
  const labels = new Set<string>();
  for (const tree of trees) {
    foldTree<void>(
      tree,
      () => {},
      ({ label }) => void labels.add(label),
    );
  }
  const seen = new Set([...labels].flatMap((label) => label.split(/[-=]/).slice(1)));
  const marks = HEAD_MARKS.filter((mark) => seen.has(mark));
  return marks.length === 0 ? [] : [...marks, ...NEXT_BEST_MARKS.filter((mark) => seen.has(mark))];
}

/** How many branching phrases have a daughter that their rules name. */
function covered(expansions: Expansions, table: HeadTable): number {
  const fitting = [...expansions].flatMap(([parent, own]) =>
    branching(own).filter(({ daughters }) =>
      table.rules
        .get(parent)
        ?.some(({ labels }) => labels.length === 0 || daughters.some(({ label }) => labels.includes(label))),
    ),
  );
  return totalCount(fitting);
}

/** White space parts the fields of a rule. */
function canBeWritten(label: string): boolean {
  return /^\S+$/.test(label);
}

function induceTable(expansions: Expansions, { punctuation }: Conventions, marks: string[]): HeadTable {
  const conjunctions = marks.length > 0 ? [] : conjunctionsOf(expansions);
  const examples = likelyHeads(expansions, conjunctions);
  const rules = new Map<string, HeadRule[]>();
  for (const parent of [...examples.keys()].sort()) {
    // A line that starts with one of these is no rule of this phrase.
    if (!canBeWritten(parent) || /^[#%*]/.test(parent)) continue;
    const own = examples.get(parent)!.filter(({ labels }) => labels.every(canBeWritten));
    rules.set(parent, learnRules(own));
  }
  // Without a rule the head is the first daughter that is no punctuation, which suits all but head-final languages.
  if (rules.size === 0 || usualSide([...examples.values()].flat()) === 'rightmost')
    rules.set(ANY_PHRASE, [{ search: 'rightmost', labels: [] }]);
  return { rules, conjunctions, punctuation, marks, skipped: punctuation };
}

/** The treebank's own head marks if it has them, else Collins's table if that fits, else an induced table. */
export function guessHeads(
  trees: readonly Tree[],
  conventions: Conventions,
): Pick<Language, 'heads' | 'headsFrom' | 'headSource'> {
  const found = marksIn(trees);
  const expansions = expansionsOf(trees, conventions, found);
  const phrases = branching([...expansions.values()].flat());
  const size = totalCount(phrases);
  const sample = `${trees.length.toLocaleString('en')} ${trees.length === 1 ? 'tree' : 'trees'}`;
  const written = (comment: string, marks: string[]): string =>
    `# ${comment}\n${writeHeadTable(induceTable(expansions, conventions, marks))}`;

  if (found.length > 0 && totalCount(phrases.filter(({ mark }) => mark)) >= MARKED_SHARE * size) {
    return {
      heads: written('The marks decide. The rules serve where a tree has none, as a parse does.', found),
      headsFrom: `the treebank's own head labels (${found.join(', ')}), with rules learned from them in ${sample}`,
      headSource: 'marked',
    };
  }
  const collins = (reason: string): ReturnType<typeof guessHeads> => ({
    heads: PENN_ENGLISH.heads,
    headsFrom: `Collins's table, as ${reason}`,
    headSource: 'collins',
  });
  if (covered(expansions, readHeadTable(PENN_ENGLISH.heads)) >= FITTING_SHARE * size)
    return collins('its rules fit the labels');
  if (size < FEWEST_TO_INDUCE) return collins('there are too few phrases to induce one');
  return {
    heads: written('Induced from where each label occurs. Check it before you rely on it.', []),
    headsFrom: `a table induced from ${sample}, as Collins's does not fit and no head is marked`,
    headSource: 'induced',
  };
}
