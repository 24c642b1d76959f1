import type { Parse } from '../grammar/parser.ts';
import { fromBrackets } from '../tree/brackets.ts';
import type { HeadTable } from '../tree/head-table.ts';
import { governors, type HeadedTree, lexicalize } from '../tree/heads.ts';
import { foldTree, type Span, type Tree } from '../tree/tree.ts';
import { discriminantsOf } from './from-gold.ts';

/** The widest phrase that a word heads. Positions count from 0, and the sentence's head has the site −1. */
export interface Attachment extends Span {
  readonly head: number;
  readonly site: number;
  readonly isPunctuation: boolean;
}

/** Textbook grammars have tags such as `V`, `Vt`, `TV` and `N`, which a treebank's table does not know. Each heads its XP. */
function withTextbookHeads(table: HeadTable, tree: Tree): HeadTable {
  const labels = [...new Set(discriminantsOf(tree).map(({ name }) => name))];
  const rules = new Map(table.rules);
  const PATTERNS = { VP: /^(V[a-z]*|[A-Z]{1,2}V)$/, NP: /^N(|'|bar|om|oun)$/, PP: /^P(rep)?$/ };
  for (const [phrase, pattern] of Object.entries(PATTERNS)) {
    const own = table.rules.get(phrase);
    const heads = labels.filter((label) => pattern.test(label) && label !== 'SINV' && label !== 'ADV');
    if (own && heads.length > 0)
      rules.set(phrase, [{ search: phrase === 'NP' ? 'rightmost' : 'leftmost', labels: heads }, ...own]);
  }
  return { ...table, rules };
}

/** One for each word. */
export function attachmentsOf(parse: Parse, table: HeadTable): Attachment[] {
  const tree = fromBrackets(parse.tree);
  const headed = lexicalize(tree, withTextbookHeads(table, tree));
  const sites = governors(headed);
  const found: Attachment[] = [];
  let end = 0;
  foldTree<number>(
    headed,
    (word, { label }) => {
      const isPunctuation = table.punctuation.includes(label) || /^\p{P}+$/u.test(word);
      found.push({ head: end, site: sites[end] - 1, start: end, end: end + 1, isPunctuation });
      return end++;
    },
    (node, starts) => {
      const [{ headIndex }, start] = [node as HeadedTree, starts.at(0) ?? end];
      if (headIndex >= 0) found[headIndex] = { ...found[headIndex], start, end };
      return start;
    },
  );
  return found;
}

/** The phrase that changes its site between two parses, at an edge of the span or across one. */
export function movedPhrase(
  own: readonly Attachment[],
  other: readonly Attachment[],
  span: Span,
): Attachment | undefined {
  const moved = own.flatMap((here) => {
    const there = other[here.head];
    if (here.isPunctuation || here.site < 0 || there.site < 0 || here.site === there.site) return [];
    // What follows a phrase may join it in one parse only, and it is still the same phrase.
    const keepsEdges = [here, there].every(({ site, head }) =>
      site < head ? here.start === there.start : here.end === there.end,
    );
    return keepsEdges
      ? { ...here, start: Math.max(here.start, there.start), end: Math.min(here.end, there.end) }
      : [];
  });
  const edges = [span.start, span.end];
  const isInside = (word: number): boolean => span.start <= word && word < span.end;
  return (
    moved.findLast(({ start, end }) => edges.includes(start) || edges.includes(end)) ??
    moved.findLast(({ head, site }) => isInside(site) !== isInside(other[head].site))
  );
}
