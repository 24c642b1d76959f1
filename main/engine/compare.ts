import type { Problem } from '../../core/errors.ts';
import type { Conventions } from '../../core/evaluation/conventions.ts';
import { compareTrees } from '../../core/evaluation/difference.ts';
import {
  f1Of,
  sameWords,
  scoreSentence,
  type SentenceScore,
  summarize,
} from '../../core/evaluation/parseval.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import { stripTree } from '../../core/tree/strip.ts';
import { tokensOf, type Tree } from '../../core/tree/tree.ts';
import type { ComparisonSummary } from '../api/api.ts';
import type { Row } from '../api/tables.ts';
import { nodeRecords } from '../output/features.ts';
import { describeMismatch, treeOf } from './evaluate.ts';
import { alignSides, languageOfSide, readSide, type Side, type SideSentence } from './sides.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface CompareRequest {
  readonly a: Reference;
  readonly b: Reference;
  /** Without it, the runs' own gold trees are used where they have them. */
  readonly gold?: Reference;
}

export interface Compared {
  readonly rows: Row<'comparison'>[];
  readonly summary: ComparisonSummary;
  /** The gold tree of each row that has one, in brackets, by id. */
  readonly golds: ReadonlyMap<number, string>;
}

const NO_TREE: Tree = { label: '', children: [] };

export function strippedBrackets(tree: Tree | null): string | null {
  const stripped = tree && stripTree(tree);
  return stripped && toBrackets(stripped);
}

/** B scored with A as gold. Where A has no parse, all of B's brackets are surplus. */
function agreementOf(a: Tree | null, b: Tree | null, conventions: Conventions): SentenceScore | undefined {
  if (a) return scoreSentence(a, b, conventions);
  if (!b) return undefined;
  const missed = scoreSentence(b, null, conventions);
  return { ...missed, gold: 0, test: missed.gold };
}

/** Two parses may differ in the structure of any node, even if their roots agree. */
function sameStructures(id: number, ...sides: Side[]): boolean {
  const [a, b] = sides.map(({ bestParse }) => JSON.stringify(bestParse && nodeRecords(bestParse(id))));
  return a === b;
}

/** The gold tree of each pair, by the id that the pair has. */
function goldTrees(gold: Side, shared: readonly SideSentence[], name: string): Map<number, string | null> {
  const pairs = alignSides({ name, hasIds: true, maxLength: Infinity, sentences: shared }, gold);
  return new Map(pairs.map(({ id, b }) => [id, b?.tree ?? null]));
}

export async function compare(
  workspace: Workspace,
  request: CompareRequest,
  watch: Watch = {},
): Promise<Compared> {
  const [sideA, sideB] = [request.a, request.b].map((side) => readSide(workspace, side, watch));
  const goldSide = request.gold && readSide(workspace, request.gold, watch);
  const language = languageOfSide(workspace, request.gold ?? request.a, goldSide ?? sideA);
  const pairs = alignSides(sideA, sideB);
  const shared = pairs.flatMap(({ a, b }) => (a && b ? { ...a, length: a.length ?? b.length } : []));
  const givenGold = goldSide && goldTrees(goldSide, shared, sideA.name);

  const rows: Row<'comparison'>[] = [];
  const golds = new Map<number, string>();
  const unaligned: Problem[] = [];
  const scores: Record<'agreement' | 'a' | 'b', SentenceScore[]> = { agreement: [], a: [], b: [] };

  /** The sentence's gold tree, if it has one with the same words. */
  function goldOf(id: number, a: SideSentence, b: SideSentence, parsed: Tree | null): Tree | null {
    const tree = (givenGold ? givenGold.get(id) : (a.gold ?? b.gold)) ?? null;
    const gold = treeOf({ tree });
    if (!tree || !gold) {
      if (goldSide) unaligned.push({ message: `sentence ${id} has no gold tree in ${goldSide.name}` });
      return null;
    }
    if (parsed && !sameWords(gold, parsed)) {
      const name = a.tree ? sideA.name : sideB.name;
      unaligned.push({
        message: describeMismatch(id, [goldSide?.name ?? 'the gold tree', gold], [name, parsed]),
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
    const [treeA, treeB] = [treeOf(a), treeOf(b)];
    if (treeA && treeB && !sameWords(treeA, treeB)) {
      unaligned.push({ ...b.place, message: describeMismatch(id, [sideA.name, treeA], [sideB.name, treeB]) });
      return;
    }
    const gold = goldOf(id, a, b, treeA ?? treeB);
    const [f1A, f1B] = (['a', 'b'] as const).map((side) => {
      if (!gold) return null;
      const score = scoreSentence(gold, side === 'a' ? treeA : treeB, language);
      scores[side].push(score);
      return f1Of(score);
    });
    const agreement = agreementOf(treeA, treeB, language);
    if (agreement) scores.agreement.push(agreement);
    const { same: sameTree, onlyA, onlyB } = compareTrees(treeA ?? NO_TREE, treeB ?? NO_TREE, language);
    const [featuresA, featuresB] = [a.features ?? null, b.features ?? null];
    const treesOnly = featuresA === null || featuresB === null;
    const same = sameTree && (treesOnly || (featuresA === featuresB && sameStructures(id, sideA, sideB)));
    const words = tokensOf(treeA ?? treeB ?? gold ?? NO_TREE).map(({ word }) => word);
    rows.push({
      id,
      text: a.text ?? b.text ?? words.join(' '),
      length: a.length ?? b.length ?? words.length,
      same,
      differences: onlyA.length + onlyB.length,
      agreement: sameTree ? 100 : agreement && treeA && treeB ? f1Of(agreement) : 0,
      f1A,
      f1B,
      gain: f1A === null || f1B === null ? null : f1B - f1A,
      treeA: strippedBrackets(treeA),
      treeB: strippedBrackets(treeB),
      featuresA,
      featuresB,
    });
  });

  for (const problem of unaligned) watch.warn?.(problem);
  const summary = {
    sentences: rows.length,
    same: rows.filter(({ same }) => same).length,
    agreement: summarize(scores.agreement),
    a: golds.size > 0 ? summarize(scores.a) : null,
    b: golds.size > 0 ? summarize(scores.b) : null,
    aBetter: rows.filter(({ gain }) => (gain ?? 0) < 0).length,
    bBetter: rows.filter(({ gain }) => (gain ?? 0) > 0).length,
    unaligned,
  };
  return { rows, summary, golds };
}
