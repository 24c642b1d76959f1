import type { TreebankFormat, TreebankWriter } from './format.ts';

/** Tried in order, so the laxest comes last. */
export const GRAPH_FORMATS: Readonly<Record<string, TreebankFormat>> = {};

export const GRAPH_WRITERS: Readonly<Record<string, TreebankWriter>> = {};
