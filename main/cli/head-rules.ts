import { existsSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import type { Language } from '../../core/language/language.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import type { Tree } from '../../core/tree/tree.ts';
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

interface Numbered {
  readonly id: number;
  readonly tree: Tree;
}

/** A corpus's or run's settings and its trees. A path is read once for both, as it may be a pipe. */
export async function treesWithLanguage(
  corpus: string,
  { operations, reference, watch }: Context,
): Promise<{ language: Language; trees: Iterable<Numbered> }> {
  const { languageOf } = await import('../engine/language.ts');
  const { workspace } = operations;
  const located = workspace.locate(reference(corpus), 'corpus', 'run');
  let rest: Iterator<Numbered> | undefined;
  const seen: Numbered[] = [];
  function* read(): Generator<Numbered> {
    rest ??= Iterator.from(operations.trees(reference(corpus), watch));
    for (let next; !(next = rest.next()).done;) yield next.value;
  }
  const sample = read().map((sentence) => seen[seen.push(sentence) - 1].tree);
  const language = languageOf(workspace, located, sample);
  return { language, trees: [seen, read()].values().flatMap((part) => part) };
}
