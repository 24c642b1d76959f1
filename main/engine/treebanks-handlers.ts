import type { TreebanksApi } from '../api/treebanks.ts';
import { checkEncoding } from '../files/decode.ts';
import { namedFormat, TREEBANK_FORMATS } from '../files/treebank-formats.ts';
import { sentenceOf } from '../store/corpora.ts';
import { getItem } from '../store/items.ts';
import { asFile, exportItem } from './export.ts';
import { importFiles } from './import.ts';
import { OpenExports } from './open-exports.ts';
import { previewImport } from './preview.ts';
import { queueItem } from './queue-item.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function treebanksHandlers(parts: EngineParts): HandlersOf<TreebanksApi> {
  const { workspace } = parts;
  const { store } = workspace;
  const exports = new OpenExports();
  return {
    treebankFormats: () => Object.entries(TREEBANK_FORMATS).map(([name, { title }]) => ({ name, title })),
    previewImport,
    startImport(request) {
      checkEncoding(request.encoding);
      if (request.from !== undefined) namedFormat(request.from);
      return queueItem(parts, 'Importing', request.name, {
        lane: 'building',
        run: (watch) => importFiles(workspace, { ...request, keepErrors: true }, watch),
      });
    },
    exportItem: ({ item, ...options }) => asFile(exportItem(workspace, getItem(store, item), options)),
    openExport: ({ item, ...options }) =>
      exports.open((warn) => exportItem(workspace, getItem(store, item), { ...options, warn })),
    readExport: ({ id }) => exports.read(id),

    corpusTree({ corpus, id }) {
      const { tree, document, line, name, original, comments } = sentenceOf(
        store,
        getItem(store, corpus, 'corpus'),
        id,
      );
      return {
        tree,
        document,
        line,
        ...(name && { name }),
        ...(original && { original }),
        ...(comments && { comments }),
      };
    },
  };
}
