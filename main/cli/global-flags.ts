import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultWorkspace } from '../files/locations.ts';
import { ALL_FORMATS, type AnyFormat } from '../output/formats.ts';

export interface GlobalFlags {
  readonly workspace?: string;
  readonly format?: AnyFormat;
  readonly output?: string;
  readonly raw?: boolean;
  readonly from?: string;
  readonly encoding?: string;
  readonly allowOutside?: boolean;
}

/** An unset shell variable must not send the work to the default place. */
function fileName(text: string): string {
  if (text === '') throw new InvalidArgumentError("Give a file's name.");
  return text;
}

export function addGlobalFlags(program: Command): void {
  program
    .option(
      '--workspace <file>',
      'the SQLite file (default: COPPICE_WORKSPACE, else in your data folder)',
      fileName,
    )
    .addOption(new Option('--format <format>', 'how to print results').choices(ALL_FORMATS))
    .option('-o, --output <file>', 'write results to a file; .csv, .jsonl or .mrg picks the format', fileName)
    .option('--raw', 'in CSV, do not guard text that looks like a formula')
    .option('--from <format>', 'the format of treebank files (default: detected)')
    .option('--encoding <name>', 'the encoding of the files read (default: detected)')
    .option('--allow-outside', 'let a typed grammar read files outside its folder');
}

export function workspaceOf({ workspace }: GlobalFlags): string {
  return resolve(workspace ?? defaultWorkspace());
}
