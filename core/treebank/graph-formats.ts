import type { TreebankFormat, TreebankWriter } from './format.ts';
import { isAlpino, readAlpino } from './graphs/read-alpino.ts';
import { isExport, readExport } from './graphs/read-export.ts';
import { isTiger, readTiger } from './graphs/read-tiger.ts';
import { writeExport } from './graphs/write-export.ts';
import { writeTiger } from './graphs/write-tiger.ts';

/** Tried in order, so the laxest comes last. */
export const GRAPH_FORMATS: Readonly<Record<string, TreebankFormat>> = {
  tiger: { title: 'TIGER-XML', detect: isTiger, read: readTiger },
  alpino: { title: 'Alpino XML', detect: isAlpino, read: readAlpino },
  export: { title: 'NEGRA export', detect: isExport, read: readExport },
};

export const GRAPH_WRITERS: Readonly<Record<string, TreebankWriter>> = {
  export: { title: 'NEGRA export', extension: 'export', write: writeExport },
  tiger: { title: 'TIGER-XML', extension: 'xml', write: writeTiger },
};
