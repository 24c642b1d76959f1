import { existsSync } from 'node:fs';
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

function operandOf(argument: string, side: string, { reading, watch }: Context): Operand {
  if (!existsSync(argument) && !FILE_NAME.test(argument)) return { name: side, text: argument };
  return { name: argument, text: readText(argument, { encoding: reading.encoding, warn: watch.warn }) };
}

function table({ text, clash, aSubsumesB, bSubsumesA }: Unified): Iterable<string> {
  const answer = (holds: boolean): string => (holds ? 'yes' : 'no');
  const result = text === null ? [] : structureLines(text);
  const place = clash?.path.length ? `\`${clash.path.join(' ')}\`` : 'the whole structure';
  return alignedLines(
    [
      ['unifies', answer(text !== null)],
      ...result.map((line, index) => [index === 0 ? 'result' : '', line]),
      ...(clash ? [['clash', `${place} is \`${clash.left}\` in A but \`${clash.right}\` in B`]] : []),
      ['A subsumes B', answer(aSubsumesB)],
      ['B subsumes A', answer(bSubsumesA)],
    ],
    [false, false],
  );
}

async function unify(a: string, b: string, context: Context): Promise<void> {
  const unified = unifyTexts([operandOf(a, 'A', context), operandOf(b, 'B', context)]);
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
    .action((a: string, b: string) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [a, b] }, (context) => unify(a, b, context)),
    );
}
