import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../core/errors.ts';

const READ_ONLY = 'this workspace or its folder is read-only: use a copy in a writable folder';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^SQLITE_NOTADB/, 'this is not a Coppice workspace'],
  [/^SQLITE_CORRUPT/, 'this workspace is damaged'],
  [/^SQLITE_FULL|^ENOSPC/, 'the disk is full'],
  [/^SQLITE_IOERR/, 'the disk failed to read or write this workspace, and may be full'],
  [/^SQLITE_READONLY|^EACCES|^EPERM|^EROFS/, READ_ONLY],
  [/^SQLITE_BUSY/, 'another program keeps this workspace locked'],
];

/** SQLite has one code for every reason. Even to read a workspace, it must write files beside it. */
function whyUnopened(file: string): string {
  try {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
      return 'this is a folder: a workspace is a file in a writable folder';
    accessSync(dirname(file), constants.W_OK);
  } catch (error) {
    if (/^(EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code ?? '')) return READ_ONLY;
  }
  return 'this cannot be opened: a workspace is a file in a writable folder';
}

/** A failure of SQLite or of the disk, in words for the user. Any other error is passed on as it is. */
export function explainedFault(error: unknown, file: string): unknown {
  const code = String((error as { code?: unknown }).code);
  const cause = /^SQLITE_CANTOPEN|^ENOTDIR|^EEXIST|^ENOENT/.test(code)
    ? whyUnopened(file)
    : CAUSES.find(([codes]) => codes.test(code))?.[1];
  return cause === undefined ? error : new InputError(cause, { file });
}
