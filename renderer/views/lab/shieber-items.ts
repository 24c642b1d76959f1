import type { Structure } from '../../../core/features/structure.ts';
import type { ShieberRun } from '../../../core/trace/shieber.ts';

export type Landmark = 'minimal' | 'nonminimal' | 'blocked';

/** The items that the lesson is about, in order: the parses, and the completions that parent pointers refuse. */
export function landmarksOf({ steps, parses }: ShieberRun): Map<number, Landmark> {
  const found = new Map<number, Landmark>();
  const isMinimal = new Map(parses.map(({ step, minimal }) => [step, minimal]));
  for (const [index, { blocked }] of steps.entries()) {
    if (blocked) found.set(index, 'blocked');
    else if (isMinimal.has(index)) found.set(index, isMinimal.get(index) ? 'minimal' : 'nonminimal');
  }
  return found;
}

export interface ModelOnShow {
  readonly title: string;
  readonly structure: Structure;
  /** A feature that the parse's own rules do not give it. */
  readonly extra?: readonly string[];
}

/** A parse shows its root alone, unless its only extra features are in a daughter. */
export function modelAt({ steps, parses }: ShieberRun, at: number): ModelOnShow {
  const whole = { title: `Model of item ${at + 1}`, structure: steps[at].model };
  const parse = parses.find(({ step }) => step === at);
  if (!parse) return whole;
  const extra = parse.extra.find(([first]) => !/^\d+$/.test(first));
  if (!parse.minimal && !extra) return { ...whole, extra: parse.extra[0] };
  return { title: `Root of item ${at + 1}`, structure: parse.model, extra };
}
