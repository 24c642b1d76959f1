import type { GrammarItem } from '../../main/api/items.ts';
import { DEFAULT_TRAINING, type Training } from '../../core/pcfg/treebank-grammar.ts';

/** The name itself if it is free, else with the first free number. */
export function freeName(name: string, taken: readonly string[]): string {
  const used = new Set(taken.map((other) => other.toLowerCase()));
  let candidate = name;
  for (let n = 2; used.has(candidate.toLowerCase()); n++) candidate = `${name}-${n}`;
  return candidate;
}

export function sharedFolder(paths: readonly string[]): string | undefined {
  const folder = paths.at(0)?.split('/')[0];
  return paths.every((path) => path.startsWith(`${folder}/`)) ? folder : undefined;
}

/** The folder that holds all the files, else the one file's stem, else the whole words that their names start with. */
export function importName(paths: readonly string[]): string {
  if (paths.length === 0) return '';
  const folder = sharedFolder(paths);
  if (folder !== undefined) return folder;
  const stems = paths.map((path) => path.replace(/^.*\//, '').replace(/(?<=.)\.[^.]*(\.gz)?$/i, ''));
  let shared = stems[0].split(/(?=[-_. ])/);
  for (const stem of stems) {
    const words = stem.split(/(?=[-_. ])/);
    const differs = shared.findIndex((word, i) => word !== words[i]);
    if (differs >= 0) shared = shared.slice(0, differs);
  }
  return shared.join('') || 'corpus';
}

export function grammarName(corpus: string, { model, vertical, horizontal }: Training): string {
  const usual =
    model !== 'markov' ||
    (vertical === DEFAULT_TRAINING.vertical && horizontal === DEFAULT_TRAINING.horizontal);
  return usual ? `${corpus}-${model}` : `${corpus}-${model}-v${vertical}h${horizontal}`;
}

/** `dev-markov` for the corpus `dev` and the grammar `train-markov` that was estimated from `train`. */
export function runName(
  corpus: string,
  grammar: Pick<GrammarItem, 'name'>,
  trainedOn: string | undefined,
): string {
  // The command line names a held-out corpus after its grammar.
  if (corpus === `${grammar.name}-held-out`) return `${corpus}-run`;
  const prefix = `${trainedOn}-`;
  const short =
    trainedOn !== undefined && grammar.name.startsWith(prefix)
      ? grammar.name.slice(prefix.length)
      : grammar.name;
  return `${corpus}-${short}${corpus === trainedOn ? '-run' : ''}`;
}
