import { fromBrackets, toBrackets } from '../tree/brackets.ts';
import type { Child } from '../tree/tree.ts';
import { type Ending, MOST_STEPS, type Step, type Steps, type StepTable, TOO_MANY_STEPS } from './steps.ts';

/** A point in the search space. */
export interface SearchStep extends Step {
  /** From 1. */
  readonly ply: number;
  readonly parent: number | null;
  readonly rule: string | null;
  /** The partial trees in brackets, under a root that only holds them together. `treesOf` reads it. */
  readonly trees: string;
  /** The node that the rule made or expanded: which tree, and its place there in preorder. */
  readonly changed: { readonly tree: number; readonly node: number } | null;
  /** A `loop` is a branch that the search would follow for ever. */
  readonly status: 'open' | 'parse' | 'dead-end' | 'loop';
  /** Why it is a dead end or a loop. */
  readonly reason: string | null;
}

export type Fate = Pick<SearchStep, 'status' | 'reason'>;

/** A step as a strategy proposes it, with the way to go on from it. */
export interface Candidate extends Fate, Pick<SearchStep, 'rule' | 'changed'> {
  readonly trees: readonly Child[];
  /** How it was made, as a sentence. */
  readonly move: string;
  readonly successors: () => Iterable<Candidate>;
}

export const OPEN: Fate = { status: 'open', reason: null };
export const PARSE: Fate = { status: 'parse', reason: null };

export function treesOf({ trees }: SearchStep): readonly Child[] {
  return fromBrackets(trees).children;
}

function describe({ move, status, reason }: Candidate): string {
  if (status === 'parse') return `${move} This is a parse.`;
  if (status === 'open') return move;
  return `${move} ${status === 'loop' ? 'The search stops here' : 'Dead end'}: ${reason}.`;
}

function endingOf(steps: readonly SearchStep[], cutShort: boolean): Ending {
  const parses = steps.filter(({ status }) => status === 'parse').length;
  const loop = steps.find(({ status }) => status === 'loop');
  const stops = [
    ...(loop ? [`Stopped a branch in ply ${loop.ply}: ${loop.reason}.`] : []),
    ...(cutShort ? [TOO_MANY_STEPS.outcome] : []),
  ].join(' ');
  if (parses > 0) {
    const found = `Accepted: ${parses} ${parses === 1 ? 'parse' : 'parses'} found`;
    return {
      verdict: 'accepted',
      outcome: stops ? `${found}, and there may be more. ${stops}` : `${found}.`,
    };
  }
  if (!stops) return { verdict: 'rejected', outcome: 'Rejected: every branch of the search is a dead end.' };
  return {
    verdict: 'stopped',
    outcome: `${stops} No parse was found before that; Earley and CKY can decide.`,
  };
}

/** Breadth first. Trees that were reached before, by the same rules in another order, are not repeated. */
export function searchByPly(first: Candidate, tokens: readonly string[]): Steps<SearchStep> {
  const steps: SearchStep[] = [];
  const queue: Candidate[] = [];
  const seen = new Set<string>();

  function visit(candidate: Candidate, parent: number | null): void {
    const trees = toBrackets({ label: 'ROOT', children: candidate.trees });
    const { rule, changed, status, reason } = candidate;
    const ply = parent === null ? 1 : steps[parent].ply + 1;
    if (seen.has(`${ply} ${trees}`)) return;
    seen.add(`${ply} ${trees}`);
    queue.push(candidate);
    steps.push({ ply, parent, rule, trees, changed, status, reason, text: describe(candidate) });
  }

  visit(first, null);
  for (const [index, { status, successors }] of queue.entries()) {
    if (status === 'dead-end' || status === 'loop') continue;
    for (const candidate of successors()) {
      if (steps.length === MOST_STEPS) return { tokens, steps, note: null, ...endingOf(steps, true) };
      visit(candidate, index);
    }
  }
  return { tokens, steps, note: null, ...endingOf(steps, false) };
}

export function searchTable(steps: readonly SearchStep[]): StepTable {
  return {
    columns: ['step', 'ply', 'from', 'rule', 'trees', 'status', 'explanation'],
    rows: steps.map((step, index) => ({
      step: index + 1,
      ply: step.ply,
      from: step.parent === null ? null : step.parent + 1,
      rule: step.rule,
      trees: treesOf(step)
        .map((tree) => (typeof tree === 'string' ? tree : toBrackets(tree)))
        .join(' '),
      status: step.status,
      explanation: step.text,
    })),
  };
}
