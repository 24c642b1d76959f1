/** Keeps a stored typed grammar in step with its folder. */
import { describeProblem, InputError } from '../../core/errors.ts';
import { bundleText, readBundle } from '../../core/typed/bundle.ts';
import type { GrammarItem } from '../api/items.ts';
import type { Choice } from '../api/projects.ts';
import type { GrammarText } from '../files/grammar-formats.ts';
import { stampOf } from '../files/typed-folders.ts';
import { type FolderLink, readFolder } from '../files/typed-grammars.ts';
import { type FollowedFolder, folderOf, saveFolder } from '../store/folders.ts';
import { textsOf } from '../store/grammars.ts';
import { getItem, itemNamed } from '../store/items.ts';
import { rewriteGrammar } from '../store/written-grammars.ts';
import { digestsOf, merge } from './projects-merge.ts';
import type { Watch } from './watch.ts';
import type { Named, Workspace } from './workspace.ts';

export function isGone({ path }: FolderLink): boolean {
  return stampOf(path) === '';
}

/** Empty while the folder is as it was read, or is gone. Otherwise it differs from one change to the next. */
export function changesIn(link: FolderLink): string {
  if (isGone(link)) return '';
  const changed = Object.entries(link.stamps).flatMap(([path, stamp]) => {
    const now = stampOf(path);
    return now === stamp ? [] : `${path} ${now}`;
  });
  return changed.join('\n');
}

/** Takes in the folder's files, unless that would put errors into a grammar that has none. */
export async function reload(workspace: Workspace, id: number, choice?: Choice): Promise<void> {
  const { store, errands } = workspace;
  const [item, known, stored] = store.snapshot(
    () => [getItem(store, id, 'grammar'), folderOf(store, id), textsOf(store, id).text!] as const,
  );
  if (!known || isGone(known.link)) return;
  const { grammar, link } = readFolder(known.link.path, known.link.entry, known.link);
  const isEmptied = !Object.keys(digestsOf(grammar.text)).some((name) => /\.tdl$/i.test(name));
  const { text, ...merged } = isEmptied
    ? { ...known, text: stored }
    : merge(stored, grammar.text, known.digests, choice);
  const read = text === stored ? undefined : await errands.run('read', { ...grammar, text });
  const errors = read && item.errors === 0 ? read.errors : [];
  store.write(() => {
    // Something else was saved meanwhile. The folder still counts as changed, and is read again.
    if (getItem(store, id, 'grammar').revision !== item.revision) return;
    if (read && errors.length === 0) rewriteGrammar(store, id, read.record);
    const { digests } = errors.length > 0 ? known : merged;
    saveFolder(store, id, { link, digests, conflicts: merged.conflicts, errors });
  });
}

/** The grammar as its folder would make it, while errors keep that out of the workspace. */
export function refusedSource({ store }: Workspace, id: number): GrammarText | undefined {
  const known = folderOf(store, id);
  if (!known || known.errors.length === 0 || isGone(known.link)) return undefined;
  const { grammar } = readFolder(known.link.path, known.link.entry, known.link);
  return { ...grammar, text: merge(textsOf(store, id).text!, grammar.text, known.digests).text };
}

/** Stores new texts for some of a typed grammar's files, errors and all. Its folder is not written to. */
export async function saveFiles(
  workspace: Workspace,
  id: number,
  files: readonly { name: string; text: string }[],
): Promise<GrammarItem> {
  const { store, errands } = workspace;
  const item = getItem(store, id, 'grammar');
  if (item.grammarKind !== 'tdl')
    throw new InputError(`"${item.name}" is not a typed grammar, so it has no files`);
  const bundle = readBundle(textsOf(store, id).text!);
  const texts = new Map([...bundle.texts, ...files.map(({ name, text }) => [name, text] as const)]);
  const { record } = await errands.run('read', { kind: 'tdl', text: bundleText({ ...bundle, texts }) });
  if (getItem(store, id, 'grammar').revision !== item.revision) return saveFiles(workspace, id, files);
  return rewriteGrammar(store, id, record);
}

function warnOf({ link, conflicts, errors }: FollowedFolder, name: string, { warn }: Watch): void {
  if (errors.length > 0) {
    const more = errors.length > 1 ? ` (the first of ${errors.length} errors)` : '';
    warn?.({
      message: `${name} was not reloaded, and is used as it was stored: ${describeProblem(errors[0])}${more}`,
    });
  }
  for (const file of conflicts) {
    const message = `${file} changed both here and in the app, and ${name} keeps the app's: choose one in its editor`;
    warn?.({ file: link.path, message });
  }
}

/** Before a command uses what has this name. Anything but a typed grammar with a folder is left alone. */
export async function refresh(
  workspace: Workspace,
  { name, allowOutside }: Named,
  watch: Watch,
): Promise<void> {
  const { store } = workspace;
  const item = itemNamed(store, name);
  const known = item && folderOf(store, item.id);
  if (item?.kind !== 'grammar' || !known) return;
  const newlyAllowed = allowOutside === true && !known.link.allowOutside;
  if (newlyAllowed)
    store.write(() => saveFolder(store, item.id, { ...known, link: { ...known.link, allowOutside } }));
  if (newlyAllowed || changesIn(known.link) !== '') await reload(workspace, item.id);
  if (getItem(store, item.id, 'grammar').revision !== item.revision)
    watch.note?.(`Reloaded ${item.name} from ${known.link.path}.`);
  if (!isGone(known.link)) warnOf(folderOf(store, item.id)!, item.name, watch);
}
