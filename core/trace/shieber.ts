/**
 * Shieber's abstract parsing algorithm for unification grammars, as Tomuro and Lytinen (2001) give it: unmodified
 * (their figure 2), and with the parent pointers that rule out its nonminimal parses (their figure 6).
 */
import type { Structure } from '../features/structure.ts';
import type { UnificationGrammar } from '../unification/unification-grammar.ts';
import { Deduction } from './shieber-deduction.ts';
import { Models, RESTRICTOR_DEPTH } from './shieber-models.ts';
import type { Ending, Step, Steps, StepTable } from './steps.ts';
import { checkLength } from './trace.ts';

/** An item. Its number is its index among the steps. */
export interface ShieberStep extends Step {
  readonly operation: 'initial' | 'prediction' | 'scanning' | 'completion';
  /** The item that was predicted from or advanced, then a completion's finished item. */
  readonly from: readonly number[];
  readonly start: number;
  readonly end: number;
  /** With its dot. */
  readonly rule: string;
  readonly complete: boolean;
  /** Feature `0` is the mother, and `1`, `2`, … are the daughters that are not words. */
  readonly model: Structure;
  readonly modelText: string;
  /** With parent pointers: the items that predicted it. Equal predictions are one item with several parents. */
  readonly parents: readonly number[];
  /** A completion that unifies, and that parent pointers refuse. Nothing is built on it. */
  readonly blocked: boolean;
}

export interface ShieberParse {
  readonly step: number;
  /** In brackets. */
  readonly tree: string;
  /** The root's structure. */
  readonly model: Structure;
  readonly modelText: string;
  /** Whether it has only what its own rules give it. */
  readonly minimal: boolean;
  /** Where it has more. A path starts at the root, and leading numbers go down to daughters. */
  readonly extra: readonly (readonly string[])[];
}

export interface ShieberRun extends Steps<ShieberStep> {
  readonly parses: readonly ShieberParse[];
}

/** The run of the unmodified algorithm, whose outcome speaks of both runs. */
export interface ShieberTrace extends ShieberRun {
  readonly strategy: 'shieber';
  readonly withPointers: ShieberRun;
}

const NOTE = `Words are scanned with their lexical rules. Prediction hands features down to a depth of ${RESTRICTOR_DEPTH}.`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function acceptance(parses: readonly ShieberParse[]): string {
  const spurious = parses.filter(({ minimal }) => !minimal);
  const found = `Accepted with ${counted(parses.length, 'parse')}`;
  if (spurious.length === 0) return `${found}, ${parses.length === 1 ? 'which is' : 'all'} minimal.`;
  const [{ step, extra }] = spurious;
  return (
    `${found}: ${parses.length - spurious.length} minimal and ${spurious.length} nonminimal. ` +
    `That of item ${step + 1} has more at <${extra[0].join(' ')}> than its own rules give it.`
  );
}

function endingOf({ stop, parses, steps }: Deduction, tokens: readonly string[]): Ending {
  if (stop) return stop;
  if (parses.length > 0) return { verdict: 'accepted', outcome: acceptance(parses) };
  const reached = Math.max(0, ...steps.map(({ end }) => end));
  const cause =
    reached < tokens.length
      ? `no item can scan word ${reached + 1}, “${tokens[reached]}”`
      : 'no finished item over all the words fits the start symbol';
  return { verdict: 'rejected', outcome: `Rejected: ${cause}.` };
}

function run(models: Models, tokens: readonly string[], pointers: boolean): ShieberRun {
  const deduction = new Deduction(models, tokens, pointers);
  const { steps, parses } = deduction;
  return { tokens, steps, parses, note: NOTE, ...endingOf(deduction, tokens) };
}

export function traceShieber(grammar: UnificationGrammar, tokens: readonly string[]): ShieberTrace {
  checkLength(tokens);
  const models = new Models(grammar);
  const unmodified = run(models, tokens, false);
  const withPointers = run(models, tokens, true);
  const blocks = counted(withPointers.steps.filter(({ blocked }) => blocked).length, 'completion');
  const effect =
    withPointers.verdict === 'accepted'
      ? ` Parent pointers block ${blocks} and leave ${counted(withPointers.parses.length, 'parse')}.`
      : '';
  return { strategy: 'shieber', ...unmodified, outcome: unmodified.outcome + effect, withPointers };
}

function rowsOf({ steps, parses }: ShieberRun, algorithm: string): StepTable['rows'] {
  const marks = new Map(parses.map(({ step, minimal }) => [step, minimal ? 'minimal' : 'nonminimal']));
  const numbers = (indices: readonly number[]): string | null =>
    indices.map((index) => index + 1).join(' ') || null;
  return steps.map(({ start, end, rule, operation, blocked, from, parents, modelText, text }, index) => ({
    algorithm,
    step: index + 1,
    start,
    end,
    item: rule,
    operation: blocked ? 'blocked' : operation,
    from: numbers(from),
    parents: numbers(parents),
    parse: marks.get(index) ?? null,
    model: modelText,
    explanation: text,
  }));
}

/** A step a row: the unmodified run, then that with parent pointers. Each counts its steps from 1. */
export function shieberTable(trace: ShieberTrace): StepTable {
  return {
    columns: [
      'algorithm',
      'step',
      'start',
      'end',
      'item',
      'operation',
      'from',
      'parents',
      'parse',
      'model',
      'explanation',
    ],
    rows: [...rowsOf(trace, 'unmodified'), ...rowsOf(trace.withPointers, 'parent pointers')],
  };
}
