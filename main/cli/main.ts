import { CommanderError } from 'commander';
import { InputError } from '../../core/errors.ts';
import { ClosedPipe } from '../output/destination.ts';
import { run } from './program.ts';
import { UsageError } from './usage.ts';

/** Says what went wrong, and gives the exit code. Only a fault of Coppice's own shows its stack. */
function explain(error: unknown): number {
  // A verdict, such as that of `regress`, stands though its report was cut short.
  if (error instanceof ClosedPipe) return Number(process.exitCode ?? 0);
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof UsageError || error instanceof InputError) {
    process.stderr.write(`error: ${error.message}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
  process.stderr.write(`internal error: ${error instanceof Error ? error.stack : String(error)}\n`);
  return 1;
}

// A reader of help or warnings may leave early too.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

try {
  await run(process.argv.slice(2));
} catch (error) {
  const code = explain(error);
  // Standard input may still be open, so the process is ended outright once its messages are out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}
