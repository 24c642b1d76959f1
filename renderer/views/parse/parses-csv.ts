import type { Analysis } from '../../../core/grammar/parser.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { outlineOf, wordsUnder } from '../../tree/outline.ts';

/** The rules of main/output/csv.ts, whose library needs Node. A test holds the two together. */
export function quoted(text: string): string {
  const safe =
    /^[' ]*[=+\-@\t\r\n＝＋－＠]/.test(text) && !/^-\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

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
  const rows = parses.map((parse, index) => {
    const { logProb } = parse;
    const sentence = quoted(yields[index] === yields[0] ? tokens.join(' ') : yields[index]);
    const share = logProb === undefined || total === undefined ? '' : Math.exp(logProb - total);
    return [
      index + 1,
      sentence,
      logProb ?? '',
      share,
      ...texts.map((name) => quoted(parse[name] ?? '')),
    ].join(',');
  });
  return [`\uFEFFrank,text,logProb,share,${texts.join()}`, ...rows, ''].join('\r\n');
}
