import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Tree } from '../../core/tree/tree.ts';
import { readGrammarAt } from '../files/grammar-files.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { listFiles } from '../files/sources.ts';
import { readTreebank, type TreebankReading } from '../files/treebank-files.ts';
import { sentencesOf } from '../store/corpora.ts';
import { loadGrammar } from '../store/grammars.ts';
import type { Watch } from './watch.ts';
import type { Located, Named, Workspace } from './workspace.ts';

export function nameOf({ item, path }: Located<'corpus' | 'grammar' | 'run'>): string {
  return item ? item.name : path.name;
}

export function readingOf({ encoding, from }: Omit<Named, 'name'>, { warn }: Watch): TreebankReading {
  return { encoding, from, warn, skip: warn };
}

export interface CorpusSentence {
  readonly id: number;
  readonly document: string;
  readonly line: number;
  /** With all its annotation. */
  readonly tree: Tree;
}

/** A path's sentences are numbered as an import of it would number them. */
export function corpusSentences(
  workspace: Workspace,
  { item, path }: Located<'corpus'>,
  watch: Watch,
): IteratorObject<CorpusSentence> {
  if (item) {
    return sentencesOf(workspace.store, item.id)
      .values()
      .map(({ id, document, line, tree }) => ({ id, document, line, tree: fromBrackets(tree) }));
  }
  return readTreebank(path.name, listFiles([{ path: path.name }]), readingOf(path, watch)).map(
    ({ file, line, tree }, index) => ({ id: index + 1, document: file, line, tree }),
  );
}

export function grammarAt(
  workspace: Workspace,
  { item, path }: Located<'grammar'>,
  { warn }: Watch,
): GrammarSource {
  if (item) return loadGrammar(workspace.store, item.id);
  return readGrammarAt(path.name, { encoding: path.encoding, warn });
}
