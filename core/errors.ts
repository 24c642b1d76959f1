/** A position in the user's input. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Something wrong in the input that did not stop the work, such as a skipped tree. */
export interface Problem extends Place {
  readonly message: string;
}

/** `file:line:column: message`, leaving out the parts that are unknown. */
export function describeProblem({ file, line, column, message }: Problem): string {
  const position = line === undefined ? undefined : column === undefined ? `${line}` : `${line}:${column}`;
  const place = file === undefined ? position && `line ${position}` : position ? `${file}:${position}` : file;
  return place ? `${place}: ${message}` : message;
}

/** Bad input. Its message is written for the user and is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problem: Problem;

  constructor(message: string, place: Place = {}) {
    super(describeProblem({ ...place, message }));
    this.problem = { ...place, message };
  }
}

/** A parse that was stopped at a limit. Its sentence gets the status `limit`, and the run goes on. */
export class Stopped extends InputError {}
