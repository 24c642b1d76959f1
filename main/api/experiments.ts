import type { Design } from '../../core/experiments/design.ts';
import type { RegressionRow, RegressionSummary, VersionSummary } from '../../core/experiments/regression.ts';
import type { Spread, Trial } from '../../core/experiments/trials.ts';
import type { Training } from '../../core/pcfg/treebank-grammar.ts';
import type { Source } from './api.ts';
import type { Job } from './items.ts';

export interface ExperimentSettings extends Design {
  readonly training: Training;
  readonly goldTags: boolean;
  /** Longer sentences are trained on, and not tested. */
  readonly maxLength: number | null;
}

/** A finished cross-validation or learning curve. It outlives its corpora. */
export interface Experiment {
  readonly id: number;
  /** Unique among experiments. */
  readonly name: string;
  readonly created: string;
  readonly corpusName: string;
  /** The corpus that was tested on in place of folds. */
  readonly testName: string | null;
  readonly settings: ExperimentSettings;
  readonly seconds: number;
}

/** One trial, and where the trees that its experiment ran on are now. */
export interface FoldChoice extends Pick<Trial, 'fold' | 'share'> {
  readonly experiment: number;
  readonly corpus: number;
  /** For an experiment that was tested on a corpus in place of folds. */
  readonly test?: number;
}

/** The gravest first. */
export const MISMATCH_KINDS = ['missing', 'extra', 'words', 'failed', 'moved', 'respelled'] as const;

/** Where another parser's output and its corpus disagree. */
export interface Mismatch {
  readonly kind: (typeof MISMATCH_KINDS)[number];
  /** Its number in the run. */
  readonly sentence: number | null;
  readonly file: string | null;
  readonly line: number | null;
  readonly message: string;
  /** A tree of the output that is not in the run. */
  readonly tree: string | null;
}

export interface ExperimentsApi {
  /**
   * Two grammars on a corpus, a test suite, or else their stored test sentences; or two runs.
   * `regression` names the result, which is ready when the job is done, or at once if there is no job.
   */
  startRegression(input: {
    a: number;
    b: number;
    corpus?: number;
    suite?: Source;
  }): Promise<{ regression: number; job: Job | null }>;
  regressionSummary(input: { regression: number }): Promise<RegressionSummary>;

  startExperiment(input: {
    name: string;
    corpus: number;
    test?: number;
    settings: ExperimentSettings;
  }): Promise<Job>;
  /** The newest first. */
  experiments(): Promise<Experiment[]>;
  experimentTrials(input: { experiment: number }): Promise<Trial[]>;
  /**
   * Trains a trial's grammar again as `name`. Its `testCorpus` holds the trees that the trial was tested on:
   * `test`, or else a new corpus called `testName`.
   */
  startFoldTraining(input: FoldChoice & { name: string; testName: string }): Promise<Job>;
  removeExperiment(input: { experiment: number }): Promise<void>;

  /** Stores another parser's output as a run, aligned with `corpus` if that is given. */
  startRunImport(input: {
    name: string;
    sources: readonly Source[];
    corpus?: number;
    encoding?: string;
    from?: string;
  }): Promise<Job>;
}

export interface ExperimentsTables {
  regression: {
    of: {
      regression: number;
      changed?: true;
      change?: RegressionRow['change'];
      verdict?: 'worse' | 'better';
    };
    row: RegressionRow;
  };
  coverage: { of: { regression: number }; row: VersionSummary };
  trials: { of: { experiment: number }; row: Trial };
  spreads: { of: { experiment: number; measure?: Spread['measure'] }; row: Spread };
  mismatches: { of: { run: number }; row: Mismatch };
}
