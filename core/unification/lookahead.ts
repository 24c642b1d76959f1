import type { CompiledGrammar, CompiledRule, Slot } from './compile.ts';

/** The most bytes that the answers for words may take in the cache. */
const CACHE_BYTES = 32 * 2 ** 20;

/** What can cover no words, or begin with a word that comes next: by rule, then by slot after the last rule. */
export type Viable = Uint8Array;

interface Place {
  readonly rule: CompiledRule;
  readonly slot: Slot;
  /** Whether all before it in its rule may be empty. */
  opens: boolean;
}

/** One word of lookahead, as far as the quick check can tell. It rules nothing out that could be in a parse. */
export class Lookahead {
  private readonly grammar: CompiledGrammar;
  private readonly byBucket: ReadonlyMap<number, Place[]>;
  private readonly byWord: ReadonlyMap<string | null, Place[]>;
  /** By rule: the places that its mother may fill, found at first need. */
  private readonly fills: (Place[] | undefined)[];
  private readonly empty: Viable;
  private readonly cache = new Map<string, Viable>();

  constructor(grammar: CompiledGrammar) {
    const { rules } = grammar;
    const places = rules.map((rule) => rule.slots.map((slot, at) => ({ rule, slot, opens: at === 0 })));
    this.grammar = grammar;
    this.byBucket = Map.groupBy(places.flat(), ({ slot }) => slot.bucket);
    this.byWord = Map.groupBy(places.flat(), ({ slot }) => slot.word);
    this.fills = rules.map(() => undefined);
    const empty = (this.empty = new Uint8Array(grammar.idCount));
    const found = new Set(rules.filter(({ slots }) => slots.length === 0));
    for (const rule of found) {
      empty[rule.index] = 1;
      for (const { rule: above, slot } of this.placesFor(rule)) {
        empty[slot.id] = 1;
        if (above.slots.every(({ id }) => empty[id])) found.add(above);
      }
    }
    for (const own of places) {
      for (let at = 1; at < own.length; at++)
        own[at].opens = own[at - 1].opens && empty[own[at - 1].slot.id] === 1;
    }
  }

  private placesFor({ index, mother }: CompiledRule): Place[] {
    return (this.fills[index] ??= (this.byBucket.get(mother.bucket) ?? []).filter(
      ({ slot }) => slot.word === null && this.grammar.quickCheck.mayUnify(slot.signature, mother.signature),
    ));
  }

  /** At a state from which these words leave. */
  before(words: readonly string[]): Viable {
    const cached = words.length === 1 && this.cache.get(words[0]);
    if (cached) return cached;
    const viable = this.empty.slice();
    const begun = new Uint8Array(this.grammar.rules.length);
    const pending = words.map((word) => this.byWord.get(word) ?? []);
    for (let places = pending.pop(); places; places = pending.pop()) {
      for (let at = 0; at < places.length; at++) {
        const { rule, slot, opens } = places[at];
        viable[slot.id] = 1;
        if (!opens || begun[rule.index]) continue;
        begun[rule.index] = viable[rule.index] = 1;
        pending.push(this.placesFor(rule));
      }
    }
    if (this.cache.size * viable.length > CACHE_BYTES) this.cache.clear();
    if (words.length === 1) this.cache.set(words[0], viable);
    return viable;
  }
}
