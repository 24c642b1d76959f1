/** A trace is for reading, so it stops at these sizes. */
export const MOST_STEPS = 5000;
export const MOST_TOKENS = 100;

export interface Step {
  /** What happens, as a sentence. */
  readonly text: string;
}

/** What every algorithm reports. Steps refer to one another by their index. */
export interface Steps<S extends Step> {
  readonly tokens: readonly string[];
  readonly steps: readonly S[];
  /** `stopped` says nothing about the sentence: the algorithm could not finish. */
  readonly verdict: 'accepted' | 'rejected' | 'stopped';
  /** The verdict and its reason, in words. */
  readonly outcome: string;
  /** What was done to the grammar first, if anything. */
  readonly note: string | null;
}

export type Ending = Pick<Steps<Step>, 'verdict' | 'outcome'>;

export interface StepTable {
  readonly columns: string[];
  readonly rows: Record<string, string | number | null>[];
}

export const TOO_MANY_STEPS: Ending = {
  verdict: 'stopped',
  outcome: `Stopped after ${MOST_STEPS.toLocaleString('en')} steps, the most that a trace holds. Try a shorter sentence or a smaller grammar.`,
};
