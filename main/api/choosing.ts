import type { Candidate, Decision, Remaining } from '../../core/choice/discriminant.ts';
import type { GoldStanding } from '../../core/choice/gold-standing.ts';
import type { Ambiguity } from '../../core/choice/wording.ts';

/** Its tokens, what was typed, or a sentence of a run, with the tags that the run was given. */
export type ChoiceSentence =
  | { readonly tokens: readonly string[]; readonly tags?: readonly string[] }
  | { readonly text: string; readonly input: 'text' | 'tokens' | 'tagged' }
  | { readonly run: number; readonly id: number };

export interface Choice {
  readonly grammar: number;
  readonly sentence: ChoiceSentence;
  readonly decisions: readonly Decision[];
}

export interface Narrowed extends Remaining {
  readonly tokens: readonly string[];
  /** The count before any decision. */
  readonly total: string;
}

export interface ChoosingApi {
  /** The parses that the decisions leave. */
  remaining(input: Choice): Promise<Narrowed>;
  /** What else could be decided, the most telling first. */
  discriminants(input: Choice & { most: number }): Promise<Candidate[]>;
  /** The open questions, which take longer. `heads` is the text of a head table. */
  ambiguities(input: Choice & { most: number; heads: string }): Promise<Ambiguity[]>;
  goldStanding(input: { run: number; id: number }): Promise<GoldStanding>;
}
