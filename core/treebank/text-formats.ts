import type { TreebankFormat, TreebankWriter } from './format.ts';
import { readParses } from './parses.ts';
import { readPenn } from './penn.ts';

/** Tried in order, so the laxest comes last. */
export const TEXT_FORMATS: Readonly<Record<string, TreebankFormat>> = {
  penn: { title: 'Penn brackets', detect: (text) => text.includes('('), read: readPenn, readParses },
};

export const TEXT_WRITERS: Readonly<Record<string, TreebankWriter>> = {};
