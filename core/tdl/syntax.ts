/** TDL as it is written. Names keep their case here; nothing that uses them heeds it. */

export type Term =
  | { readonly kind: 'type' | 'string' | 'tag'; readonly name: string }
  | { readonly kind: 'matrix'; readonly pairs: readonly (readonly [path: readonly string[], Conjunction])[] }
  /** Without a `tail` the list ends. `< a, ... >` has an empty one. */
  | { readonly kind: 'list'; readonly items: readonly Conjunction[]; readonly tail?: Conjunction }
  | { readonly kind: 'difference-list'; readonly items: readonly Conjunction[] };

export type Conjunction = readonly Term[];

export interface Affix {
  readonly side: 'prefix' | 'suffix';
  /** What the stem has and what takes its place, with their backslashes. `*` is nothing. */
  readonly patterns: readonly (readonly [from: string, to: string])[];
}

export interface Located {
  readonly file: string;
  readonly line: number;
}

export interface Definition extends Located {
  readonly kind: 'definition';
  readonly name: string;
  /** Written with `:+`. */
  readonly addendum: boolean;
  readonly terms: Conjunction;
  readonly affix?: Affix;
  readonly documentation?: string;
  readonly lastLine: number;
}

export interface LetterSet extends Located {
  readonly kind: 'letter-set';
  /** `!c`, which stands for the same letter on both sides of a pattern, or `?c`, which need not. */
  readonly name: string;
  readonly letters: string;
}

/** `status` is `type` in a block of types, and `instance` in a block of instances that names none. */
export type Statement =
  | Definition
  | LetterSet
  | (Located & { readonly kind: 'include'; readonly name: string })
  | (Located & { readonly kind: 'begin'; readonly status: string })
  | (Located & { readonly kind: 'end' });

/** Something that loading a typed grammar found. */
export interface Finding {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}
