import * as v from 'valibot';
import { id, name, none, source } from './schemas.ts';
import type { InputsOf } from './schemas.ts';
import type { TreebanksApi } from './treebanks.ts';

const importing = {
  sources: v.pipe(v.array(source), v.nonEmpty('must hold a file or folder'), v.readonly()),
  encoding: v.optional(v.string()),
  from: v.optional(v.string()),
};

export const TREEBANKS_INPUTS: InputsOf<TreebanksApi> = {
  treebankFormats: none,
  previewImport: v.object(importing),
  startImport: v.object({ name, ...importing }),
  exportItem: v.object({ item: id, format: v.optional(v.picklist(['brackets', 'csv', 'jsonl'])) }),
  corpusTree: v.object({ corpus: id, id }),
};
