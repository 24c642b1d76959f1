import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Sample } from '../api/items.ts';
import { packageRoot } from './locations.ts';

/** Each is the folder of its id in corpora/. */
export const SAMPLES: readonly Sample[] = [
  {
    id: 'english-sample',
    kind: 'corpus',
    title: 'English sample',
    description:
      'A small English treebank in Penn style, with attachment and coordination ambiguity. ' +
      'Its trees are model-labelled: use it to try Coppice, not as evidence about English.',
    sentences: [
      'I saw the man with the telescope.',
      'Old men and women watched the birds in the park.',
      'She ate the soup with a spoon.',
      'The teacher said that the students left on Monday.',
    ],
  },
];

export function findSample(id: string): Sample & { readonly path: string } {
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  if (sample) return { ...sample, path: join(packageRoot(), 'corpora', id) };
  throw new InputError(`there is no sample named "${id}" (try ${SAMPLES.map((each) => each.id).join(', ')})`);
}
