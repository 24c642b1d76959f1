import { InputError } from '../../core/errors.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { type RichTree, unpackOriginal } from '../../core/tree/original.ts';
import type { Written } from '../../core/treebank/entry.ts';
import { readGrammarAt } from '../files/grammar-files.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { listFiles } from '../files/sources.ts';
import { readTreebank, type TreebankReading } from '../files/treebank-files.ts';
import { holdsTypedGrammar } from '../files/typed-grammars.ts';
import { sentencesOf, type StoredSentence } from '../store/corpora.ts';
import { loadGrammar } from '../store/grammars.ts';
import type { Watch } from './watch.ts';
import type { Located, Named, Workspace } from './workspace.ts';

export function nameOf({ item, path }: Located<'corpus' | 'grammar' | 'run'>): string {
  return item ? item.name : path.name;
}

export function readingOf({ encoding, from }: Omit<Named, 'name'>, { warn }: Watch): TreebankReading {
  return { encoding, from, warn, skip: warn };
}

/** Its tree has all its annotation. */
export interface CorpusSentence extends Written {
  readonly id: number;
  readonly document: string;
  readonly line: number;
  /** It is from plain text, and its flat tree only holds its words. */
  readonly bare?: boolean;
}

/** `original` is unpacked when it is first asked for. */
export function fromStored({
  id,
  document,
  line,
  tree,
  name,
  original,
  comments,
}: StoredSentence): CorpusSentence {
  const sentence = {
    id,
    document,
    line,
    tree: fromBrackets(tree),
    name: name ?? undefined,
    comments: comments?.split('\n'),
  };
  if (!original) return sentence;
  let unpacked: RichTree | undefined;
  return {
    ...sentence,
    get original(): RichTree {
      return (unpacked ??= unpackOriginal(original));
    },
  };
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
      .map((stored) => Object.assign(fromStored(stored), item.hasTrees ? undefined : { bare: true }));
  }
  if (path.from === undefined && holdsTypedGrammar(path.name))
    throw new InputError('this is a grammar, not a treebank', { file: path.name });
  return readTreebank(path.name, listFiles([{ path: path.name }]), readingOf(path, watch)).map(
    (entry, index) => ({ ...entry, id: index + 1 }),
  );
}

/** The error for plain text where trees are needed. `purpose` ends "has no trees …". */
export function lacksTrees(corpus: Located<'corpus'>, purpose: string): InputError {
  return new InputError(
    `"${nameOf(corpus)}" is plain text, and has no trees ${purpose}: it can be parsed and searched`,
  );
}

export function grammarAt(
  workspace: Workspace,
  { item, path }: Located<'grammar'>,
  { warn }: Watch,
): GrammarSource {
  if (item) return loadGrammar(workspace.store, item.id);
  return readGrammarAt(path.name, { encoding: path.encoding, allowOutside: path.allowOutside, warn });
}
