import { InputError } from '../../core/errors.ts';
import type { ProjectsApi } from '../api/projects.ts';
import { listFiles } from '../files/sources.ts';
import { readSuite, suiteIn } from '../files/test-suites.ts';
import { folderOf, followedGrammars } from '../store/folders.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { describeSources } from './import.ts';
import { changesIn, isGone, reload, saveFiles } from './projects.ts';

const POLL_MS = 500;

/** A folder is read once it looks the same twice, so not in the middle of being saved or deleted. */
function followFolders({ workspace, inOrder, noticeChanges, onClose }: EngineParts): void {
  const { store } = workspace;
  const seen = new Map<number, { changes: string; tried: boolean }>();
  function look(): void {
    for (const id of followedGrammars(store)) {
      const [folder, last] = [folderOf(store, id), seen.get(id)];
      const changes = folder ? changesIn(folder.link) : '';
      if (changes !== last?.changes) seen.set(id, { changes, tried: false });
      else if (changes !== '' && !last.tried) {
        last.tried = true;
        // If it fails, as when the grammar was removed meanwhile, the stored grammar stands.
        inOrder(() => reload(workspace, id)).then(noticeChanges, () => {});
      }
    }
  }
  const timer = setInterval(() => {
    try {
      look();
    } catch (error) {
      // The next call that the user makes reports a workspace that can no longer be read.
      if (!(error instanceof InputError)) throw error;
    }
  }, POLL_MS).unref();
  onClose(() => Promise.resolve(clearInterval(timer)));
}

export function projectsHandlers(parts: EngineParts): HandlersOf<ProjectsApi> {
  const { workspace, inOrder, noticeChanges } = parts;
  followFolders(parts);
  return {
    grammarFolder({ grammar }) {
      const folder = folderOf(workspace.store, grammar);
      if (!folder) return null;
      const { link, conflicts, errors } = folder;
      return { path: link.path, gone: isGone(link), conflicts, errors };
    },
    settleConflicts: ({ grammar, keep }) =>
      inOrder(() => reload(workspace, grammar, keep)).finally(noticeChanges),
    saveGrammarFiles: ({ grammar, files }) =>
      inOrder(async () => {
        const item = await saveFiles(workspace, grammar, files);
        const folder = folderOf(workspace.store, grammar);
        // The edit may have settled a conflict, or mended what kept the folder's files out.
        if (folder && folder.conflicts.length + folder.errors.length > 0) await reload(workspace, grammar);
        return item;
      }).finally(noticeChanges),
    readTestSuite({ sources }) {
      const [first] = sources;
      const { text } =
        sources.length === 1 && 'path' in first
          ? readSuite(first.path)
          : suiteIn(listFiles(sources), describeSources(sources), {});
      return { text };
    },
  };
}
