import type { Sentence } from '../grammar/parser.ts';
import { compose, knownForm, sameText } from '../text/accents.ts';
import { type Keep, stripLabel } from '../tree/strip.ts';
import { wordClass } from './penn-words.ts';
import type { CountedRule, TreebankGrammar } from './treebank-grammar.ts';
import { blend, type TagCounts, totalOf, WordGuesser } from './word-guesser.ts';

/** A symbol that can stand over a word, with the log probability of the word given the symbol. */
export interface TagScore {
  readonly tag: number;
  readonly logProb: number;
}

/** Observations' worth of belief that a word takes from its form, and from its spelling in another case. */
const FROM_FORM = 0.5;
const FROM_OTHER_CASE = 2;
/** A tag that a word was never seen with is dropped when it is this much less likely than the word's best. */
const UNLIKELY = 1e-3;
/** An annotated tag borrows this many observations from its plain tag for each word that it has (Witten and Bell 1991). */
const BORROWED = 1.5;
const CACHED_WORDS = 100_000;

const BRACKETS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '(': '-LRB-',
    ')': '-RRB-',
    '[': '-LSB-',
    ']': '-RSB-',
    '{': '-LCB-',
    '}': '-RCB-',
  }).flatMap(([mark, name]): [string, string][] => [
    [mark, name],
    [name, mark],
  ]),
);

function isInitial(tokens: readonly string[], position: number): boolean {
  return position === 0 || (position === 1 && !/[\p{L}\p{N}]/u.test(tokens[0]));
}

/** A category with lexical rules. */
interface Variant {
  readonly symbol: number;
  readonly rules: Map<string, CountedRule>;
  count: number;
  /** The probability that it is rewritten as a word at all: 1, unless it also has phrasal rules. */
  share: number;
}

/** The annotated variants of a tag that share their words. */
interface Family {
  readonly variants: Variant[];
  count: number;
}

/** A tag as trees show it, with a family for each class of words. Without `annotations` it has one. */
interface Tag {
  readonly label: string;
  readonly families: Map<string, Family>;
}

const NO_FAMILY: Family = { variants: [], count: 0 };

/**
 * The tags of words. Under `plain` a known word has exactly its rules' probabilities. Under `markov` its counts are
 * smoothed, toward the tags that its form suggests and across the annotated variants of each tag.
 */
export class Lexicon {
  private readonly smoothed: boolean;
  private readonly classOf: (tag: string, word: string) => string;
  private readonly keep: Keep;
  private readonly tags: Tag[] = [];
  private readonly words = new Map<string, Map<number, number>>();
  private readonly cache = new Map<string, readonly TagScore[]>();
  private guesser?: WordGuesser;

  constructor(grammar: TreebankGrammar, symbols: ReadonlyMap<string, number>) {
    this.keep = grammar.training.keep;
    this.smoothed = grammar.training.model !== 'plain';
    this.classOf = this.smoothed && grammar.training.annotations ? wordClass : () => '';
    const labels = new Map(grammar.categories.map(({ name, label }) => [name, label ?? name]));
    const phrasal = new Set(grammar.rules.filter((rule) => !rule.lexical).map((rule) => rule.lhs));
    const lexical = grammar.rules.filter((rule) => rule.lexical && rule.probability > 0);
    const byCategory = Map.groupBy(lexical, (rule) => rule.lhs);
    for (const [label, names] of Map.groupBy(byCategory.keys(), (name) => labels.get(name)!)) {
      const tag: Tag = { label, families: new Map() };
      for (const name of names) {
        const variant: Variant = { symbol: symbols.get(name)!, rules: new Map(), count: 0, share: 0 };
        for (const rule of byCategory.get(name)!) this.add(rule, variant);
        if (!phrasal.has(name)) variant.share = 1;
        const key = this.classOf(label, byCategory.get(name)![0].rhs[0]);
        const family = tag.families.get(key) ?? { variants: [], count: 0 };
        tag.families.set(key, family);
        family.variants.push(variant);
        family.count += variant.count;
      }
      this.tags.push(tag);
    }
  }

  private add(rule: CountedRule, variant: Variant): void {
    const [word] = rule.rhs;
    const tag = this.tags.length;
    variant.rules.set(word, rule);
    variant.count += rule.count;
    variant.share += rule.probability;
    let counts = this.words.get(word);
    if (!counts) this.words.set(word, (counts = new Map()));
    counts.set(tag, (counts.get(tag) ?? 0) + rule.count);
  }

  private familyOf({ label, families }: Tag, word: string): Family {
    return families.get(this.classOf(label, word)) ?? families.get('') ?? NO_FAMILY;
  }

  knows(word: string): boolean {
    return this.words.has(word);
  }

  /** For each token, the symbols that can stand over it. */
  ofSentence({ tokens, tags }: Sentence): (readonly TagScore[])[] {
    if (!tags) return tokens.map((token, position) => this.ofWord(token, isInitial(tokens, position)));
    return tags.map((tag, position) => {
      const scores = this.ofTag(tag, tokens[position]);
      return scores.length > 0 ? scores : this.ofTag(stripLabel(tag, this.keep), tokens[position]);
    });
  }

  /** The symbols of a given tag, with the word left out of their scores. Empty for a tag that the grammar lacks. */
  private ofTag(label: string, word: string): TagScore[] {
    const tag =
      this.tags.find((known) => known.label === label) ??
      this.tags.find((known) => sameText(known.label, label));
    if (!tag) return [];
    const family = this.familyOf(tag, word);
    // A given tag holds even if the treebank has it only over another class of words.
    const { variants } = family === NO_FAMILY ? [...tag.families.values()][0] : family;
    return variants.map(({ symbol, share }) => ({ tag: symbol, logProb: Math.log(share) }));
  }

  /** `initial` says that the word opens its sentence, where a capital tells little. */
  private ofWord(token: string, initial: boolean): readonly TagScore[] {
    const key = `${initial ? '^' : ' '}${token}`;
    let scores = this.cache.get(key);
    if (!scores) {
      const knows = (form: string): boolean => this.knows(form);
      const word =
        knownForm(token, knows) ?? knownForm(BRACKETS.get(token) ?? token, knows) ?? compose(token);
      scores =
        this.knows(word) && !this.smoothed ? this.exactScores(word) : this.estimatedScores(word, initial);
      if (this.cache.size >= CACHED_WORDS) this.cache.clear();
      this.cache.set(key, scores);
    }
    return scores;
  }

  private exactScores(word: string): TagScore[] {
    return [...this.words.get(word)!.keys()].map((tag) => {
      const [{ symbol, rules }] = this.familyOf(this.tags[tag], word).variants;
      return { tag: symbol, logProb: Math.log(rules.get(word)!.probability) };
    });
  }

  /** The probability of each tag before the word's own counts are looked at. */
  private prior(word: string, initial: boolean): Float64Array {
    this.guesser ??= new WordGuesser(this.words, this.tags.length);
    const form = this.guesser.guess(word);
    const lower = word.toLowerCase();
    if (lower === word) return form;
    const asLower = blend(this.words.get(lower) ?? new Map(), this.guesser.guess(lower), FROM_FORM);
    const weight = this.knows(lower) ? (initial ? 0.85 : 0.3) : initial ? 0.3 : 0;
    return form.map((probability, tag) => (1 - weight) * probability + weight * asLower[tag]);
  }

  private estimatedScores(word: string, initial: boolean): TagScore[] {
    const counts: TagCounts = this.words.get(word) ?? new Map();
    const hasOtherCase = initial && word !== word.toLowerCase() && this.knows(word.toLowerCase());
    const belief = blend(counts, this.prior(word, initial), hasOtherCase ? FROM_OTHER_CASE : FROM_FORM);
    const floor = belief.reduce((a, b) => Math.max(a, b), 0) * UNLIKELY;
    // An unknown word is as likely as one seen once.
    const frequency = Math.max(1, totalOf(counts));
    return this.tags.flatMap((known, tag) => {
      if (belief[tag] < floor && !counts.has(tag)) return [];
      const { variants, count } = this.familyOf(known, word);
      const givenTag = Math.min(1, (belief[tag] * frequency) / count);
      return variants.map((variant) => {
        const borrowed = BORROWED * variant.rules.size;
        const own = (variant.rules.get(word)?.probability ?? 0) * variant.count;
        const mixed = (own + borrowed * givenTag * variant.share) / (variant.count + borrowed);
        return {
          tag: variant.symbol,
          logProb: Math.log(variants.length > 1 ? mixed : givenTag * variant.share),
        };
      });
    });
  }
}
