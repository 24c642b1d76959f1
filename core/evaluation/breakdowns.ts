/** Tables of findings. What belongs to a side that is not scored is null. */
import type { Steps } from '../steps.ts';
import { type Finding, findingsOf } from './findings.ts';
import type { Judged, Judging, SideName } from './judging.ts';
import { type Breakdown, ERROR_CLASSES } from './measures.ts';
import { f1Of, percent, scoredTokens } from './parseval.ts';

type Sided<Name extends string> = Readonly<Record<`${Name}${'A' | 'B'}`, number | null>>;

interface Group {
  readonly group: string;
  readonly sentences: number;
}

export interface GroupScores extends Group, Sided<'test' | 'matched' | 'precision' | 'recall' | 'f1'> {
  /** Brackets in the standard. */
  readonly gold: number;
  readonly gain: number | null;
}

/** `words` and `accuracy` are those of the right tag, whatever it was taken for. */
export interface Confusion extends Group, Sided<'count' | 'accuracy'> {
  readonly tag: string;
  readonly takenFor: string;
  readonly words: number;
}

export type ErrorCount = Group & Sided<'errors' | 'brackets'>;

export interface Case {
  readonly id: number;
  readonly side: 'A' | 'B';
  readonly group: string;
  readonly detail: string;
  readonly wrong: number;
  /** The first and last token to look at, counted from 1. */
  readonly first: number | null;
  readonly last: number | null;
  readonly words: string;
  readonly f1: number;
  readonly text: string;
}

interface Placed {
  readonly sentence: Judged;
  readonly side: SideName;
  readonly finding: Finding;
}

/** The findings of the breakdown last asked for, since its rows are then opened one by one. */
const latest = new WeakMap<Judging, { by: string; groups: Map<string, Placed[]> }>();

function* grouped(judging: Judging, by: Breakdown | 'measure'): Steps<Map<string, Placed[]>> {
  const known = latest.get(judging);
  if (known?.by === by) return known.groups;
  const groups = new Map<string, Placed[]>(by === 'error' ? ERROR_CLASSES.map((name) => [name, []]) : []);
  for (const sentence of judging.sentences) {
    for (const side of judging.sides) {
      for (const finding of findingsOf(judging.judge, sentence, side, by)) {
        if (!groups.has(finding.group)) groups.set(finding.group, []);
        groups.get(finding.group)!.push({ sentence, side, finding });
        if (by === 'error') yield;
      }
    }
    yield;
  }
  latest.set(judging, { by, groups });
  return groups;
}

function groupOf(group: string, found: readonly Placed[]): Group {
  return { group, sentences: new Set(found.map(({ sentence }) => sentence)).size };
}

function sum(findings: readonly Finding[], count: (finding: Finding) => number): number {
  return findings.reduce((total, finding) => total + count(finding), 0);
}

/** A's figures and B's, each from that side's findings. */
function sided<Name extends string>(
  { sides }: Judging,
  found: readonly Placed[],
  figures: (findings: Finding[], side: SideName) => Record<Name, number | null>,
): Sided<Name> {
  const entries = (['a', 'b'] as const).flatMap((side) => {
    const findings = found.filter((each) => each.side === side).map(({ finding }) => finding);
    return Object.entries(figures(findings, side)).map(([name, value]) => [
      name + side.toUpperCase(),
      sides.includes(side) ? value : null,
    ]);
  });
  return Object.fromEntries(entries) as Sided<Name>;
}

/** Labels come by frequency, lengths rising, and documents in their order. */
export function* groupScores(judging: Judging, by: 'label' | 'length' | 'document'): Steps<GroupScores[]> {
  const rows: GroupScores[] = [];
  for (const [group, found] of yield* grouped(judging, by)) {
    let gold = 0;
    const figures = sided(judging, found, (findings) => {
      const [matched, test, wanted] = (['matched', 'test', 'gold'] as const).map((key) =>
        sum(findings, ({ counts }) => counts![key]),
      );
      gold = Math.max(gold, wanted);
      const rate = (part: number, whole: number): number | null => (whole > 0 ? percent(part, whole) : null);
      return {
        test,
        matched,
        precision: rate(matched, test),
        recall: rate(matched, wanted),
        f1: rate(2 * matched, test + wanted),
      };
    });
    const { f1A, f1B } = figures;
    rows.push({
      ...groupOf(group, found),
      gold,
      ...figures,
      gain: f1A === null || f1B === null ? null : f1B - f1A,
    });
    yield;
  }
  if (by === 'label') rows.sort((x, y) => y.gold - x.gold);
  if (by === 'length') rows.sort((x, y) => parseInt(x.group) - parseInt(y.group));
  return rows;
}

/** The commonest first. */
export function* confusions(judging: Judging): Steps<Confusion[]> {
  const { judge, sentences } = judging;
  const add = (counts: Map<string, number>, key: string): unknown =>
    counts.set(key, (counts.get(key) ?? 0) + 1);
  const totals = new Map<string, number>();
  for (const { standard } of sentences) {
    const truth = judge.read(standard);
    if (truth)
      scoredTokens(truth, judge.settings).forEach(
        (scored, at) => scored && add(totals, truth.tokens[at].tag),
      );
    yield;
  }
  const groups = [...(yield* grouped(judging, 'tag'))].sort(([, x], [, y]) => y.length - x.length);
  const mistaken = { a: new Map<string, number>(), b: new Map<string, number>() };
  for (const [, found] of groups)
    for (const { side, finding } of found) add(mistaken[side], finding.tags![0]);
  return groups.map(([group, found]) => {
    const [tag, takenFor] = found[0].finding.tags!;
    const words = totals.get(tag)!;
    const figures = sided(judging, found, ({ length }, side) => ({
      count: length,
      accuracy: percent(words - (mistaken[side].get(tag) ?? 0), words),
    }));
    return { ...groupOf(group, found), tag, takenFor, words, ...figures };
  });
}

/** The class that costs the most brackets first. Failed parses have a row only if there are any. */
export function* errorCounts(judging: Judging): Steps<ErrorCount[]> {
  const cost = ({ bracketsA, bracketsB }: ErrorCount): number => (bracketsA ?? 0) + (bracketsB ?? 0);
  return [...(yield* grouped(judging, 'error'))]
    .filter(([group, found]) => group !== 'no-parse' || found.length > 0)
    .map(([group, found]) => ({
      ...groupOf(group, found),
      ...sided(judging, found, (findings) => ({
        errors: findings.length,
        brackets: sum(findings, ({ wrong }) => wrong),
      })),
    }))
    .sort((x, y) => cost(y) - cost(x));
}

/** What stands behind one row of a breakdown, or behind all, in the order of the sentences. */
export function* cases(judging: Judging, by: Breakdown | 'measure', only?: string): Steps<Case[]> {
  const groups = yield* grouped(judging, by);
  const rows: Case[] = [];
  for (const { sentence, side, finding } of only === undefined
    ? [...groups.values()].flat()
    : (groups.get(only) ?? [])) {
    const { id, text, standard, trees, tallies } = sentence;
    const { group, detail, wrong, span } = finding;
    const tally = tallies[side]!;
    const split = text.split(' ');
    // A token may hold a space.
    const tokens =
      split.length === tally.length
        ? split
        : judging.judge.read(standard ?? trees[side])!.tokens.map(({ word }) => word);
    rows.push({
      id,
      side: side === 'a' ? 'A' : 'B',
      group,
      detail,
      wrong,
      first: span ? span.start + 1 : null,
      last: span?.end ?? null,
      words: span ? tokens.slice(span.start, span.end).join(' ') : '',
      f1: f1Of(tally),
      text,
    });
    yield;
  }
  return rows.sort((x, y) => x.id - y.id);
}
