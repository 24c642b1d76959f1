import type { Problem } from '../../core/errors.ts';
import type { Structure } from '../../core/features/structure.ts';
import type { Unification } from '../../core/features/unify.ts';
import type { ChartListing, EdgeDetail } from '../../core/typed/browse/chart-browser.ts';
import type { Neighbourhood } from '../../core/typed/browse/neighbourhood.ts';
import type { Daughters, Trial } from '../../core/typed/browse/trials.ts';
import type { TypeDetail } from '../../core/typed/browse/type-browser.ts';

export interface ChartSentence {
  readonly grammar: number;
  readonly text: string;
  readonly input: 'text' | 'tokens';
}

/** A type as the search finds it. */
export interface TypeName {
  readonly name: string;
  readonly introduces: readonly string[];
}

export type ReadOperand = { structure: Structure; problem?: never } | { structure?: never; problem: Problem };

/** What the calculator shows. A blank operand is not read, and `unified` needs two sound ones. */
export interface Calculation {
  readonly left?: ReadOperand;
  readonly right?: ReadOperand;
  readonly unified?: Unification & { readonly text: string | null; readonly reason?: string | null };
}

/** The calls that look into a typed grammar. A `type` is a name, or `a & b` for a greatest lower bound. */
export interface BrowsingApi {
  unifyTyped(input: { grammar: number; a: string; b: string }): Promise<Calculation>;
  /** The top comes first. */
  typeNames(input: { grammar: number }): Promise<TypeName[]>;
  typeDetail(input: { grammar: number; type: string }): Promise<TypeDetail>;
  typeGraph(input: { grammar: number; type: string; page: number }): Promise<Neighbourhood>;
  chartEdges(input: ChartSentence): Promise<ChartListing>;
  chartEdge(input: ChartSentence & { edge: number }): Promise<EdgeDetail>;
  /** `rule` may also name a root. */
  tryRule(input: ChartSentence & { rule: string; edges: Daughters }): Promise<Trial>;
  tryAllRules(input: ChartSentence & { edges: Daughters }): Promise<Trial[]>;
}
