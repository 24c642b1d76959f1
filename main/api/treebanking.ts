import type { Decision } from '../../core/choice/discriminant.ts';
import type { RankingReport } from '../../core/choice/ranking/train.ts';
import type { Choice, Replayed } from '../../core/choice/ranking/verdicts.ts';
import type { Sentence } from '../../core/grammar/parser.ts';
import type { Job } from './items.ts';

export type Verdict = Choice['verdict'];
export type Outcome = Replayed['outcome'];

/** How far the annotation of a run has come. */
export interface Annotation {
  /** Whose parses are offered: the run's, edited or not, or that of the last replay. Null if it is gone. */
  readonly grammar: number | null;
  readonly verdicts: Readonly<Record<Verdict | 'open', number>>;
  /** Of the last replay, among the verdicts that were not given again since. */
  readonly outcomes: Readonly<Record<Outcome, number>>;
  /** The next sentence without a verdict, and its place in the queue, from 0. */
  readonly next: { readonly id: number; readonly place: number } | null;
}

export interface AnnotatedSentence extends Sentence {
  readonly choice: Choice | null;
}

export interface StoredRanking extends RankingReport {
  /** The names of the runs and corpora that it learnt from. */
  readonly from: readonly string[];
}

export interface TreebankingApi {
  /** `next` is sought from the sentence `after`, going round from the queue's end. */
  annotation(input: { run: number; after?: number }): Promise<Annotation>;
  annotatedSentence(input: { run: number; id: number }): Promise<AnnotatedSentence>;
  /** `accept` takes the best parse that the decisions leave. */
  judge(input: {
    run: number;
    id: number;
    verdict: 'accept' | 'reject' | 'clear';
    decisions: Decision[];
  }): Promise<void>;
  /** Gives a verdict on each open sentence by its gold tree. */
  startAnswering(input: { run: number }): Promise<Job>;
  startReplay(input: { run: number; grammar: number }): Promise<Job>;
  startSavingChoices(input: { run: number; name: string }): Promise<Job>;
  /** `from` are annotated runs, and corpora. */
  startRanking(input: { grammar: number; from: number[] }): Promise<Job>;
  ranking(input: { grammar: number }): Promise<StoredRanking | null>;
  removeRanking(input: { grammar: number }): Promise<void>;
}

export interface TreebankingTables {
  /** Most uncertain first. */
  queue: {
    of: { run: number; verdict?: Verdict | 'open' };
    row: {
      id: number;
      text: string;
      length: number;
      count: string | null;
      entropy: number | null;
      verdict: Verdict | null;
      decisions: number | null;
      tree: string | null;
    };
  };
  /** Those that need the user first. */
  replay: {
    of: { run: number; outcome?: Outcome };
    row: {
      id: number;
      text: string;
      verdict: Verdict;
      outcome: Outcome;
      before: string;
      now: string;
      reason: string | null;
    };
  };
  ranking: { of: { grammar: number }; row: { feature: string; weight: number } };
}
