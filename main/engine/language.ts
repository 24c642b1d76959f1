import { statSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import { guessLanguage } from '../../core/language/guess.ts';
import { type Language, PENN_ENGLISH, withChoices } from '../../core/language/language.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Tree } from '../../core/tree/tree.ts';
import type { CorpusItem, RunItem } from '../api/items.ts';
import { getItem } from '../store/items.ts';
import { choicesOf, firstTrees } from '../store/language.ts';
import { readSetting } from '../store/settings.ts';
import type { Store } from '../store/store.ts';
import { corpusSentences } from './references.ts';
import type { Located, Named, Workspace } from './workspace.ts';

/** By item. An item's trees never change, and its id is never used again. */
const guesses = new WeakMap<Store, Map<number, Language>>();

export function guessedLanguage(store: Store, item: CorpusItem | RunItem): Language {
  let known = guesses.get(store);
  if (!known) guesses.set(store, (known = new Map<number, Language>()));
  let guessed = known.get(item.id);
  if (!guessed) {
    guessed = guessLanguage(firstTrees(store, item).map((tree) => fromBrackets(tree)));
    known.set(item.id, guessed);
  }
  return guessed;
}

/** A run of plain text has its parses' labels, and so is judged by those. */
function storedLanguage(store: Store, item: CorpusItem | RunItem): Language {
  const parsed = item.kind === 'run' && item.hasGold ? item.corpus : null;
  const owner = parsed === null ? item : getItem(store, parsed, 'corpus');
  return withChoices(guessedLanguage(store, owner), choicesOf(store, owner.id));
}

/** A pipe can be read only once, so it is left for the caller. */
function pathLanguage(workspace: Workspace, path: Named): Language {
  const stats = statSync(path.name);
  if (!stats.isFile() && !stats.isDirectory()) return PENN_ENGLISH;
  return guessLanguage(corpusSentences(workspace, { path }, {}).map(({ tree }) => tree));
}

/** The table that the user edited for the whole workspace stands in for Collins's. */
function withWorkspaceHeads(language: Language, store: Store | undefined): Language {
  const saved = store && language.headSource === 'collins' && readSetting(store, 'headTable');
  if (typeof saved !== 'string' || saved === language.heads) return language;
  return { ...language, heads: saved, headsFrom: "the workspace's head table", headSource: 'workspace' };
}

/**
 * A corpus's settings: the user's choices over guesses from its first trees. A run has those of its corpus.
 * A caller that already holds a path's trees passes them, and the path is not read again.
 */
export function languageOf(
  workspace: Workspace,
  { item, path }: Located<'corpus' | 'run'>,
  trees?: Iterable<Tree>,
): Language {
  if (item) return withWorkspaceHeads(storedLanguage(workspace.store, item), workspace.store);
  const guessed = trees ? guessLanguage(trees) : pathLanguage(workspace, path);
  return withWorkspaceHeads(guessed, readableStore(workspace));
}

/** A path needs no workspace, so a damaged one does not stop it. */
function readableStore(workspace: Workspace): Store | undefined {
  try {
    return workspace.existing;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
