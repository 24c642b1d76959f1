/** Percentile intervals (Efron and Tibshirani 1993) and the paired bootstrap test (Berg-Kirkpatrick et al. 2012). */
import { seededRandom } from '../grammar/random.ts';
import type { Steps } from '../steps.ts';
import type { Judging, Tally } from './judging.ts';
import { type Measure, MEASURE_NAMES, MEASURES } from './measures.ts';
import { f1Of, percent } from './parseval.ts';

export interface Resampling {
  readonly samples: number;
  readonly seed: number;
}

export const DEFAULT_RESAMPLING: Resampling = { samples: 10_000, seed: 1 };
export const SAMPLE_RANGE = [100, 1_000_000] as const;

/** A measure with 95% intervals. What belongs to a side that is not scored is null. */
export interface Estimate {
  readonly measure: Measure;
  readonly a: number | null;
  readonly lowA: number | null;
  readonly highA: number | null;
  readonly b: number | null;
  readonly lowB: number | null;
  readonly highB: number | null;
  /** B less A. */
  readonly gain: number | null;
  readonly lowGain: number | null;
  readonly highGain: number | null;
  /** Two-sided. */
  readonly p: number | null;
}

/** A sentence is seven doubles, each holding A's count, and B's times `SHIFT`. Sums stay exact below 67 million words. */
const SHIFT = 2 ** 26;
const FIELDS = 7;

/** `gold` and `words` are the same for both sides, and so share the last field. */
function pack({ sentences }: Judging): Float64Array {
  const packed = new Float64Array(sentences.length * FIELDS);
  const add = (at: number, tally: Tally | undefined, weight: number): void => {
    if (!tally) return;
    const { matched, gold, test, crossing, correctTags, correctHeads, words } = tally;
    packed[at] += weight * matched;
    packed[at + 1] += weight * test;
    packed[at + 2] += weight * Number(matched === gold && matched === test);
    packed[at + 3] += weight * crossing;
    packed[at + 4] += weight * correctTags;
    packed[at + 5] += weight * correctHeads;
    packed[at + 6] = gold + SHIFT * words;
  };
  sentences.forEach(({ tallies }, index) => {
    add(index * FIELDS, tallies.a, 1);
    add(index * FIELDS, tallies.b, SHIFT);
  });
  return packed;
}

/** Counts how often each sentence is drawn in one sample, by Marsaglia's xorshift from a state that is not 0. */
function draw(times: Int32Array, seed: number): void {
  const count = times.length;
  const scale = count / 2 ** 32;
  times.fill(0);
  for (let drawn = 0, state = seed | 0; drawn < count; drawn++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    times[((state >>> 0) * scale) | 0]++;
  }
}

/** Reading the sentences in order is quicker than fetching each as it is drawn. */
function sumsOf(packed: Float64Array, times: Int32Array): number[] {
  let matched = 0,
    test = 0,
    exact = 0,
    crossing = 0,
    tags = 0,
    heads = 0,
    sizes = 0;
  for (let sentence = 0, at = 0; sentence < times.length; sentence++, at += FIELDS) {
    const weight = times[sentence];
    matched += weight * packed[at];
    test += weight * packed[at + 1];
    exact += weight * packed[at + 2];
    crossing += weight * packed[at + 3];
    tags += weight * packed[at + 4];
    heads += weight * packed[at + 5];
    sizes += weight * packed[at + 6];
  }
  return [matched, test, exact, crossing, tags, heads, sizes];
}

/** A's rates and B's. */
function ratesOf(sums: readonly number[], sentences: number): Record<Measure, number>[] {
  const halves = [sums.map((sum) => sum % SHIFT), sums.map((sum) => Math.floor(sum / SHIFT))];
  const [gold, words] = halves.map((half) => half[FIELDS - 1]);
  return halves.map(([matched, test, exact, crossing, tags, heads]) => ({
    f1: percent(2 * matched, gold + test),
    precision: percent(matched, test),
    recall: percent(matched, gold),
    exactMatch: percent(exact, sentences),
    crossing: crossing / Math.max(sentences, 1),
    tagging: percent(tags, words),
    heads: percent(heads, words),
  }));
}

function interval(values: Float64Array): [number, number] {
  const sorted = values.toSorted();
  const tail = Math.floor(0.025 * sorted.length);
  return [sorted[tail], sorted[sorted.length - 1 - tail]];
}

/** Both sides are scored on the same samples of sentences. */
export function* estimates(judging: Judging, { samples, seed }: Resampling): Steps<Estimate[]> {
  const packed = pack(judging);
  const count = judging.sentences.length;
  const times = new Int32Array(count).fill(1);
  const observed = ratesOf(sumsOf(packed, times), count);
  const drawn = MEASURES.map(() => [new Float64Array(samples), new Float64Array(samples)]);
  const random = seededRandom(seed);
  for (let sample = 0; sample < samples; sample++) {
    draw(times, random() * 2 ** 32 || 1);
    const [a, b] = ratesOf(sumsOf(packed, times), count);
    MEASURES.forEach((measure, at) => {
      drawn[at][0][sample] = a[measure];
      drawn[at][1][sample] = b[measure];
    });
    yield;
  }
  const rows: Estimate[] = [];
  const none = [null, null, null];
  for (const [at, measure] of MEASURES.entries()) {
    const [[a, lowA, highA], [b, lowB, highB]] = (['a', 'b'] as const).map((side, index) =>
      judging.sides.includes(side) ? [observed[index][measure], ...interval(drawn[at][index])] : none,
    );
    const gains = drawn[at][1].map((value, sample) => value - drawn[at][0][sample]);
    const gain = a === null || b === null ? null : b - a;
    const [lowGain, highGain] = gain === null ? none : interval(gains);
    // Centred on zero, the samples show what chance alone would give. The margin keeps ties from rounding away.
    const p =
      gain === null
        ? null
        : (gains.filter((each) => Math.abs(each - gain) >= Math.abs(gain) - 1e-9).length + 1) / (samples + 1);
    rows.push({ measure, a, lowA, highA, b, lowB, highB, gain, lowGain, highGain, p });
    yield;
  }
  return rows;
}

/** With fewer sentences that tell the sides apart, the bootstrap finds differences too readily. */
const FEWEST_DECIDING = 10;

export function showP(p: number): string {
  return p < 0.001 ? '< 0.001' : p.toFixed(3);
}

/** What the estimate of F1 comes to, in plain words. */
export function verdictOf({ measure, gain, p, ...range }: Estimate, { against, sentences }: Judging): string {
  const between = (low: number | null, high: number | null): string =>
    `between ${low?.toFixed(2)} and ${high?.toFixed(2)}`.replaceAll('-', '−');
  const name = MEASURE_NAMES[measure];
  if (gain === null || p === null) {
    const ends = between(range.lowA ?? range.lowB, range.highA ?? range.highB);
    return against === 'gold'
      ? `On text like this, ${name} lies ${ends} (95% confidence).`
      : `Taking A as the standard, agreement (${name}) lies ${ends} (95% confidence). Only gold trees can say which side is right.`;
  }
  if (gain === 0) return `A and B have the same ${name}.`;
  const lead = `${gain > 0 ? 'B' : 'A'} leads by ${Math.abs(gain).toFixed(2)} ${name}`;
  const deciding = sentences.filter(({ tallies }) => f1Of(tallies.a!) !== f1Of(tallies.b!)).length;
  if (deciding < FEWEST_DECIDING)
    return `${lead}, but the scores differ on only ${deciding} of the sentences: too few to tell whether that is real.`;
  const [low, high] = [range.lowGain!, range.highGain!];
  const evidence = `p ${p < 0.001 ? '' : '= '}${showP(p)}; with 95% confidence the lead is ${gain > 0 ? between(low, high) : between(-high, -low)}`;
  return p < 0.05 && low * high > 0
    ? `${lead}, and the difference is very likely real (${evidence}).`
    : `${lead}, but that could be chance (${evidence}).`;
}
