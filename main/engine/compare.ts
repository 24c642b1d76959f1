import { setImmediate } from 'node:timers/promises';
import type { Problem } from '../../core/errors.ts';
import { comparePhrases } from '../../core/evaluation/difference.ts';
import { Judge, type Judged, type Judging, type SideName, textOf } from '../../core/evaluation/judging.ts';
import { f1Of, type Phrases, summarize, wordMismatch } from '../../core/evaluation/parseval.ts';
import type { Scores } from '../../core/evaluation/scores.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import { stripTree } from '../../core/tree/strip.ts';
import { wordsOf, type Tree } from '../../core/tree/tree.ts';
import type { ComparisonSummary } from '../api/api.ts';
import type { Row } from '../api/tables.ts';
import { nodeRecords } from '../output/features.ts';
import { describeMismatch, treeOf } from './evaluate.ts';
import {
  alignSides,
  hasFinerDocuments,
  languageOfSide,
  readSide,
  type Side,
  type SideSentence,
} from './sides.ts';
import { lettersOf } from './letters.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface CompareRequest {
  readonly a: Reference;
  readonly b: Reference;
  /** Without it, the runs' own gold trees are used where they have them. */
  readonly gold?: Reference;
  /** Leaves the rows' trees null, which saves writing them. */
  readonly scoresOnly?: boolean;
}

export interface Compared {
  readonly rows: Row<'comparison'>[];
  readonly summary: ComparisonSummary;
  /** The gold tree of each row that has one, in brackets, by id. */
  readonly golds: ReadonlyMap<number, string>;
  readonly judging: Judging;
}

const NO_TREE: Phrases = { tokens: [], brackets: [] };

export function strippedBrackets(tree: Tree | null): string | null {
  const stripped = tree && stripTree(tree);
  return stripped && toBrackets(stripped);
}

function differInWords(a: Phrases | null, b: Phrases | null): boolean {
  return a !== null && b !== null && wordMismatch(a.tokens, b.tokens) !== undefined;
}

/** For a sentence without a parse, which has no tree to tell by. Two runs may split one line differently. */
function differInText(a: SideSentence, b: SideSentence): boolean {
  if (a.gold && (a.gold === b.gold || a.gold === b.tree)) return false;
  const [first, second] = [a, b].map(({ text, tree }) => {
    if (text !== undefined || tree === null) return text;
    return wordsOf(fromBrackets(tree)).join(' ');
  });
  return first !== undefined && second !== undefined && lettersOf(first) !== lettersOf(second);
}

function scoresOf(sentences: readonly Judged[], side: SideName): Scores | null {
  return sentences.length > 0 ? summarize(sentences.map(({ tallies }) => tallies[side]!)) : null;
}

/** Two parses may differ in the structure of any node, even if their roots agree. */
function sameStructures(id: number, ...sides: Side[]): boolean {
  const [a, b] = sides.map(({ bestParse }) => JSON.stringify(bestParse && nodeRecords(bestParse(id))));
  return a === b;
}

/** The gold tree of each pair, by the id that the pair has. */
function goldTrees(
  gold: Side,
  shared: readonly SideSentence[],
  name: string,
): Map<number, SideSentence | undefined> {
  const pairs = alignSides({ name, hasIds: true, maxLength: Infinity, sentences: shared }, gold);
  return new Map(pairs.map(({ id, b }) => [id, b]));
}

export async function compare(
  workspace: Workspace,
  request: CompareRequest,
  watch: Watch = {},
): Promise<Compared> {
  const read = async (side: Reference): Promise<Side> => {
    await setImmediate();
    return readSide(workspace, side, watch);
  };
  const [sideA, sideB] = [await read(request.a), await read(request.b)];
  const goldSide = request.gold && (await read(request.gold));
  const judge = new Judge(languageOfSide(workspace, request.gold ?? request.a, goldSide ?? sideA));
  const documentsOfA = hasFinerDocuments(sideA, sideB);
  const pairs = alignSides(sideA, sideB);
  const shared = (): SideSentence[] =>
    pairs.flatMap(({ a, b }) => (a && b ? { ...a, length: a.length ?? b.length } : []));
  const givenGold = goldSide && goldTrees(goldSide, shared(), sideA.name);

  const rows: Row<'comparison'>[] = [];
  const golds = new Map<number, string>();
  const unaligned: Problem[] = [];
  const againstGold: Judged[] = [];
  const againstA: Judged[] = [];

  /** The sentence's gold tree, if it has one with the same words. */
  function goldOf(id: number, a: SideSentence, b: SideSentence, parsed: Phrases | null): Phrases | null {
    const tree = (givenGold ? givenGold.get(id)?.tree : (a.gold ?? b.gold)) ?? null;
    const gold = judge.read(tree);
    if (!tree || !gold) {
      if (goldSide) unaligned.push({ message: `sentence ${id} has no gold tree in ${goldSide.name}` });
      return null;
    }
    if (differInWords(gold, parsed)) {
      const name = a.tree ? sideA.name : sideB.name;
      unaligned.push({
        message: describeMismatch(
          id,
          [goldSide?.name ?? 'the gold tree', treeOf({ tree })!],
          [name, treeOf(a.tree ? a : b)!],
        ),
      });
      return null;
    }
    golds.set(id, tree);
    return gold;
  }

  await inTurns(pairs, watch, ({ id, a, b }, index) => {
    watch.progress?.(index, pairs.length);
    if (!a || !b) {
      unaligned.push({
        ...(a ?? b)?.place,
        message: `sentence ${id} is only in ${(a ? sideA : sideB).name}`,
      });
      return;
    }
    const [treeA, treeB] = [judge.read(a.tree), judge.read(b.tree)];
    if (differInWords(treeA, treeB)) {
      unaligned.push({
        ...b.place,
        message: describeMismatch(id, [sideA.name, treeOf(a)!], [sideB.name, treeOf(b)!]),
      });
      return;
    }
    if ((!treeA || !treeB) && differInText(a, b)) {
      unaligned.push({ message: `sentence ${id} has different words in ${sideA.name} and ${sideB.name}` });
      return;
    }
    const gold = goldOf(id, a, b, treeA ?? treeB);
    const worded = treeA ?? treeB ?? gold;
    const text = textOf(worded);
    const document = givenGold?.get(id)?.document ?? (documentsOfA ? a : b).document ?? sideA.name;
    const trees = { a: a.tree, b: b.tree };
    const tallies = gold && { a: judge.tally(gold, treeA), b: judge.tally(gold, treeB) };
    if (tallies) againstGold.push({ id, text, document, standard: golds.get(id)!, trees, tallies });
    const [f1A, f1B] = tallies ? [f1Of(tallies.a), f1Of(tallies.b)] : [null, null];
    const agreement = (treeA ?? treeB) && judge.tally(treeA, treeB);
    if (agreement) againstA.push({ id, text, document, standard: a.tree, trees, tallies: { b: agreement } });
    const { same: sameTree, onlyA, onlyB } = comparePhrases(treeA ?? NO_TREE, treeB ?? NO_TREE);
    const [featuresA, featuresB] = [a.features ?? null, b.features ?? null];
    const treesOnly = featuresA === null || featuresB === null;
    const same = sameTree && (treesOnly || (featuresA === featuresB && sameStructures(id, sideA, sideB)));
    rows.push({
      id,
      text: a.text ?? b.text ?? text,
      length: a.length ?? b.length ?? worded?.tokens.length ?? 0,
      same,
      differences: onlyA.length + onlyB.length,
      agreement: sameTree ? 100 : agreement && treeA && treeB ? f1Of(agreement) : 0,
      f1A,
      f1B,
      gain: f1A === null || f1B === null ? null : f1B - f1A,
      treeA: request.scoresOnly ? null : strippedBrackets(treeOf(a)),
      treeB: request.scoresOnly ? null : strippedBrackets(treeOf(b)),
      featuresA,
      featuresB,
    });
  });

  for (const problem of unaligned) watch.warn?.(problem);
  const summary = {
    sentences: rows.length,
    same: rows.filter(({ same }) => same).length,
    agreement: scoresOf(againstA, 'b') ?? summarize([]),
    a: scoresOf(againstGold, 'a'),
    b: scoresOf(againstGold, 'b'),
    aBetter: rows.filter(({ gain }) => (gain ?? 0) < 0).length,
    bBetter: rows.filter(({ gain }) => (gain ?? 0) > 0).length,
    unaligned,
  };
  // A corpus that holds the gold trees themselves is not scored against them.
  const isGold = ({ bestParse }: Side, scores: Scores | null): boolean =>
    !bestParse && scores?.f1 === 100 && scores.tagging === 100;
  const sides: SideName[] = isGold(sideA, summary.a) ? ['b'] : isGold(sideB, summary.b) ? ['a'] : ['a', 'b'];
  const judging: Judging =
    golds.size > 0
      ? { judge, against: 'gold', sides, sentences: againstGold }
      : { judge, against: 'a', sides: ['b'], sentences: againstA };
  return { rows, summary, golds, judging };
}
