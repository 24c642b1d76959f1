import { ForestTooLarge } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import type { Diagnosis, Sentence } from '../grammar/parser.ts';
import { describeFailure } from '../grammar/reason.ts';
import { nearMisses } from '../text/near-misses.ts';
import type { CompiledCfg } from './compile.ts';
import { EarleyChart } from './earley.ts';
import { largestFragments } from './fragments.ts';
import type { ScannedInput, Scanner } from './scanner.ts';

const EXPECTED_WORDS = 20;
/** Near misses are sought for this many unknown words. */
const SPELLCHECKED = 20;
/** Finding every phrase takes quadratic time or more. Past this length, no fragments are sought. */
const SEARCHED_STATES = 200;

export interface FailedParse {
  readonly grammar: CompiledCfg;
  readonly labels: readonly (string | null)[];
  readonly scanner: Scanner;
  readonly sentence: Sentence;
  readonly input: ScannedInput;
  readonly chart: EarleyChart;
}

function unknownWords({ grammar, scanner, sentence: { tags }, input }: FailedParse): Diagnosis['unknown'] {
  return input.lattice.arcs
    .flatMap(({ from: position, word: token }) => {
      const word = tags?.[position] ?? token;
      return word === null || (tags ? scanner.tagId(word) : scanner.wordId(word)) !== undefined
        ? []
        : { position, word };
    })
    .map((found, index) => {
      const known = tags ? grammar.names : grammar.words.keys();
      return { ...found, suggestions: index < SPELLCHECKED ? nearMisses(found.word, known) : [] };
    });
}

/** Without its quotes, a word is read as a category that has no rules. */
function isUnquoted({ categories, roots, nullable }: CompiledCfg, word: string): boolean {
  const symbol = categories.get(word.normalize());
  return symbol !== undefined && roots[symbol].next.length === 0 && !nullable[symbol];
}

/** The last state that an analysis from the start reaches, and what could have come there. */
function stuckAt({ grammar, labels, input, chart }: FailedParse): Diagnosis['stuck'] {
  const { state: position, dots } = chart.frontier;
  const awaited = new Set([...new Set(dots)].flatMap(({ next }) => next.map(({ symbol }) => symbol)));
  if (position === 0) awaited.add(grammar.start);
  const isCategory = (symbol: number): boolean => symbol < grammar.roots.length;
  const categories = new Set([...awaited].filter(isCategory).flatMap((symbol) => labels[symbol] ?? []));
  const words: string[] = [];
  for (const symbol of awaited) {
    if (words.length === EXPECTED_WORDS) break;
    if (isCategory(symbol)) for (const corner of grammar.leftCorners[symbol]) awaited.add(corner);
    else words.push(grammar.names[symbol]);
  }
  const arc = input.lattice.arcs.find(({ from }) => from === position);
  const couldEnd =
    chart.sentenceNode(position) !== NO_NODE || (position === 0 && grammar.nullable[grammar.start] === 1);
  const derivesAny = position > 0 || grammar.roots[grammar.start].next.length > 0;
  return {
    position,
    word: arc ? (arc.word ?? '_') : null,
    categories: derivesAny ? [...categories] : [],
    words,
    couldEnd,
  };
}

function allPhrases({ grammar, labels, input }: FailedParse): EarleyChart | undefined {
  try {
    return new EarleyChart(grammar, labels, input, true);
  } catch (error) {
    if (error instanceof ForestTooLarge) return undefined;
    throw error;
  }
}

export function diagnose(failed: FailedParse): { reason: string; diagnosis: Diagnosis } {
  const { grammar, labels, sentence, input } = failed;
  const { states, finals } = input.lattice;
  const chart = states <= SEARCHED_STATES ? allPhrases(failed) : undefined;
  const nodes = chart ? [...chart.forest.kinds.keys()].filter((node) => chart.forest.isCategory(node)) : [];
  const isWhole = (node: number): boolean =>
    chart!.forest.starts[node] === 0 && finals.some(({ state }) => state === chart!.forest.ends[node]);
  const covering = [
    ...new Set(nodes.filter(isWhole).flatMap((node) => chart!.forest.label(node) ?? [])),
  ].reverse();
  const diagnosis = {
    unknown: unknownWords(failed),
    stuck: stuckAt(failed),
    fragments: chart ? largestFragments(chart.forest, nodes, states) : [],
  };
  const start = labels[grammar.start] ?? grammar.names[grammar.start];
  const tokens = sentence.lattice ? null : sentence.tokens;
  const tagged = sentence.tags !== undefined;
  const unknown = new Set(diagnosis.unknown.map(({ word }) => word));
  const unquoted = tagged ? [] : [...unknown].filter((word) => isUnquoted(grammar, word));
  return { reason: describeFailure({ diagnosis, start, covering, tokens, tagged, unquoted }), diagnosis };
}
