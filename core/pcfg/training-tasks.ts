/** Training is cut into tasks, so that a host can give each a thread. Inputs and outputs can be cloned. */
import { fromBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import type { Round, Training } from './treebank-grammar.ts';

/** Told the share of a task that is done, from 0 to 1. */
export type Share = (done: number) => void;

export interface Work {
  /** In brackets. */
  readonly trees: readonly string[];
  readonly training: Training;
}

const PROGRESS_EVERY = 200;

export function readTrees(trees: readonly string[], progress?: Share): IteratorObject<Tree> {
  return trees.values().map((tree, index) => {
    if (index % PROGRESS_EVERY === 0) progress?.(index / trees.length);
    return fromBrackets(tree);
  });
}

type Tasks = typeof import('./tasks.ts').TASKS;
export type TaskName = keyof Tasks;
type TaskInput<K extends TaskName> = Parameters<Tasks[K]>[0];
type TaskOutput<K extends TaskName> = Awaited<ReturnType<Tasks[K]>>;

/** Runs a task somewhere. Many are asked for at once, and they should start in the order asked. */
export type RunTask = <K extends TaskName>(
  name: K,
  input: TaskInput<K>,
  progress?: Share,
) => Promise<TaskOutput<K>>;

export interface TrainingProgress {
  /** From 0 to 1. */
  readonly done: number;
  /** The rounds finished so far. */
  readonly history: readonly Round[];
}
