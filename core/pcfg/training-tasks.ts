/** Training is cut into tasks, so that a host can give each a thread. Inputs and outputs can be cloned. */
import type { Round } from './treebank-grammar.ts';

/** Told the share of a task that is done, from 0 to 1. */
export type Share = (done: number) => void;

type Tasks = typeof import('./tasks.ts').TASKS;
export type TaskName = keyof Tasks;
export type TaskInput<K extends TaskName> = Parameters<Tasks[K]>[0];
export type TaskOutput<K extends TaskName> = Awaited<ReturnType<Tasks[K]>>;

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
