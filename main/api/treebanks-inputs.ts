import * as v from 'valibot';
import { flag, id, name, none, source } from './schemas.ts';
import type { InputsOf } from './schemas.ts';
import { TREE_FORMATS, type TreebanksApi } from './treebanks.ts';

const importing = {
  sources: v.pipe(v.array(source), v.nonEmpty('must hold a file or folder'), v.readonly()),
  encoding: v.optional(v.string()),
  from: v.optional(v.string()),
  allowOutside: flag,
};

const exporting = v.object({
  item: id,
  format: v.optional(v.picklist([...TREE_FORMATS, 'csv', 'jsonl'])),
  comments: flag,
});

export const TREEBANKS_INPUTS: InputsOf<TreebanksApi> = {
  treebankFormats: none,
  previewImport: v.object(importing),
  startImport: v.object({ name, ...importing }),
  exportItem: exporting,
  openExport: exporting,
  readExport: v.object({ id }),
  corpusTree: v.object({ corpus: id, id }),
};
