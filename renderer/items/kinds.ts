import type { Api } from '../../main/api/api.ts';
import type { Item } from '../../main/api/items.ts';
import type { Route } from '../views/views.ts';

interface Kind {
  readonly heading: string;
  readonly exports: readonly { label: string; format?: Parameters<Api['exportItem']>[0]['format'] }[];
  /** What deleting one leaves alone. */
  readonly afterDeleting: string;
}

export const KINDS: Record<Item['kind'], Kind> = {
  corpus: {
    heading: 'Corpora',
    exports: [{ label: 'Export trees', format: 'brackets' }],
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
    ],
    afterDeleting: 'Its grammar and its corpus stay.',
  },
};

export function routeOf({ kind, id }: Item): Route {
  return { view: kind, id };
}

/** Rules for a grammar, else sentences. */
export function sizeOf(item: Item): { count: number; unit: string } {
  return item.kind === 'grammar'
    ? { count: item.phrasalRules + item.lexicalRules, unit: 'rule' }
    : { count: item.sentences, unit: 'sentence' };
}
