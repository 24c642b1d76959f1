import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(process.env.COPPICE_DATA ?? join(import.meta.dirname, '..', '..', 'shared', 'data'));

/** Whether the real treebanks and grammars are at hand. They are read in place and never committed. */
export const hasData = existsSync(root);

export const NO_DATA = `needs the reference data in ${root} (set COPPICE_DATA to its folder)`;

export function dataPath(...parts) {
  return join(root, ...parts);
}

/** Call first in a test, with the test's context: skips it with a message when the data is absent. */
export function needData(context) {
  context.skip(!hasData, NO_DATA);
}
