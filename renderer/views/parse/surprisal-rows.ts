import type { Surprisals } from '../../../core/prefix/surprisal.ts';
import { csvOf } from '../../export/csv.ts';

const END = '</s>';

export interface SurprisalRow {
  readonly token: string;
  readonly isEnd: boolean;
  readonly unknown: boolean;
  /** In bits. Infinite at the first word that cannot come, and null after it. */
  readonly surprisal: number | null;
  readonly prefixLogProb: number;
  /** Its surprisal over the greatest finite one. */
  readonly share: number;
}

/** A row for each word, and one for the end of the sentence. */
export function surprisalRows({ words, endSurprisal, logProb }: Surprisals): SurprisalRow[] {
  const all = [...words, { token: END, unknown: false, surprisal: endSurprisal, prefixLogProb: logProb }];
  const greatest = all.reduce((most, { surprisal }) => Math.max(most, surprisal ?? 0), 0);
  const impossible = all.findIndex(({ prefixLogProb }) => prefixLogProb === null);
  return all.map(({ token, unknown, surprisal, prefixLogProb }, index) => ({
    token,
    isEnd: index === words.length,
    unknown,
    surprisal: index === impossible ? Infinity : surprisal,
    prefixLogProb: prefixLogProb ?? -Infinity,
    share: index === impossible ? 1 : Math.max(0, surprisal ?? 0) / (greatest || 1),
  }));
}

/** Where the probability is 0, its cells are empty. */
export function surprisalCsv(rows: readonly SurprisalRow[]): string {
  const finite = (value: number | null): number | null => (Number.isFinite(value) ? value : null);
  return csvOf(
    ['position', 'token', 'surprisal', 'prefixLogProb', 'unknown'],
    rows.map(({ token, surprisal, prefixLogProb, unknown }, index) => ({
      position: index + 1,
      token,
      surprisal: finite(surprisal),
      prefixLogProb: finite(prefixLogProb),
      unknown,
    })),
  );
}
