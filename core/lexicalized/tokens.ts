import type { Sentence } from '../grammar/parser.ts';
import { Tagger } from '../tagger/tagger.ts';
import { sameText } from '../text/accents.ts';
import { type Keep, stripLabel } from '../tree/strip.ts';
import { EMPTY_TAG } from '../tree/tree.ts';
import type { Kind } from './inventory.ts';
import type { Head } from './steps.ts';
import type { Tables } from './tables.ts';

/** A word of the sentence under one of its tags. */
export interface Token extends Head {
  readonly position: number;
  /** The log of the tagger's factor, or 0. */
  readonly vote: number;
  /** The log probability of the word given the tag alone. */
  readonly emission: number;
  /** Its number among the sentence's tokens. */
  readonly id: number;
}

/** The tagger skips empty elements and knows no hidden tags, so both go by other names. */
export function taggerName({ label, type }: Pick<Kind, 'label' | 'type'>): string {
  return type === 'word' || label === EMPTY_TAG ? `${type} ${label}` : label;
}

/** Says which tags each word of a sentence may have. */
export class TokenReader {
  private readonly tables: Tables;
  private readonly keep: Keep;
  private readonly tagger: Tagger | null;
  private readonly tags: { tag: number; kind: Kind; column: number; logCount: number }[];

  constructor(tables: Tables, keep: Keep) {
    const { tagger, inventory } = tables.weights;
    this.tables = tables;
    this.keep = keep;
    this.tagger = tagger && new Tagger(tagger);
    this.tags = inventory.kinds.flatMap((kind, tag) => {
      if (kind.type === 'phrase') return [];
      const column = this.tagger?.tags.indexOf(taggerName(kind)) ?? -1;
      return { tag, kind, column, logCount: Math.log(tables.headTag.total([tag, 0])) };
    });
  }

  /** For each word, its tags that are at most `beam` less likely than its best, in logs. */
  read({ tokens, tags: given }: Sentence, beam: number): Token[][] {
    const votes = given ? undefined : this.tagger?.tag(tokens).probabilities;
    let id = 0;
    return tokens.map((token, position) => {
      const word = this.tables.vocabulary.id(token);
      const all = (given ? this.named(given[position]) : this.tags).map(({ tag, column, logCount }) => {
        const probability = votes ? votes[position * this.tagger!.tags.length + column] : 1;
        const emission = Math.log(this.tables.word.probability(word, [tag, 0]));
        const vote = Math.log(Math.max(probability, 1e-30));
        return { tag, vote, emission, merit: vote + emission + logCount };
      });
      const best = all.reduce((most, { merit }) => Math.max(most, merit), -Infinity);
      return all
        .filter(({ merit }) => merit >= best - beam)
        .map(({ tag, vote, emission }): Token => ({ tag, word, position, vote, emission, id: id++ }));
    });
  }

  private named(label: string): TokenReader['tags'] {
    const own = this.tags.filter(({ kind }) => kind.label === label);
    return own.length > 0
      ? own
      : this.tags.filter(({ kind }) => sameText(kind.label, stripLabel(label, this.keep)));
  }
}
