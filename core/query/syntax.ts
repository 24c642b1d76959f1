/** A pattern as it is read: the language of Tregex (Levy and Andrew 2006). */
import { InputError } from '../errors.ts';

/** What a node must be, apart from its relations. `regex` calls Java's group n `gn`. */
export type Subject =
  | { readonly kind: 'any' | 'root' }
  | { readonly kind: 'labels' | 'prefixes'; readonly texts: readonly string[] }
  | {
      readonly kind: 'regex';
      readonly regex: RegExp;
      readonly groups: number;
      /** Whether it names code points or combining marks, and so is also tried on a label as the tree spells it. */
      readonly spelled?: boolean;
    }
  | { readonly kind: 'same' | 'link'; readonly name: string };

export interface Description {
  readonly subject: Subject;
  readonly negated: boolean;
  /** Whether labels are cut to their basic category first. */
  readonly basic: boolean;
}

export interface Capture {
  readonly group: number;
  readonly variable: string;
}

export interface NodePattern extends Description {
  readonly captures: readonly Capture[];
  readonly name?: string;
  readonly conditions: readonly Condition[];
}

export const PLAIN_RELATIONS = [
  ...(['<', '>', '<<', '>>', '<<,', '<<-', '>>,', '>>-', '<:', '>:', '<<:', '>>:', '<<<', '>>>'] as const),
  ...(['$', '$+', '$-', '$++', '$--', '$.', '$,', '$..', '$,,', '.', ',', '..', ',,'] as const),
  ...(['<#', '>#', '<<#', '>>#', '==', '<=', ':'] as const),
];
export const NUMBERED_RELATIONS = ['<', '>', '<<<', '>>>'] as const;
export const CHAIN_RELATIONS = ['<+', '>+', '.+', ',+'] as const;

/** An index counts from 1, or from −1 at the end. */
export type Relation =
  | { readonly kind: 'plain'; readonly symbol: (typeof PLAIN_RELATIONS)[number] }
  | {
      readonly kind: 'numbered';
      readonly symbol: (typeof NUMBERED_RELATIONS)[number];
      readonly index: number;
    }
  | {
      readonly kind: 'chain';
      readonly symbol: (typeof CHAIN_RELATIONS)[number];
      readonly through: Description;
    };

export type Condition =
  | { readonly kind: 'relation'; readonly relation: Relation; readonly node: NodePattern }
  | { readonly kind: 'all' | 'either'; readonly parts: readonly Condition[] }
  | { readonly kind: 'not' | 'optional'; readonly part: Condition };

export interface Pattern {
  readonly text: string;
  /** The names of its named nodes, in the order in which they are written. */
  readonly names: readonly string[];
  readonly alternatives: readonly NodePattern[];
}

/** The node and every node that its conditions mention. */
export function nodesOf(node: NodePattern): NodePattern[] {
  return [node, ...node.conditions.flatMap(nodesIn)];
}

export function nodesIn(condition: Condition): NodePattern[] {
  if ('node' in condition) return nodesOf(condition.node);
  return 'parts' in condition ? condition.parts.flatMap(nodesIn) : nodesIn(condition.part);
}

/** An error at an offset of the pattern's text. */
export function patternError(text: string, offset: number, message: string): InputError {
  const lines = text.slice(0, offset).split('\n');
  return new InputError(message, { line: lines.length, column: lines[lines.length - 1].length + 1 });
}
