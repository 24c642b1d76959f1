import type { Item } from '../../main/api/items.ts';
import type { ExportChoice } from '../../main/api/treebanks.ts';
import type { Route } from '../views/views.ts';

interface Kind {
  readonly heading: string;
  readonly exports: readonly (ExportChoice & { label: string })[];
  /** What deleting one leaves alone. */
  readonly afterDeleting: string;
}

const TREEBANK_EXPORTS: Kind['exports'] = [
  { label: 'Export in NEGRA format', format: 'export' },
  { label: 'Export as TIGER-XML', format: 'tiger' },
  { label: 'Export as CoNLL-U', format: 'conllu' },
];

export const KINDS: Record<Item['kind'], Kind> = {
  corpus: {
    heading: 'Corpora',
    exports: [
      { label: 'Export in brackets', format: 'brackets' },
      { label: 'Export with comment lines', format: 'brackets', comments: true },
      ...TREEBANK_EXPORTS,
    ],
    afterDeleting: 'The files that it was imported from stay, and so do the grammars and runs made from it.',
  },
  grammar: {
    heading: 'Grammars',
    exports: [{ label: 'Export grammar' }],
    afterDeleting: 'Its runs stay, but their sentences cannot be parsed again for more detail.',
  },
  run: {
    heading: 'Runs',
    exports: [
      { label: 'Export as CSV', format: 'csv' },
      { label: 'Export best trees', format: 'brackets' },
      { label: 'Export as JSON Lines', format: 'jsonl' },
      ...TREEBANK_EXPORTS,
    ],
    afterDeleting: 'Its grammar and its corpus stay.',
  },
};

export function exportsOf(item: Item): Kind['exports'] {
  const isPlainText = item.kind === 'corpus' && !item.hasTrees;
  return isPlainText ? [{ label: 'Export as text', format: 'text' }] : KINDS[item.kind].exports;
}

export function routeOf({ kind, id }: Item): Route {
  return { view: kind, id };
}

/** Rules for a grammar, else sentences. */
export function sizeOf(item: Item): { count: number; unit: string } {
  return item.kind === 'grammar'
    ? { count: item.phrasalRules + item.lexicalRules, unit: 'rule' }
    : { count: item.sentences, unit: 'sentence' };
}
