import { tokenizeGenerally } from './general.ts';
import { UNSPACED } from './segments.ts';
import { type Knows, spell } from './spelling.ts';

/** In characters. */
const LONGEST_WORD = 24;
/** A known word costs 1. A word of the system's dictionary costs more, and a lone unknown character most. */
const DICTIONARY_COST = 2.1;
const CHARACTER_COST = 2.5;

/** Numbers, words in an alphabet and runs of katakana, which no cut divides. Otherwise a character with its marks. */
const UNIT =
  /\p{Nd}+(?:[.,．]\p{Nd}+)*|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}][\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}]*|[\p{sc=Katakana}ー]+|.\p{M}*/gsu;

/** The cheapest way through a run of text: mostly the one with the fewest words that the grammar knows. */
function cut(run: string, knows: Knows): string[] {
  const cuts = [0, ...Array.from(run.matchAll(UNIT), ({ 0: unit, index }) => index + unit.length)];
  const dictionary = new Map<number, number>();
  for (const { index, segment } of new Intl.Segmenter('und', { granularity: 'word' }).segment(run))
    dictionary.set(index + segment.length, index);

  const best = [{ cost: 0, from: 0 }];
  for (let end = 1; end < cuts.length; end++) {
    let found = { cost: best[end - 1].cost + CHARACTER_COST, from: end - 1 };
    for (let from = end - 1; from >= 0 && cuts[end] - cuts[from] <= LONGEST_WORD; from--) {
      const listed = dictionary.get(cuts[end]) === cuts[from] ? DICTIONARY_COST : Infinity;
      const cost = best[from].cost + (knows(run.slice(cuts[from], cuts[end])) ? 1 : listed);
      if (cost < found.cost) found = { cost, from };
    }
    best.push(found);
  }
  const words: string[] = [];
  for (let end = cuts.length - 1; end > 0; end = best[end].from)
    words.push(spell(run.slice(cuts[best[end].from], cuts[end]), knows));
  return words.reverse();
}

/** For Japanese, Chinese, Thai and the like. A space always parts two words. */
export function tokenizeUnspaced(text: string, knows: Knows): string[] {
  return (text.match(/\S+/g) ?? []).flatMap((run) => {
    if (knows(run)) return run;
    return UNSPACED.test(run) ? cut(run, knows) : tokenizeGenerally(run, knows);
  });
}
