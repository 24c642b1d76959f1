import type { Problem } from '../../core/errors.ts';
import type { FolderLink } from '../files/typed-grammars.ts';
import type { Store } from './store.ts';

/** The folder that a typed grammar follows. */
export interface FollowedFolder {
  readonly link: FolderLink;
  /** By name: each file as it was last taken from the folder. A stored file that differs was edited in the app. */
  readonly digests: Readonly<Record<string, string>>;
  /** The files that changed both in the app and in the folder. The grammar has the app's. */
  readonly conflicts: readonly string[];
  /** Why the folder's latest files were not taken. */
  readonly errors: readonly Problem[];
}

export function folderOf(store: Store, grammar: number): FollowedFolder | undefined {
  const row = store.get<Record<string, string>>(
    'SELECT link, digests, conflicts, errors FROM folders WHERE grammar = ?',
    grammar,
  );
  const fields = row && Object.entries(row).map(([key, json]) => [key, JSON.parse(json) as unknown]);
  return fields && (Object.fromEntries(fields) as FollowedFolder);
}

export function followedGrammars(store: Store): number[] {
  return store
    .all<{ id: number }>('SELECT id FROM folders JOIN grammars ON id = grammar')
    .map(({ id }) => id);
}

/** Call within a write. */
export function saveFolder(store: Store, grammar: number, folder: FollowedFolder): void {
  const { link, digests, conflicts, errors } = folder;
  const values = [link, digests, conflicts, errors].map((value) => JSON.stringify(value));
  store.run('REPLACE INTO folders VALUES (?, ?, ?, ?, ?)', grammar, values);
}
