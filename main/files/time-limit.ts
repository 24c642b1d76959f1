import { type Context, createContext, Script } from 'node:vm';

let runner: { context: Context; script: Script } | undefined;

/** Ends work that takes too long, even inside a regular expression, and then gives undefined. */
export function withinSeconds<T>(seconds: number, work: () => T): T | undefined {
  const { context, script } = (runner ??= { context: createContext({}), script: new Script('work()') });
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(seconds * 1000), displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}
