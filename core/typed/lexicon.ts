import type { Node } from '../features/node.ts';
import type { Sources } from '../tdl/sources.ts';
import type { Conjunction, Definition } from '../tdl/syntax.ts';
import { isString } from './hierarchy.ts';
import { folded } from './morphology.ts';
import { Opener } from './nodes.ts';
import { faultIn, withAddenda } from './type-order.ts';
import type { TypeSystem } from './type-system.ts';

export interface Entry {
  readonly name: string;
  /** In lower case. Affixes go on the last. */
  readonly words: readonly string[];
  /** Its definition, then its addenda. */
  readonly definitions: readonly Definition[];
}

const USUAL_PATHS = ['STEM', 'ORTH', 'PHON'];

/** The words of an entry that lists them in the usual way, as in `[ STEM < "ad", "hoc" > ]`. */
function listedWords(terms: Conjunction, path: readonly string[]): string[] | undefined {
  const pairs = terms.flatMap((term) => (term.kind === 'matrix' ? term.pairs : []));
  const list = pairs.find(([own]) => own.join('.').toUpperCase() === path.join('.').toUpperCase())?.[1][0];
  if (list?.kind !== 'list' || list.tail || list.items.length === 0) return undefined;
  const words = list.items.flatMap(([term]) => (term.kind === 'string' ? term.name : []));
  return words.length === list.items.length ? words : undefined;
}

/** Entries by their last words. An entry's structure is made when it is first needed. */
export class Lexicon {
  readonly entries: Entry[] = [];
  readonly orthPath: readonly string[];
  private readonly types: TypeSystem;
  private readonly byLastWord: Map<string, Entry[]>;
  /** All words but the last of each entry. */
  private readonly openings: Set<string>;
  private readonly longestOpening: number;
  private allWords?: Set<string>;
  private readonly structures = new Map<Entry, Node | undefined>();

  constructor(sources: Sources, types: TypeSystem) {
    this.types = types;
    const set = sources.values('orth-path').flatMap((step) => step.split('.'));
    const usual = USUAL_PATHS.find((feature) => types.introducers[types.label(feature)] !== undefined);
    this.orthPath = set.length > 0 ? set : [usual ?? USUAL_PATHS[0]];
    for (const definitions of withAddenda(sources, sources.withStatus('lex-entry')).values()) {
      const [first] = definitions;
      const words = listedWords(first.terms, this.orthPath) ?? this.wordsIn(this.build(definitions));
      if (words?.length === 0)
        faultIn(
          sources,
          first,
          'spelling',
          `it has no word at ${this.orthPath.join('.')}; it is left out`,
          'warning',
        );
      else if (words)
        this.entries.push({
          name: first.name,
          words: words.flatMap((word) => folded(word).split(' ')),
          definitions,
        });
    }
    this.byLastWord = Map.groupBy(this.entries, ({ words }) => words[words.length - 1]);
    this.openings = new Set(this.entries.map(({ words }) => words.slice(0, -1).join(' ')));
    this.longestOpening = this.entries.reduce((most, { words }) => Math.max(most, words.length - 1), 0);
  }

  endingIn(word: string): readonly Entry[] {
    return this.byLastWord.get(word) ?? [];
  }

  words(): Set<string> {
    return (this.allWords ??= new Set(this.entries.flatMap(({ words }) => words)));
  }

  has(word: string): boolean {
    return this.words().has(word);
  }

  /** The longest run of tokens before this one with which an entry of several words begins. */
  contextOf(tokens: readonly string[], last: number): readonly string[] {
    for (let start = Math.max(0, last - this.longestOpening); start < last; start++) {
      if (this.openings.has(tokens.slice(start, last).join(' '))) return tokens.slice(start, last);
    }
    return [];
  }

  /** Undefined if the entry is ill formed. */
  structureOf(entry: Entry): Node | undefined {
    if (!this.structures.has(entry)) this.structures.set(entry, this.build(entry.definitions));
    return this.structures.get(entry);
  }

  /** Reports every entry that is ill formed. */
  check(): void {
    for (const entry of this.entries) if (!this.structures.has(entry)) this.build(entry.definitions);
  }

  private build(definitions: readonly Definition[]): Node | undefined {
    return this.types.attempt(
      () => this.types.build(definitions.map(({ terms }) => terms)),
      definitions[0],
      'warning',
    );
  }

  /** The spelling may be a string, a list or a difference list. */
  private wordsIn(structure: Node | undefined): string[] | undefined {
    if (!structure) return undefined;
    const { hierarchy, label, constraintOf } = this.types;
    const opener = new Opener(constraintOf);
    const value = opener.follow(structure, this.orthPath.map(label));
    const strings = [value];
    for (
      let list = opener.follow(value, [label('LIST')]) ?? value;
      list;
      list = opener.follow(list, [label('REST')])
    ) {
      strings.push(opener.follow(list, [label('FIRST')]));
    }
    return strings.flatMap((node) => (node && isString(node.flags) ? hierarchy.textOf(node.flags) : []));
  }
}
