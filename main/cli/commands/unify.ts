import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import type { Unified } from '../../api/api.ts';
import { type Operand, unifyTexts } from '../../engine/unify.ts';
import { readText } from '../../files/text.ts';
import { structureLines } from '../../output/features.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { alignedLines } from '../../output/table.ts';
import { type Context, perform } from '../perform.ts';

/** Ends in an extension and has no bracket, so it is a file's name even if there is no such file. */
const FILE_NAME = /^[^[\]<>'"]*\.[a-z]+$/i;

const KNOWN_EXTENSION = /\.(tdl|zip|tar|t?gz)$/i;

function operandOf(argument: string, side: string, { reading, watch }: Context, types?: string): Operand {
  // A bare word is a type, even where a file or folder has that name too.
  const isThere = (types === undefined || /[./\\]/.test(argument)) && existsSync(argument);
  if (!isThere && !FILE_NAME.test(argument)) return { name: side, text: argument };
  return { name: argument, text: readText(argument, { encoding: reading.encoding, warn: watch.warn }) };
}

function table(unified: Unified & { reason?: string | null }): Iterable<string> {
  const { text, clash, reason, aSubsumesB, bSubsumesA } = unified;
  const answer = (holds: boolean): string => (holds ? 'yes' : 'no');
  const result = text === null ? [] : structureLines(text);
  const place = clash?.path.length ? `\`${clash.path.join(' ')}\`` : 'the whole structure';
  return alignedLines(
    [
      ['unifies', answer(text !== null)],
      ...result.map((line, index) => [index === 0 ? 'result' : '', line]),
      ...(clash
        ? [['clash', reason ?? `${place} is \`${clash.left}\` in A but \`${clash.right}\` in B`]]
        : []),
      ['A subsumes B', answer(aSubsumesB)],
      ['B subsumes A', answer(bSubsumesA)],
    ],
    [false, false],
  );
}

/** The engine knows a TDL file by its extension, but here any file of definitions is one. */
async function unifyTyped(operands: readonly Operand[], types: string, context: Context): Promise<Unified> {
  const { operations, reading, watch } = context;
  const isLoose = !KNOWN_EXTENSION.test(types) && existsSync(types) && !statSync(types).isDirectory();
  if (!isLoose) return operations.ask(context.reference(types), 'unifyTyped', operands, watch);
  const text = readText(types, { encoding: reading.encoding, warn: watch.warn });
  return (await import('../../engine/browsing-loose.ts')).unifyWithText(operands, text, types, watch.warn);
}

async function unify(a: string, b: string, types: string | undefined, context: Context): Promise<void> {
  const operands = [operandOf(a, 'A', context, types), operandOf(b, 'B', context, types)];
  const unified = types === undefined ? unifyTexts(operands) : await unifyTyped(operands, types, context);
  const { text: result, clash, aSubsumesB, bSubsumesA } = unified;
  const record = { unifies: result !== null, result, clash, aSubsumesB, bSubsumesA };
  const flat = { ...record, clashPath: clash?.path, clashLeft: clash?.left, clashRight: clash?.right };
  const names = [
    'unifies',
    'result',
    'clashPath',
    'clashLeft',
    'clashRight',
    'aSubsumesB',
    'bSubsumesA',
  ] as const;
  await context.report<Partial<typeof flat>>({
    rows: [context.style.format === 'csv' ? flat : record],
    columns: names.map((name) => ({ name })),
    table: () => table(unified),
  });
}

export function define(command: Command): void {
  command
    .argument('<a>', 'a feature structure such as "[agr=[num=sg]]", or a file that holds one')
    .argument('<b>', 'another')
    .option('--types <file>', 'read both as TDL, with the types of this TDL file or typed grammar')
    .action((a: string, b: string, { types }: { types?: string }) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [a, b, types] }, (context) =>
        unify(a, b, types, context),
      ),
    );
}
