import { basename } from 'node:path';
import type { Place } from '../../core/errors.ts';
import type { Parse } from '../../core/grammar/parser.ts';
import type { Language } from '../../core/language/language.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import { tokensOf } from '../../core/tree/tree.ts';
import { listFiles } from '../files/sources.ts';
import { readPlacedTrees } from '../files/treebank-files.ts';
import { placesOf, sentencesOf } from '../store/corpora.ts';
import { bestParsesOf, resultOf } from '../store/runs.ts';
import { languageOf } from './language.ts';
import { lacksTrees, readingOf } from './references.ts';
import { untilAborted, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface SideSentence {
  readonly id: number;
  /** In brackets. Null for a failed parse or a malformed tree. */
  readonly tree: string | null;
  /** In tokens. Unknown where a file has no tree. */
  readonly length?: number;
  /** A run has these even without a parse. */
  readonly text?: string;
  readonly gold?: string | null;
  readonly fallback?: string | null;
  /** The root's structure, in a unification grammar's run. */
  readonly features?: string | null;
  readonly place?: Place;
  readonly document?: string;
}

/** A corpus, a run or a file, as one side of a scoring or comparison. */
export interface Side {
  readonly name: string;
  /** Whether the ids were given, as a run's are by what it parsed. Otherwise they are only positions. */
  readonly hasIds: boolean;
  /** Sentences longer than this were left out on purpose. */
  readonly maxLength: number;
  readonly sentences: readonly SideSentence[];
  /** A run's best parse with its structures, which are too large to hold for every sentence. */
  readonly bestParse?: (id: number) => Parse;
}

/** The settings under which a side is scored. Its files are not read again. */
export function languageOfSide(workspace: Workspace, reference: Reference, { sentences }: Side): Language {
  const trees = sentences.values().flatMap(({ tree }) => (tree === null ? [] : [fromBrackets(tree)]));
  return languageOf(workspace, workspace.locate(reference, 'corpus', 'run'), trees);
}

export function readSide(workspace: Workspace, reference: Reference, watch: Watch): Side {
  const { item, path } = workspace.locate(reference, 'corpus', 'run');
  if (item?.kind === 'run') {
    const maxLength = item.options.maxLength ?? Infinity;
    const { store } = workspace;
    const bestParse = (id: number): Parse => resultOf(store, item, id).analysis.parses[0];
    const places = item.corpus === null ? [] : placesOf(store, item.corpus);
    const sentences = bestParsesOf(store, item.id).map((each) =>
      Object.assign(each, { document: places.at(each.id - 1)?.document }),
    );
    return { name: item.name, hasIds: true, maxLength, sentences, bestParse };
  }
  const whole = { hasIds: false, maxLength: Infinity };
  if (item && !item.hasTrees) throw lacksTrees({ item }, 'to score');
  if (item) return { ...whole, name: item.name, sentences: sentencesOf(workspace.store, item.id) };
  const trees = readPlacedTrees(path.name, listFiles([{ path: path.name }]), readingOf(path, watch));
  const sentences = Array.from(untilAborted(trees, watch), ({ tree, ...place }, index) => ({
    id: index + 1,
    tree: tree && toBrackets(tree),
    length: tree ? tokensOf(tree).length : undefined,
    place,
    document: basename(place.file),
  }));
  return { ...whole, name: path.name, sentences };
}

/** Whether the first side is divided into documents at least as finely as the second. */
export function hasFinerDocuments(...sides: [Side, Side]): boolean {
  const [first, second] = sides.map(
    ({ sentences }) => new Set(sentences.flatMap(({ document }) => document ?? [])).size,
  );
  return first >= second;
}

type Numbering = readonly SideSentence[];

/** The ways in which a side's sentences may answer to the other side's ids, likeliest first. */
function numberings(side: Side, other: Side): Numbering[] {
  const { sentences } = side;
  if (side.hasIds) return [sentences];
  // An import, and so a run, gives no number to a malformed tree.
  const wellFormed = sentences
    .filter(({ tree }) => tree !== null)
    .map((each, index) => ({ ...each, id: index + 1 }));
  const found = wellFormed.length < sentences.length ? [sentences, wellFormed] : [sentences];
  // A file written from a run with a maximum length has that run's sentences, without their ids.
  if (sentences.length === other.sentences.length) {
    found.push(sentences.map((each, index) => ({ ...each, id: other.sentences[index].id })));
  }
  return found;
}

interface Pair {
  readonly id: number;
  readonly a?: SideSentence;
  readonly b?: SideSentence;
}

function pairUp(a: Numbering, b: Numbering): Pair[] {
  const pairs = new Map<number, Pair>(a.map((sentence) => [sentence.id, { id: sentence.id, a: sentence }]));
  for (const sentence of b)
    pairs.set(sentence.id, { ...pairs.get(sentence.id), id: sentence.id, b: sentence });
  return [...pairs.values()].sort((x, y) => x.id - y.id);
}

/** Pairs of equal length count for an alignment, and sentences without a partner against it. */
function fit(pairs: readonly Pair[]): number {
  return pairs.reduce((sum, { a, b }) => {
    if (!a || !b) return sum - 1;
    return sum + Number(a.length === undefined || b.length === undefined || a.length === b.length);
  }, 0);
}

/** Every sentence of either side, with its partner where it has one. Runs align by id, and the rest by position. */
export function alignSides(a: Side, b: Side): Pair[] {
  const inStep = (each: SideSentence, at: number): boolean =>
    each.id === b.sentences[at].id && each.length === b.sentences[at].length;
  if (a.sentences.length === b.sentences.length && a.sentences.every(inStep))
    return a.sentences.map((each, at) => ({ id: each.id, a: each, b: b.sentences[at] }));
  const candidates = [
    ...numberings(b, a).map((numbering) => pairUp(a.sentences, numbering)),
    ...numberings(a, b).map((numbering) => pairUp(numbering, b.sentences)),
  ];
  return candidates.reduce((best, pairs) => (fit(pairs) > fit(best) ? pairs : best));
}
