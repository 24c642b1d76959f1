import type { Analysis, ParseStatus } from '../grammar/parser.ts';

/** `limit`: one version passed a limit and the other did not, so the change is unknown. */
export const CHANGES = ['lost', 'gained', 'more', 'fewer', 'limit', 'same'] as const;
export type Change = (typeof CHANGES)[number];

export type Outcome = Pick<Analysis, 'status' | 'count'>;

export interface TestSentence {
  readonly id: number;
  readonly sentence: string;
  /** It should have no parse. */
  readonly starred: boolean;
}

/** One sentence under the old version, A, and the new one, B. */
export interface RegressionRow extends TestSentence {
  readonly change: Change;
  /** Whether B fails a test that A passed, or passes one that A failed. */
  readonly verdict: 'worse' | 'better' | null;
  readonly statusA: ParseStatus;
  readonly statusB: ParseStatus;
  readonly countA: string | null;
  readonly countB: string | null;
  /** Its number in B, which differs from `id` only in runs of different inputs. */
  readonly idB: number;
}

export interface VersionSummary {
  readonly version: 'A' | 'B';
  readonly name: string;
  readonly good: number;
  readonly goodParsed: number;
  /** Percent of the good sentences that parse. Null without any. */
  readonly coverage: number | null;
  readonly starred: number;
  readonly starredParsed: number;
  /** Percent of the starred sentences that parse. Null without any. */
  readonly overgeneration: number | null;
  readonly limits: number;
}

export interface RegressionSummary {
  readonly sentences: number;
  readonly changes: Readonly<Record<Change, number>>;
  readonly worse: number;
  readonly better: number;
  readonly versions: readonly [VersionSummary, VersionSummary];
}

/** A count may be far beyond a double, so it is compared as a power of ten and the digits after it. */
function magnitude(count: string): [power: number, digits: string] {
  const [mantissa, exponent = '0'] = count.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  return [whole.length + Number(exponent), (whole + fraction).replace(/0+$/, '')];
}

function changeOf(a: Outcome, b: Outcome): Change {
  if (a.status !== b.status) {
    if (a.status === 'limit' || b.status === 'limit') return 'limit';
    return b.status === 'parsed' ? 'gained' : 'lost';
  }
  if (a.status !== 'parsed' || a.count === undefined || b.count === undefined) return 'same';
  const [[powerA, digitsA], [powerB, digitsB]] = [magnitude(a.count), magnitude(b.count)];
  if (powerA !== powerB) return powerB > powerA ? 'more' : 'fewer';
  return digitsA === digitsB ? 'same' : digitsB > digitsA ? 'more' : 'fewer';
}

export function regressionRow(
  { id, sentence, starred }: TestSentence,
  a: Outcome,
  b: Outcome,
  idB = id,
): RegressionRow {
  const [passedA, passedB] = [a, b].map(({ status }) => status === (starred ? 'no-parse' : 'parsed'));
  return {
    id,
    sentence,
    starred,
    change: changeOf(a, b),
    verdict: passedA === passedB ? null : passedB ? 'better' : 'worse',
    statusA: a.status,
    statusB: b.status,
    countA: a.count ?? null,
    countB: b.count ?? null,
    idB,
  };
}

export function summarizeRegression(
  rows: readonly RegressionRow[],
  names: readonly [string, string],
): RegressionSummary {
  const count = (holds: (row: RegressionRow) => boolean): number => rows.filter(holds).length;
  const starred = count((row) => row.starred);
  const good = rows.length - starred;
  const versionOf = (version: 'A' | 'B', name: string): VersionSummary => {
    const status = `status${version}` as const;
    const goodParsed = count((row) => !row.starred && row[status] === 'parsed');
    const starredParsed = count((row) => row.starred && row[status] === 'parsed');
    return {
      version,
      name,
      good,
      goodParsed,
      coverage: good === 0 ? null : (100 * goodParsed) / good,
      starred,
      starredParsed,
      overgeneration: starred === 0 ? null : (100 * starredParsed) / starred,
      limits: count((row) => row[status] === 'limit'),
    };
  };
  const changes = CHANGES.map((change) => [change, count((row) => row.change === change)]);
  return {
    sentences: rows.length,
    changes: Object.fromEntries(changes) as Record<Change, number>,
    worse: count((row) => row.verdict === 'worse'),
    better: count((row) => row.verdict === 'better'),
    versions: [versionOf('A', names[0]), versionOf('B', names[1])],
  };
}
