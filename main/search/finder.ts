import { layoutOf } from '../../core/query/layout.ts';
import { compilePattern, matchesIn } from '../../core/query/pattern.ts';
import { compileWords, wordMatchesIn } from '../../core/query/words.ts';
import { type Tokenizer, tokenizeAs } from '../../core/text/tokenizers.ts';
import type { HeadTable } from '../../core/tree/head-table.ts';
import type { Query } from '../api/search.ts';
import { type Hits, NAMED } from './hits.ts';
import type { Indexed } from './indexed.ts';

export interface Finder {
  /** Of the pattern's named nodes. */
  readonly names: readonly string[];
  find(indexed: Indexed, heads: HeadTable, tokenizer: Tokenizer): Hits;
}

function patternFinder(text: string): Finder {
  const pattern = compilePattern(text);
  const { names } = pattern;
  return {
    names,
    find({ block, ids }, heads) {
      const cells: number[] = [];
      for (const { tree, node, named } of matchesIn(pattern, block, heads)) {
        cells.push(ids[tree], node, node);
        for (const name of names) cells.push(named[name] ?? -1);
      }
      return { cells: Int32Array.from(cells), width: NAMED + names.length };
    },
  };
}

/** The text is looked for as typed, and as the corpus would split it: `don't` finds `do n't` too. */
function wordFinder(text: string): Finder {
  const typed = compileWords(text);
  return {
    names: [],
    find({ block, ids }, _heads, tokenizer) {
      const found = [...wordMatchesIn(typed, block)];
      const tokens = tokenizeAs(tokenizer, text, (token) => block.strings.includes(token));
      if (tokens.length > typed.words.length) {
        for (const match of wordMatchesIn(compileWords(tokens), block)) found.push(match);
        found.sort((a, b) => a.tree - b.tree || a.start - b.start);
      }
      const cells = found.flatMap(({ tree, node, end }) => [
        ids[tree],
        node,
        layoutOf(block, tree).tokens[end - 1],
      ]);
      return { cells: Int32Array.from(cells), width: NAMED };
    },
  };
}

/** Throws an InputError that locates a fault in the query. */
export function finderFor({ text, mode }: Query): Finder {
  return mode === 'words' ? wordFinder(text) : patternFinder(text);
}
