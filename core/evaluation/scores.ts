/** PARSEVAL over a set of sentences. Rates are in percent. */
export interface Scores {
  readonly sentences: number;
  readonly precision: number;
  readonly recall: number;
  readonly f1: number;
  readonly exactMatch: number;
  /** Mean number of crossing brackets a sentence. */
  readonly crossing: number;
  readonly tagging: number;
}
