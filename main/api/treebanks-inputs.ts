import * as v from 'valibot';
import { id, name, source } from './schemas.ts';
import type { InputsOf } from './schemas.ts';
import type { TreebanksApi } from './treebanks.ts';

export const TREEBANKS_INPUTS: InputsOf<TreebanksApi> = {
  startImport: v.object({
    name,
    sources: v.pipe(v.array(source), v.nonEmpty('must hold a file or folder')),
    encoding: v.optional(v.string()),
  }),
  exportItem: v.object({ item: id, format: v.optional(v.picklist(['brackets', 'csv', 'jsonl'])) }),
  corpusTree: v.object({ corpus: id, id }),
};
