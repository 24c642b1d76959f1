import { existsSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import type { Context } from './perform.ts';

export const PRESETS = Object.keys(HEAD_PRESETS).join(' or ');

/** A preset's name wins over a file of that name, as a stored name does. */
export async function rulesText(rules: string, { watch }: Context): Promise<string> {
  if (Object.hasOwn(HEAD_PRESETS, rules)) return HEAD_PRESETS[rules as keyof typeof HEAD_PRESETS];
  if (!existsSync(rules))
    throw new InputError(`this is no file, and no preset (${PRESETS})`, { file: rules });
  const { readText } = await import('../files/text.ts');
  return readText(rules, { warn: watch.warn });
}

/** The file that `--rules` reads, if any. */
export function rulesFile(rules: string | undefined): string | undefined {
  return rules === undefined || Object.hasOwn(HEAD_PRESETS, rules) ? undefined : rules;
}
