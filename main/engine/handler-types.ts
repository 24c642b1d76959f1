import type { Api } from '../api/api.ts';
import type { Jobs } from './jobs.ts';
import type { Lists } from './lists.ts';
import type { TypedParsers } from './typed-parsers.ts';
import type { Workspace } from './workspace.ts';

/** The API's calls on input that has been validated. Each may answer at once, or with a promise. */
export type Handlers = {
  [K in keyof Api]: (...input: Parameters<Api[K]>) => ReturnType<Api[K]> | Awaited<ReturnType<Api[K]>>;
};

/** The handlers of one part of the API. */
export type HandlersOf<Calls> = Pick<Handlers, keyof Calls & keyof Api>;

export interface EngineParts {
  readonly workspace: Workspace;
  readonly threads: number;
  readonly jobs: Jobs;
  readonly lists: Lists;
  readonly typed: TypedParsers;
  /** For the editor's saves: each waits for the one before, and closing waits for all. */
  readonly inOrder: <T>(work: () => T | Promise<T>) => Promise<T>;
  readonly noticeChanges: () => void;
  /** Has the engine wait for this when it closes, before the workspace does. */
  readonly onClose: (close: () => Promise<void>) => void;
}
