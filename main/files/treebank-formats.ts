import { InputError } from '../../core/errors.ts';
import type { TreebankFormat, TreebankWriter } from '../../core/treebank/format.ts';
import { GRAPH_FORMATS, GRAPH_WRITERS } from '../../core/treebank/graph-formats.ts';
import { TEXT_FORMATS, TEXT_WRITERS } from '../../core/treebank/text-formats.ts';

export type { TreebankFormat };

/** Tried in order, so the laxest comes last. */
export const TREEBANK_FORMATS: Readonly<Record<string, TreebankFormat>> = {
  ...GRAPH_FORMATS,
  ...TEXT_FORMATS,
};

export const TREEBANK_WRITERS: Readonly<Record<string, TreebankWriter>> = {
  ...TEXT_WRITERS,
  ...GRAPH_WRITERS,
};

/** The format whose sentences have no trees, but only words. */
export const PLAIN_TEXT = 'text';

export function namedFormat(name: string): TreebankFormat {
  if (Object.hasOwn(TREEBANK_FORMATS, name)) return TREEBANK_FORMATS[name];
  throw new InputError(`"${name}" is no treebank format (try ${Object.keys(TREEBANK_FORMATS).join(', ')})`);
}

export function detectFormat(text: string): string | undefined {
  return Object.keys(TREEBANK_FORMATS).find((name) => TREEBANK_FORMATS[name].detect(text));
}

/** A text that passes for brackets or for prose may be a grammar. The other formats have marks that no grammar has. */
export function mayBeGrammar(format: string | undefined): boolean {
  return format === undefined || format === 'penn' || format === PLAIN_TEXT;
}
