/** A grammar as it is written, before anything is expanded. */
import type { Span, Token } from './tokens.ts';

/** A regular expression over features or over daughters. What is optional has an empty option. */
export type Pattern<Leaf> =
  | { readonly kind: 'leaf'; readonly leaf: Leaf }
  | { readonly kind: 'options'; readonly options: readonly (readonly Pattern<Leaf>[])[] }
  /** Once or more. */
  | { readonly kind: 'repeat'; readonly body: Pattern<Leaf> };

export interface Path<Step = string> {
  readonly kind: 'path';
  /** `↑`, `↓`, `x0`, `x1`, … or a local name such as `%f`. */
  readonly anchor: string;
  readonly steps: readonly Step[];
}

/** A step that is a path stands for the feature that is its value, as in `(↑ (↓ PCASE))`. */
export type WrittenPath = Path<Pattern<string | Path>>;

/** `'seem<(↑ XCOMP)>(↑ SUBJ)'` has a thematic argument and a non-thematic one. */
export interface SemanticForm {
  readonly kind: 'form';
  readonly name: string;
  readonly thematic: readonly (readonly string[])[];
  readonly nonThematic: readonly (readonly string[])[];
}

export interface Atoms {
  readonly kind: 'atoms';
  readonly values: readonly string[];
  readonly negated: boolean;
  /** XLE's instantiated symbol, `up_`. */
  readonly unique?: true;
}

export type Constant = Atoms | SemanticForm;

export type Equation<P = Path> = { readonly path: P; readonly at: Span } &
  /** With `has`, the value is a member of the set at the path. */
  (
    | { readonly kind: '=' | 'has'; readonly value: P | Constant }
    | { readonly kind: '=c' | '≠'; readonly value: Constant }
    | { readonly kind: 'present' | 'absent'; readonly value?: undefined }
  );

export type Description =
  Equation<WrittenPath> | { readonly kind: 'all' | 'any'; readonly parts: readonly Description[] };

export interface Daughter {
  readonly token: Token;
  /** Its place among the daughters as written, from 1. */
  readonly number: number;
  readonly annotations: Description[];
}

/** One alternative of a rule, or one category of a lexical entry. */
export interface WrittenRule {
  readonly mother: Token;
  readonly daughters: readonly Pattern<Daughter>[];
  /** Those that belong to no one daughter. */
  readonly equations: Description[];
  readonly probability: number | null;
  readonly at: Span;
  readonly isEntry: boolean;
}

export function optional<Leaf>(items: readonly Pattern<Leaf>[]): Pattern<Leaf> {
  return { kind: 'options', options: [[], items] };
}

export function leavesOf<Leaf>(patterns: readonly Pattern<Leaf>[]): Leaf[] {
  return patterns.flatMap((one) =>
    one.kind === 'leaf' ? [one.leaf] : leavesOf(one.kind === 'repeat' ? [one.body] : one.options.flat()),
  );
}

export function equationsIn(descriptions: readonly Description[]): Equation<WrittenPath>[] {
  return descriptions.flatMap((one) => ('parts' in one ? equationsIn(one.parts) : [one]));
}

export function pathsOf<P extends Path<unknown>>({ path, value }: Equation<P>): P[] {
  return value?.kind === 'path' ? [path, value] : [path];
}

export function anchorsIn(descriptions: readonly Description[]): string[] {
  return equationsIn(descriptions)
    .flatMap(pathsOf)
    .flatMap(({ anchor, steps }) => [
      anchor,
      ...leavesOf(steps).flatMap((step) => (typeof step === 'string' ? [] : step.anchor)),
    ]);
}

export function descriptionsOf({ daughters, equations }: WrittenRule): Description[] {
  return [...equations, ...leavesOf(daughters).flatMap(({ annotations }) => annotations)];
}

/** Whether an anchor or a category is one of `x0`, `x1`, …. */
export const isNumbered = (name: string): boolean => /^x\d+$/i.test(name);

export const isPred = (feature: unknown): boolean => typeof feature === 'string' && /^pred$/i.test(feature);

export function pathText({ anchor, steps }: Path): string {
  return steps.length === 0 ? anchor : `(${anchor} ${steps.join(' ')})`;
}
