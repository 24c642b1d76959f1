import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { isOutside, readBundle } from '../../core/typed/bundle.ts';

/** Writes a typed grammar's files into a new or empty folder, in UTF-8, and gives their number. */
export function writeFolder(bundle: string, folder: string): number {
  const { texts } = readBundle(bundle);
  const stray = [...texts.keys()].find((name) => isOutside(name) || name.split(/[/\\]/).includes('..'));
  if (stray !== undefined)
    throw new InputError(`${stray} is outside the grammar's folder: export the grammar as one file instead`);
  try {
    if (existsSync(folder) && readdirSync(folder).length > 0)
      throw new InputError('this folder is not empty: name a new one', { file: folder });
    for (const [name, text] of texts) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text, { flag: 'wx' });
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`this folder cannot be written (${message})`, { file: folder });
  }
  return texts.size;
}
