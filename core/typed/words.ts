import { Stopped } from '../errors.ts';
import { Edge, Memo } from './edge.ts';
import type { Filters } from './filters.ts';
import type { TypedGrammar } from './grammar.ts';
import type { Entry } from './lexicon.ts';
import { folded, type Spellings } from './morphology.ts';
import type { TypedRule } from './rules.ts';

const MOST_EDGES_A_WORD = 20_000;

export interface Word {
  /** With all the token's affixes. Only these go on to the phrasal rules. */
  readonly whole: readonly Edge[];
  /** Those on the way, each with the affix rules that could take it further. */
  readonly partial: readonly (readonly [Edge, readonly TypedRule[]])[];
}

/** The entries that end at a token, in any form that it may be made from. The tokens are folded. */
function entriesAt(
  grammar: TypedGrammar,
  tokens: readonly string[],
  last: number,
  spellings: Spellings<TypedRule>,
): Entry[] {
  return [...spellings.keys()]
    .flatMap((form) => grammar.lexicon.endingIn(form))
    .filter(({ words }) =>
      words.every((word, at) => at === words.length - 1 || word === tokens[last - words.length + 1 + at]),
    );
}

/** Applies lexical rules to the entries that end at a token. Affix rules must consume just the affixes that it has. */
function analyze(grammar: TypedGrammar, filters: Filters, tokens: readonly string[], last: number): Word {
  const spellings = grammar.morphology.spellings(tokens[last]);
  const plain = grammar.rules.filter((rule) => rule.lexical && !grammar.spelling.has(rule));
  // Two spellings may share a derivation, which is one reading: so an edge has a set of forms.
  const agenda = entriesAt(grammar, tokens, last, spellings).flatMap((entry): [Edge, string[]][] => {
    const structure = grammar.lexicon.structureOf(entry);
    const span = { start: last + 1 - entry.words.length, end: last + 1 };
    return structure ? [[filters.lexicalEdge(span, entry, structure), entry.words.slice(-1)]] : [];
  });
  const [whole, partial]: [Edge[], [Edge, TypedRule[]][]] = [[], []];
  for (const [edge, forms] of agenda) {
    if (agenda.length > MOST_EDGES_A_WORD) {
      throw new Stopped(
        `the lexical rules make over ${MOST_EDGES_A_WORD.toLocaleString('en')} edges of '${tokens[last]}'`,
      );
    }
    const next = new Map<TypedRule, string[]>();
    for (const form of forms) {
      for (const [rule, results] of spellings.get(form)!)
        next.set(rule, [...new Set([...(next.get(rule) ?? []), ...results])]);
    }
    if (forms.includes(tokens[last])) whole.push(edge);
    else partial.push([edge, [...next.keys()]]);
    if (edge.height >= grammar.mostLexicalRules) continue;
    const attempt = (rule: TypedRule, results: string[]): void => {
      const mother = filters.admits(edge, rule, 0) && filters.apply(edge, rule, [edge]);
      if (mother) agenda.push([mother, results]);
    };
    for (const rule of plain) attempt(rule, next.has(rule) ? [...forms, ...next.get(rule)!] : forms);
    for (const [rule, results] of next) if (grammar.spelling.has(rule)) attempt(rule, results);
  }
  return { whole, partial };
}

function moved(word: Word, by: number): Word {
  const copies = new Map<Edge, Edge>();
  const move = (edge: Edge): Edge => {
    if (!copies.has(edge)) {
      const span = { start: edge.start + by, end: edge.end + by };
      copies.set(
        edge,
        new Edge(span, (edge.rule ?? edge.entry)!, edge.daughters.map(move), edge.arena, edge.root),
      );
      copies.get(edge)!.memo = edge.memo ??= new Memo(edge.root);
    }
    return copies.get(edge)!;
  };
  return { whole: word.whole.map(move), partial: word.partial.map(([edge, rules]) => [move(edge), rules]) };
}

/** Analyzes tokens, and remembers the recent ones. */
export class Words {
  private readonly grammar: TypedGrammar;
  private readonly filters: Filters;
  private readonly recent = new Map<string, { word: Word; last: number }>();

  constructor(grammar: TypedGrammar, filters: Filters) {
    this.grammar = grammar;
    this.filters = filters;
  }

  /** For each token, what ends there. The last sentence's edges are freed. */
  of(typed: readonly string[]): Word[] {
    const tokens = typed.map(folded);
    if (this.filters.beginSentence()) this.recent.clear();
    const keys = new Set<string>();
    return tokens.map((token, last) => {
      const before = this.grammar.lexicon.contextOf(tokens, last);
      // A word that comes twice needs two structures.
      let key = [...before, token].join(' ');
      while (keys.has(key)) key += '\n';
      keys.add(key);
      let known = this.recent.get(key);
      if (!known) {
        const word = this.filters.arena.keep(() => analyze(this.grammar, this.filters, tokens, last));
        known = { word, last };
        if (word.whole.length > 0) this.recent.set(key, known);
      }
      return moved(known.word, last - known.last);
    });
  }
}
