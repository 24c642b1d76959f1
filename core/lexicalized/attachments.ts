import { ABSENT, TripleTable } from '../chart/triple-table.ts';
import type { Beam } from './beam.ts';
import type { Item } from './items.ts';
import type { Scores } from './scores.ts';
import type { State } from './states.ts';

/** A head and a modifier that may be worth joining, and a guess at the merit of the result. */
export interface Pair {
  readonly head: Item;
  readonly modifier: Item;
  readonly next: State;
  readonly guess: number;
}

/** Scoring a modifier under a head is the search's costly step, so the coarse grammar first picks the pairs that deserve it. */
export class Attachments {
  private readonly scores: Scores;
  private readonly beam: Beam;
  private readonly tokenCount: number;
  /** The same two head words meet over many spans, so each score is kept, at its place in `logProbs`. */
  private readonly places = new TripleTable(1024);
  private readonly logProbs: number[] = [];

  constructor(scores: Scores, beam: Beam, tokenCount: number) {
    this.scores = scores;
    this.beam = beam;
    this.tokenCount = tokenCount;
  }

  addPairs(pairs: Pair[], heads: Item[] | undefined, modifiers: Item[] | undefined): void {
    if (!heads || !modifiers) return;
    const { scores, beam } = this;
    const { outside } = beam;
    const { kinds, logModifiers, next: parts } = scores.coarse;
    for (const head of heads) {
      const state = head.state!;
      const row = scores.symbol(state) * kinds;
      for (const modifier of modifiers) {
        const at = row + modifier.kind;
        const guess =
          head.score + head.prior + logModifiers[at] + modifier.score + modifier.prior + outside[parts[at]];
        if (beam.excludes(guess)) continue;
        const next = scores.states.after(state, modifier.kind);
        if (!next) continue;
        beam.note(guess);
        pairs.push({ head, modifier, next, guess });
      }
    }
  }

  score(head: Item, { kind, token }: Item): number {
    const { scores, places, logProbs } = this;
    const state = head.state!;
    const far = head.distance(state.side);
    const words = head.token.id * this.tokenCount + token.id;
    const known = places.get(words, state.id, 4 * kind + far);
    if (known !== ABSENT) return logProbs[known];
    const logProb =
      scores.modifier(kind, state, far, head.token) + scores.dependent(kind, token, state, head.token);
    places.add(words, state.id, 4 * kind + far, logProbs.push(logProb) - 1);
    return logProb;
  }
}
