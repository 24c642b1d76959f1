import type { Command } from 'commander';
import type { Operations, Reference, Watch } from '../engine/operations.ts';
import { whenPipeCloses } from '../output/closed-pipe.ts';
import { CSV_BOM } from '../output/csv.ts';
import { streamDestination } from '../output/destination.ts';
import { fileDestination } from '../output/file-destination.ts';
import { type AnyFormat, formatOfFile, FORMATS } from '../output/formats.ts';
import { Messages } from '../output/messages.ts';
import { pour, type Text } from '../output/pour.ts';
import { render, type Report, type Style } from '../output/report.ts';
import { type GlobalFlags, workspaceOf } from './global-flags.ts';
import { extensionWarning, isFile, refuseToReplace } from './output-file.ts';
import { UsageError } from './usage.ts';

/** What a command works with. */
export interface Context {
  readonly operations: Operations;
  /** Sends an operation's progress and warnings to standard error, and stops it when the reader has gone. */
  readonly watch: Watch;
  readonly messages: Messages;
  readonly style: Style;
  /** As it was chosen. The style has `brackets` for any format of treebanks. */
  readonly format: AnyFormat;
  /** `--encoding`, `--from` and `--allow-outside`. */
  readonly reading: Omit<Reference, 'name'>;
  /** A name or path, to be read as `--encoding` and `--from` say. */
  reference(name: string): Reference;
  /** Writes the whole result. `format` is needed only where it is not the style's. */
  print(text: Text, format?: AnyFormat): Promise<void>;
  report<R>(report: Report<R>): Promise<void>;
}

interface Needs {
  /** The formats that the result has. The first is the default. */
  readonly formats: readonly AnyFormat[];
  /** The names or paths that are read, which `-o` must not replace. */
  readonly inputs?: readonly (string | undefined)[];
  readonly jobs?: number;
  /** Its result goes into the workspace, so it goes on though nobody reads the report. */
  readonly stores?: boolean;
}

/** The extensions of treebank formats mean nothing to a command that writes none. */
function formatByExtension(output: string, { formats }: Needs): AnyFormat | undefined {
  const format = formatOfFile(output);
  return [...FORMATS, ...formats].find((known) => known === format);
}

function chooseFormat({ format, output = '' }: GlobalFlags, command: Command, needs: Needs): AnyFormat {
  const { formats } = needs;
  const chosen = format ?? formatByExtension(output, needs) ?? formats[0];
  if (formats.includes(chosen)) return chosen;
  const asker = format ? '--format' : `the extension of ${output}`;
  throw new UsageError(`${asker} asks for ${chosen}, but ${command.name()} writes ${formats.join(', ')}`);
}

/** The stored item wins, which surprises someone who has edited the file since. */
function warnOfHidden(name: string, { workspace }: Operations, messages: Messages): void {
  if (!isFile(name)) return;
  try {
    const { kind } = workspace.named(name);
    messages.warn({ message: `${name} is a file and a stored ${kind}: for the file, write ./${name}` });
  } catch {
    // Nothing stored has this name.
  }
}

async function readingOf({ encoding, from, allowOutside }: GlobalFlags): Promise<Context['reading']> {
  if (from !== undefined) {
    const known = Object.keys((await import('../files/treebank-formats.ts')).TREEBANK_FORMATS);
    if (!known.includes(from)) throw new UsageError(`--from takes ${known.join(', ')}, not ${from}`);
  }
  if (encoding !== undefined && !(await import('iconv-lite')).default.encodingExists(encoding)) {
    throw new UsageError(`--encoding takes a name such as utf-8, latin1 or gb18030, not ${String(encoding)}`);
  }
  return { encoding, from, allowOutside };
}

/**
 * Runs a command's work with the engine open. The flags and the destination are checked first,
 * and a file named by `-o` appears only if the work succeeds.
 */
export async function perform(
  command: Command,
  needs: Needs,
  work: (context: Context) => Promise<void>,
): Promise<void> {
  const flags = command.optsWithGlobals<GlobalFlags>();
  const file = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output;
  const workspace = workspaceOf(flags);
  const chosen = chooseFormat(flags, command, needs);
  const style = { format: FORMATS.find((known) => known === chosen) ?? 'brackets', raw: flags.raw === true };
  const reading = await readingOf(flags);
  const messages = new Messages(process.stderr);
  const inputs = [...new Set(needs.inputs)].filter((name) => name !== undefined);
  if (file !== undefined) {
    refuseToReplace(file, workspace, inputs);
    const message =
      !flags.format && !formatByExtension(file, needs) && extensionWarning(file, needs.stores === true);
    if (message) messages.warn({ file, message });
  }

  const destination =
    file === undefined ? streamDestination(process.stdout, 'standard output') : fileDestination(file);
  const print: Context['print'] = async (text, format = style.format) => {
    let mark = file !== undefined && format === 'csv' ? CSV_BOM : '';
    await pour(text, {
      write(block) {
        if (file === undefined && process.stdout.isTTY) messages.endProgress();
        const marked = mark + block;
        mark = '';
        return destination.write(marked);
      },
    });
  };

  const { openOperations } = await import('../engine/operations.ts');
  const operations = openOperations({ workspace, jobs: needs.jobs });
  const watch: Watch = {
    signal: file === undefined && !needs.stores ? whenPipeCloses() : undefined,
    progress: (done, total) => messages.progress(done, total),
    warn: (problem) => messages.warn(problem),
    note: (text) => messages.note(text),
  };
  const referred = new Set<string>();
  try {
    for (const name of inputs) await operations.refresh({ name, ...reading }, watch);
    await work({
      operations,
      watch,
      messages,
      style,
      format: chosen,
      reading,
      reference(name) {
        if (!referred.has(name)) warnOfHidden(name, operations, messages);
        referred.add(name);
        return { name, ...reading };
      },
      print,
      report: (report) => print(render(report, style)),
    });
    await destination.commit();
  } catch (error) {
    destination.discard();
    throw error;
  } finally {
    messages.endProgress();
    await operations.close();
  }
}
