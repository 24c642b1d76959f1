import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Command } from 'commander';
import { ALL_FORMATS } from '../../output/formats.ts';
import { showAmount } from '../../output/numbers.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

interface Flags {
  readonly output?: string;
  readonly comments?: boolean;
  readonly folder?: string;
}

async function exportItem(
  name: string,
  { comments, folder, output = '' }: Flags,
  context: Context,
  shown = name,
): Promise<void> {
  const { operations, style, print, watch } = context;
  const item = operations.item(name);
  const { kind } = item;
  if (folder !== undefined) {
    if (item.kind !== 'grammar' || item.grammarKind !== 'tdl')
      throw new UsageError(`--folder is for typed grammars, and ${shown} is none`);
    const { writeFolder } = await import('../../files/typed-export.ts');
    const written = writeFolder([...operations.exportItem(name).chunks].join(''), folder);
    return context.messages.note(`Wrote ${showAmount(written, 'file')} into ${folder}.`);
  }
  if (kind === 'grammar' && style.format === 'brackets') {
    throw new UsageError(
      `${shown} is a grammar, which has no trees: export it in its own format, or as .csv or .jsonl`,
    );
  }
  if (item.kind === 'grammar' && item.grammarKind === 'treebank' && /\.p?cfg$/i.test(output))
    context.messages.warn({
      file: output,
      message: 'an estimated grammar is written in its own format: name the file .grammar, or use convert',
    });
  // Nothing is exported as a table: that default leaves each kind its own format.
  const own = kind === 'run' ? 'csv' : undefined;
  const format = context.format === 'table' ? own : context.format;
  await print(
    operations.exportItem(name, { format, raw: style.raw, comments, warn: watch.warn }).chunks,
    format,
  );
}

/** Goes through a workspace that is thrown away, so the result is what an import and an export would give. */
async function exportPath(path: string, flags: Flags, context: Context): Promise<void> {
  const { openOperations } = await import('../../engine/operations.ts');
  const folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  const operations = openOperations({ workspace: join(folder, 'workspace.db') });
  try {
    // Messages call it by this name.
    const name =
      basename(path)
        .replace(/\p{Cc}/gu, ' ')
        .slice(0, 80)
        .trim() || 'exported';
    const request = { name, sources: [{ path }], ...context.reading };
    await operations.importFiles(request, context.watch);
    await exportItem(request.name, flags, { ...context, operations }, path);
  } finally {
    await operations.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

export function define(command: Command): void {
  command
    .argument('<name>', 'a name in the workspace, or the path of a treebank or grammar')
    .option(
      '--comments',
      'in brackets, keep IDs, documents, comments and lemmas on # lines between the trees',
    )
    .option('--folder <folder>', "write a typed grammar's files into this new folder")
    .action((name: string) =>
      perform(command, { formats: ALL_FORMATS, inputs: [name] }, (context) => {
        const flags = command.optsWithGlobals<Flags>();
        const isPath = existsSync(name) && context.operations.items().every((item) => item.name !== name);
        return isPath ? exportPath(name, flags, context) : exportItem(name, flags, context);
      }),
    );
}
