import { readdirSync, readFileSync } from 'node:fs';
import { readPenn } from '../../../core/treebank/penn.ts';
import { dataPath } from '../../shared-data.ts';

export function referenceText(...parts) {
  return readFileSync(dataPath(...parts), 'utf8');
}

/** The trees of a folder of the reference data, in order. Any problem is a failure. */
export function referenceTrees(folder) {
  return readdirSync(dataPath(folder))
    .sort()
    .flatMap((file) => [...readPenn(referenceText(folder, file), file)])
    .map((item) => {
      if (!('tree' in item)) throw new Error(JSON.stringify(item));
      return item.tree;
    });
}
