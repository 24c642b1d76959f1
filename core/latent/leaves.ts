import type { Sentence } from '../grammar/parser.ts';
import { Lexicon, type TagScore } from '../pcfg/lexicon.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import type { Candidate } from './coarse.ts';
import type { Forms } from './emissions.ts';
import type { Leaf } from './level.ts';
import { symbolCounts } from './skeleton.ts';

/** A word's score under a tag mixes the tagger's belief and the lexicon's, as powers. */
const TAGGER_POWER = 0.5;
const LEXICON_POWER = 0.7;
/** Tags that the tagger finds less likely are not tried, unless the sentence has no parse without them. */
const LEAST_PROBABILITY = 2e-4;
/** In logs: a tag that the lexicon has dropped for a word is this much less likely than the last that it kept. */
const DROPPED = -2;

export interface Leaves {
  /** What chooses the parse. In order of position. */
  readonly decoding: readonly (Leaf & Candidate)[];
  /** The same tags under the lexicon alone, which gives the sentence its probability: `logScale` is still to add. */
  readonly generating: readonly Leaf[];
  readonly logScale: number;
}

interface Choice extends TagScore {
  /** The log of the score that chooses the parse. */
  readonly merit: number;
}

/** The tags of a sentence's words, from the base grammar's lexicon and the tagger. */
export class LeafScorer {
  readonly lexicon: Lexicon;
  private readonly forms: Forms;
  /** For each symbol. */
  private readonly logCounts: Float64Array;
  /** For each symbol, its number among the tagger's tags, or -1. */
  private readonly columns: number[];

  constructor(base: TreebankGrammar, forms: Forms, taggerTags: readonly string[]) {
    const { symbols } = forms.skeleton;
    const tags = new Set(forms.skeleton.entryTags);
    this.lexicon = new Lexicon(base, new Map(symbols.map(({ name }, symbol) => [name, symbol])));
    this.forms = forms;
    this.logCounts = symbolCounts(forms.skeleton).map(Math.log);
    this.columns = symbols.map(({ label }, symbol) =>
      label !== null && tags.has(symbol) ? taggerTags.indexOf(label) : -1,
    );
  }

  private withTagger(scores: readonly TagScore[], probabilities: Float32Array, least: number): Choice[] {
    const joint = new Map(scores.map(({ tag, logProb }) => [tag, logProb + this.logCounts[tag]]));
    const floor = Math.min(0, ...joint.values()) + DROPPED;
    return this.columns.flatMap((column, tag) => {
      if (column < 0 || !(probabilities[column] > least)) return [];
      const own = joint.get(tag) ?? floor;
      const merit =
        TAGGER_POWER * Math.log(probabilities[column]) + LEXICON_POWER * own - this.logCounts[tag];
      return { tag, logProb: own - this.logCounts[tag], merit };
    });
  }

  /** Null if a word can have no tag. `probabilities` are the tagger's, and `lenient` tries all tags. */
  leaves(sentence: Sentence, probabilities: Float32Array | undefined, lenient: boolean): Leaves | null {
    const { tokens, tags } = sentence;
    const [decoding, generating]: [(Leaf & Candidate)[], Leaf[]] = [[], []];
    let logScale = 0;
    for (const [position, scores] of this.lexicon.ofSentence(sentence).entries()) {
      const own = probabilities?.subarray((position * probabilities.length) / tokens.length);
      const choices = own
        ? this.withTagger(scores, own, lenient ? 0 : LEAST_PROBABILITY)
        : scores.map((score) => ({ ...score, merit: score.logProb }));
      if (choices.length === 0) return null;
      const best = Math.max(...choices.map(({ merit }) => merit));
      const likeliest = Math.max(...choices.map(({ logProb }) => logProb));
      logScale += likeliest;
      for (const { tag, logProb, merit } of choices) {
        const { entry, form } = this.forms.find(tag, tokens[position]);
        decoding.push({ tag, entry, form, position, score: Math.exp(merit - best) });
        const score = Math.exp(logProb - likeliest);
        generating.push(tags ? { tag, entry: -1, form: -1, score } : { tag, entry, form, score });
      }
    }
    return { decoding, generating, logScale };
  }
}
