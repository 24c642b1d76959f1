/** What one side has right and wrong in one sentence, under each way of breaking scores down. */
import { compose, sameText } from '../text/accents.ts';
import type { Span } from '../tree/tree.ts';
import { type Bracket, cross, unmatched } from './bracketing.ts';
import { classOf, describeRepair } from './error-classes.ts';
import type { Judge, Judged, SideName, Tally } from './judging.ts';
import type { Breakdown } from './measures.ts';
import { type Phrases, scoredBrackets, scoredTokens } from './parseval.ts';
import { repairs } from './repairs.ts';

export interface Finding {
  /** The row of the breakdown that it counts towards. */
  readonly group: string;
  readonly detail: string;
  /** Brackets or words. */
  readonly wrong: number;
  /** The tokens to look at. */
  readonly span?: Span;
  readonly counts?: Pick<Tally, 'matched' | 'gold' | 'test'>;
  /** The standard's, and the side's. */
  readonly tags?: readonly [string, string];
}

const LENGTH_STEP = 10;

/** A sentence's two trees, with brackets counted over the scored words. */
interface Pairing {
  readonly truth: Phrases | null;
  readonly guess: Phrases | null;
  readonly gold: Bracket[];
  readonly test: Bracket[];
  /** Where each scored word stands among the tokens. */
  readonly places: number[];
  readonly inTokens: (span: Span) => Span;
}

function pairingOf(judge: Judge, sentence: Judged, side: SideName): Pairing {
  const [truth, guess] = [judge.read(sentence.standard), judge.read(sentence.trees[side])];
  const scored = scoredTokens((truth ?? guess)!, judge.settings);
  const [gold, test] = [truth, guess].map((tree) => (tree ? scoredBrackets(tree, scored) : []));
  const places = [...scored.keys()].filter((at) => scored[at]);
  return {
    truth,
    guess,
    gold,
    test,
    places,
    inTokens: ({ start, end }) => ({ start: places[start], end: places[end - 1] + 1 }),
  };
}

function ofCounts(group: string, counts: NonNullable<Finding['counts']>, span?: Span): Finding {
  const [missing, extra] = [counts.gold - counts.matched, counts.test - counts.matched];
  const faults = [missing > 0 && `${missing} missing`, extra > 0 && `${extra} extra`].filter(Boolean);
  return { group, counts, span, wrong: missing + extra, detail: faults.join(', ') || 'All match' };
}

function* byLabel({ gold, test, inTokens }: Pairing): Generator<Finding> {
  const { onlyA: missing, onlyB: extra } = unmatched(gold, test);
  for (const label of new Set([...gold, ...extra].map((each) => compose(each.label)))) {
    const [wanted, given, missed, surplus] = [gold, test, missing, extra].map((brackets) =>
      brackets.filter((each) => compose(each.label) === label),
    );
    const first = missed.at(0) ?? surplus.at(0) ?? wanted[0];
    yield ofCounts(
      label,
      { gold: wanted.length, test: given.length, matched: wanted.length - missed.length },
      inTokens(first),
    );
  }
}

function* byTag({ truth, guess, places }: Pairing): Generator<Finding> {
  if (!truth) return;
  for (const at of places) {
    const { word, tag } = truth.tokens[at];
    const given = guess?.tokens[at].tag ?? '(no parse)';
    if (sameText(given, tag)) continue;
    const span = { start: at, end: at + 1 };
    yield { group: `${tag} as ${given}`, tags: [tag, given], detail: word, wrong: 1, span };
  }
}

function* byError({ truth, guess, gold, test, places, inTokens }: Pairing, judge: Judge): Generator<Finding> {
  if (!truth || !guess) {
    yield { group: 'no-parse', detail: 'No parse', wrong: gold.length + test.length };
    return;
  }
  const tags = places.map((at) => truth.tokens[at].tag);
  for (const { repair, before } of repairs(gold, test)) {
    const scene = { brackets: before, tags, conjunctions: judge.heads.conjunctions };
    yield {
      group: classOf(repair, scene),
      detail: describeRepair(repair, scene),
      wrong: repair.mended,
      span: inTokens(repair),
    };
  }
}

/** Under each measure, what keeps the sentence from a perfect score. */
function* byMeasure(pairing: Pairing, judge: Judge, tally: Tally): Generator<Finding> {
  const { truth, guess, gold, test, places, inTokens } = pairing;
  const { onlyA: missing, onlyB: extra } = unmatched(gold, test);
  const crossing = extra.filter((each) => missing.some((other) => cross(each, other)));
  if (missing.length + extra.length > 0) yield* ['f1', 'exactMatch'].map((group) => ofCounts(group, tally));
  for (const [group, brackets, fault] of [
    ['precision', extra, 'extra'],
    ['recall', missing, 'missing'],
    ['crossing', crossing, 'crossing'],
  ] as const) {
    if (brackets.length > 0)
      yield {
        group,
        wrong: brackets.length,
        detail: `${brackets.length} ${fault}`,
        span: inTokens(brackets[0]),
      };
  }
  if (!truth || !guess) {
    yield* ['tagging', 'heads'].map((group) => ({ group, wrong: tally.words, detail: 'No parse' }));
    return;
  }
  const [wanted, given] = [judge.governors(truth), judge.governors(guess)];
  for (const [group, differs] of [
    ['tagging', (at: number) => !sameText(truth.tokens[at].tag, guess.tokens[at].tag)],
    ['heads', (at: number) => wanted[at] !== given[at]],
  ] as const) {
    const wrong = places.filter(differs);
    const detail = wrong.map((at) => truth.tokens[at].word).join(', ');
    if (wrong.length > 0)
      yield { group, wrong: wrong.length, detail, span: { start: wrong[0], end: wrong[0] + 1 } };
  }
}

export function findingsOf(
  judge: Judge,
  sentence: Judged,
  side: SideName,
  by: Breakdown | 'measure',
): Iterable<Finding> {
  const tally = sentence.tallies[side]!;
  if (by === 'document') return [ofCounts(sentence.document, tally)];
  if (by === 'length') {
    const longest = LENGTH_STEP * Math.max(1, Math.ceil(tally.length / LENGTH_STEP));
    return [ofCounts(`${longest - LENGTH_STEP + 1}–${longest}`, tally)];
  }
  const find = { label: byLabel, tag: byTag, error: byError, measure: byMeasure }[by];
  return find(pairingOf(judge, sentence, side), judge, tally);
}
