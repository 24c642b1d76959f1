/** Joins the changes in a typed grammar's folder with those made in the app, file by file. */
import { hash } from 'node:crypto';
import { bundleText, readBundle } from '../../core/typed/bundle.ts';
import type { Choice } from '../api/projects.ts';
import type { FollowedFolder } from '../store/folders.ts';

function digestOf(text: string | undefined): string | undefined {
  return text === undefined ? undefined : hash('sha256', text, 'base64');
}

export function digestsOf(bundle: string): Record<string, string> {
  return Object.fromEntries([...readBundle(bundle).texts].map(([name, text]) => [name, digestOf(text)!]));
}

/** Without a choice, a file that changed on both sides keeps the app's text and is listed as a conflict. */
export function merge(
  stored: string,
  found: string,
  base: FollowedFolder['digests'],
  choice?: Choice,
): Pick<FollowedFolder, 'digests' | 'conflicts'> & { text: string } {
  const [ours, theirs] = [readBundle(stored), readBundle(found)];
  const digests = digestsOf(found);
  const texts = new Map<string, string>();
  const conflicts: string[] = [];
  for (const name of [...new Set([...ours.texts.keys(), ...theirs.texts.keys()])].sort()) {
    const own = digestOf(ours.texts.get(name));
    const edited = own !== base[name] && own !== digests[name];
    const clashes = edited && digests[name] !== base[name];
    if (clashes && !choice) {
      conflicts.push(name);
      digests[name] = base[name];
    }
    const text = (edited && !(clashes && choice === 'folder') ? ours : theirs).texts.get(name);
    if (text !== undefined) texts.set(name, text);
  }
  return { text: bundleText({ ...theirs, texts }), digests, conflicts };
}
