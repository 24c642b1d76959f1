import type { GrammarItem, Item } from '../api/items.ts';
import { showAmount } from '../output/numbers.ts';
import type { Report } from '../output/report.ts';

interface ItemRow {
  readonly name: string;
  readonly kind: Item['kind'];
  readonly created: string;
  readonly description: string;
  readonly sentences?: number;
  readonly tokens?: number;
  readonly skipped?: number;
  readonly parsed?: number;
  readonly grammarKind?: string;
  readonly weighted?: boolean;
  readonly model?: string;
  readonly phrasalRules?: number;
  readonly lexicalRules?: number;
}

const WRITTEN: Partial<Record<GrammarItem['grammarKind'], string>> = {
  tdl: 'typed, in TDL',
  lpcfg: 'written, lexicalized',
  fcfg: 'unification (NLTK)',
  patr: 'unification (PATR-II)',
  lfg: 'unification (LFG)',
  ifg: 'unification (interaction-free)',
};

function originOf({ grammarKind, training, weighted }: GrammarItem): string {
  if (!training) return (WRITTEN[grammarKind] ?? 'written') + (weighted ? ', with probabilities' : '');
  const { model, vertical, horizontal, annotations, rounds, grammars } = training;
  if (model === 'latent' && rounds && grammars)
    return `${model} (${showAmount(rounds, 'round')}, ${showAmount(grammars, 'grammar')})`;
  if (model !== 'markov') return model;
  return `${model} (vertical ${vertical}, horizontal ${horizontal}${annotations ? ', annotated' : ''})`;
}

function detailsOf(item: Item): Omit<ItemRow, 'name' | 'kind' | 'created'> {
  if (item.kind === 'corpus') {
    const { sentences, tokens, skipped } = item;
    const parts = [showAmount(sentences, 'sentence'), showAmount(tokens, 'token')];
    if (skipped > 0) parts.push(`${showAmount(skipped, 'malformed tree')} skipped`);
    return { sentences, tokens, skipped, description: parts.join(', ') };
  }
  if (item.kind === 'grammar') {
    const { phrasalRules, lexicalRules, training, grammarKind, weighted, errors } = item;
    const parts = [
      originOf(item),
      showAmount(phrasalRules, 'phrasal rule'),
      showAmount(lexicalRules, 'lexical rule'),
    ];
    if (errors > 0) parts.push(showAmount(errors, 'error'));
    return {
      grammarKind,
      weighted,
      model: training?.model,
      phrasalRules,
      lexicalRules,
      description: parts.join(', '),
    };
  }
  const { sentences, parsed, corpusName, grammarName } = item;
  const source = corpusName === null ? '' : ` of ${corpusName}`;
  const failed = parsed < sentences ? `, ${sentences - parsed} without a parse` : '';
  return {
    sentences,
    parsed,
    description: `${showAmount(sentences, 'sentence')}${source} ${item.options.imported ? 'imported from' : 'by'} ${grammarName}${failed}`,
  };
}

/** What the commands that list, store, rename and remove say of an item. */
export function itemReport(items: readonly Item[]): Report<ItemRow> {
  return {
    rows: items.map((item) => ({
      name: item.name,
      kind: item.kind,
      ...detailsOf(item),
      created: item.created,
    })),
    columns: [
      { name: 'name', title: 'name' },
      { name: 'kind', title: 'kind' },
      { name: 'sentences' },
      { name: 'tokens' },
      { name: 'skipped' },
      { name: 'parsed' },
      { name: 'model' },
      { name: 'phrasalRules' },
      { name: 'lexicalRules' },
      { name: 'description', title: 'contents' },
      { name: 'created' },
      { name: 'grammarKind' },
      { name: 'weighted' },
    ],
  };
}
