import type { Analysis } from '../../../core/grammar/parser.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { csvOf } from '../../export/csv.ts';
import { outlineOf, wordsUnder } from '../../tree/outline.ts';

/** A row for each listed parse. Without probabilities their columns are empty. Features add two more, and types another two. */
export function parsesCsv({ tokens, parses, logProb: total }: Analysis): string {
  // The parses of a lattice may differ in their words.
  const yields = parses.map(({ tree }) => {
    const outline = outlineOf(fromBrackets(tree));
    return wordsUnder(outline, outline[0]).join(' ');
  });
  const unified = parses.some(({ features }) => features !== undefined);
  const typed = parses.some(({ derivation }) => derivation !== undefined);
  const texts = [
    'tree' as const,
    ...(unified ? (['features', 'sem'] as const) : []),
    ...(typed ? (['derivation', 'mrs'] as const) : []),
  ];
  const rows = parses.map(({ tree, features, sem, derivation, mrs, logProb }, index) => ({
    rank: index + 1,
    text: yields[index] === yields[0] ? tokens.join(' ') : yields[index],
    logProb,
    share: logProb === undefined || total === undefined ? null : Math.exp(logProb - total),
    tree,
    features,
    sem,
    derivation,
    mrs,
  }));
  return csvOf(['rank', 'text', 'logProb', 'share', ...texts], rows);
}
