import { InputError, type Problem } from '../../core/errors.ts';
import { Judge, type Judged, type Judging, textOf } from '../../core/evaluation/judging.ts';
import { summarize, wordMismatch } from '../../core/evaluation/parseval.ts';
import type { Scores } from '../../core/evaluation/scores.ts';
import { plainSpelling } from '../../core/text/penn-spelling.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { wordsOf, type Tree } from '../../core/tree/tree.ts';
import { showAmount } from '../output/numbers.ts';
import { alignSides, languageOfSide, readSide, type Side, type SideSentence } from './sides.ts';
import { untilAborted, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface EvaluateRequest {
  readonly gold: Reference;
  readonly test: Reference;
  /** In tokens of the gold tree. */
  readonly maxLength?: number;
}

export interface AlignedTrees {
  readonly id: number;
  /** Null for a malformed tree. */
  readonly gold: Tree | null;
  /** Null for a failed parse. */
  readonly test: Tree | null;
}

export function treeOf(sentence: Pick<SideSentence, 'tree'> | undefined): Tree | null {
  return sentence?.tree ? fromBrackets(sentence.tree) : null;
}

/** Says where two trees that should hold one sentence first part. */
export function describeMismatch(id: number, ...sides: [name: string, tree: Tree][]): string {
  const words = sides.map(([, tree]) => wordsOf(tree));
  const [first, second] = words.map((side) => side.map(plainSpelling));
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const found = sides.map(
    ([name], side) => `${at < words[side].length ? `"${words[side][at]}"` : 'missing'} in ${name}`,
  );
  return `sentence ${id} has different words: token ${at + 1} is ${found.join(' and ')}`;
}

interface Alignment {
  readonly gold: Side;
  readonly test: Side;
  readonly pairs: readonly { id: number; gold: SideSentence; test: SideSentence }[];
}

function alignment(workspace: Workspace, request: EvaluateRequest, watch: Watch): Alignment {
  const { maxLength = Infinity } = request;
  const fits = ({ length = 0 }: SideSentence): boolean => length <= maxLength;
  const gold = readSide(workspace, request.gold, watch);
  const test = readSide(workspace, request.test, watch);

  // The test file may hold only the sentences within the maximum length.
  const short = gold.sentences.filter((sentence) => sentence.tree !== null && fits(sentence));
  const onlyShort = !test.hasIds && test.sentences.length === short.length;
  const aligned = alignSides(onlyShort ? { ...gold, hasIds: true, sentences: short } : gold, test);

  const pairs = [];
  let leftOut = 0;
  for (const { id, a, b } of aligned) {
    if (a && b) {
      if (fits(a)) pairs.push({ id, gold: a, test: b });
    } else if (a && ((a.length ?? 0) > test.maxLength || (test.hasIds && !fits(a)))) {
      leftOut += Number(fits(a));
    } else {
      throw new InputError(
        `${gold.name} has ${gold.sentences.length} sentences and ${test.name} has ${test.sentences.length}, ` +
          `so they cannot be aligned: sentence ${id} is only in ${a ? gold.name : test.name} ` +
          '(both need the same sentences, each once; in a file, (()) keeps the place of a failed parse)',
      );
    }
  }
  if (leftOut > 0) {
    const message = `${test.name} leaves out the ${leftOut} sentences of over ${test.maxLength} tokens, so they are not scored`;
    watch.warn?.({ message });
  }
  const glued = pairs.filter((pair) => pair.test.fallback).length;
  if (glued > 0) {
    watch.note?.(
      `${test.name} has no full parse for ${showAmount(glued, 'sentence')}, scored as failed. ` +
        'Its exported trees hold fallbacks there, and so score a little differently.',
    );
  }
  return { gold, test, pairs };
}

/** Gold and test trees side by side, their words unchecked. */
export function align(workspace: Workspace, request: EvaluateRequest, watch: Watch = {}): AlignedTrees[] {
  const { pairs } = alignment(workspace, request, watch);
  return Array.from(untilAborted(pairs, watch), ({ id, gold, test }) => ({
    id,
    gold: treeOf(gold),
    test: treeOf(test),
  }));
}

/** The test trees are side B. A parse of other words than the gold tree's is reported, and costs recall like a failed one. */
export function judgeTest(workspace: Workspace, request: EvaluateRequest, watch: Watch = {}): Judging {
  const sides = alignment(workspace, request, watch);
  const judge = new Judge(languageOfSide(workspace, request.gold, sides.gold));
  const sentences: Judged[] = [];
  const mismatches: Problem[] = [];
  let compared = 0;
  for (const pair of untilAborted(sides.pairs, watch)) {
    const [gold, test] = [judge.read(pair.gold.tree), judge.read(pair.test.tree)];
    if (!gold) {
      watch.warn?.({
        ...pair.gold.place,
        message: `sentence ${pair.id} has no gold tree, so it is not scored`,
      });
      continue;
    }
    const mismatched = test !== null && wordMismatch(gold.tokens, test.tokens) !== undefined;
    if (mismatched) {
      const message = describeMismatch(
        pair.id,
        [sides.gold.name, treeOf(pair.gold)!],
        [sides.test.name, treeOf(pair.test)!],
      );
      mismatches.push({ ...pair.test.place, message });
    }
    if (test) compared++;
    sentences.push({
      id: pair.id,
      text: textOf(gold),
      document: pair.gold.document ?? sides.gold.name,
      standard: pair.gold.tree,
      trees: { b: mismatched ? null : pair.test.tree },
      tallies: { b: judge.tally(gold, mismatched ? null : test) },
    });
  }
  if (compared > 0 && mismatches.length === compared) {
    throw new InputError(`no sentence can be scored, as ${mismatches[0].message}`, mismatches[0]);
  }
  for (const problem of mismatches) {
    watch.warn?.({ ...problem, message: `${problem.message}, so it counts as a failed parse` });
  }
  return { judge, against: 'gold', sides: ['b'], sentences };
}

export function evaluate(workspace: Workspace, request: EvaluateRequest, watch: Watch = {}): Scores {
  return summarize(judgeTest(workspace, request, watch).sentences.map(({ tallies }) => tallies.b!));
}
