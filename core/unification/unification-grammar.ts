import { atomAt, type Structure } from '../features/structure.ts';
import type { Terminal } from '../grammar/cfg.ts';

/** `ifg` is an exported interaction-free grammar. */
const NOTATIONS = ['fcfg', 'patr', 'lfg', 'ifg'] as const;
export type Notation = (typeof NOTATIONS)[number];

export function isNotation(kind: string | undefined): kind is Notation {
  return NOTATIONS.some((notation) => notation === kind);
}

export interface FeatureRule {
  /** Feature `0` of its root is the mother, and feature `n` is the nth daughter, unless that is a word. */
  readonly structure: Structure;
  /** For each daughter, its word, or null for a constituent. */
  readonly rhs: readonly (Terminal | null)[];
  /** On all of a grammar's rules or on none. */
  readonly probability: number | null;
  readonly line?: number;
}

/** How a notation lays out a constituent's structure. */
export interface Conventions {
  /**
   * The feature whose atom labels a constituent in trees. A constituent may leave it open.
   * Trees leave out a constituent whose category starts with `_<`.
   */
  readonly category: string;
  /** If given, users see only the value at this path: in LFG, the f-structure. */
  readonly content?: readonly string[];
  /** Features that users do not see while they have these values. */
  readonly defaults?: Readonly<Record<string, string>>;
}

/** A unification grammar, whatever it was written in. No rule is in it twice. */
export interface UnificationGrammar {
  readonly kind: Notation;
  readonly text: string;
  readonly conventions: Conventions;
  /** What the root of a parse must unify with. */
  readonly start: Structure;
  readonly rules: readonly FeatureRule[];
  /** As in `Cfg`: trees show `NP<0-2>` as `NP`. */
  readonly specialized?: true;
}

/** The category of a rule's mother (place 0) or daughter, if the rule fixes one. */
export function categoryAt(
  { conventions }: UnificationGrammar,
  rule: FeatureRule,
  place: number,
): string | undefined {
  return atomAt(rule.structure, [String(place), conventions.category]);
}
