import type { RuleShape } from '../../core/grammar/rule.ts';
import { basicCategory, describeLabel } from '../../core/query/descriptions.ts';
import type { GrammarItem } from '../../main/api/items.ts';
import type { Route } from '../views/views.ts';

/** What a latent model puts above a root. No tree has it. */
const LATENT_START = '@start@';
const HEADED = /^(.+?)\(.+\)$/s;

/** Finds the phrases that have a lexicalized rule's categories, whatever their head words and function tags. */
export function plainPattern({ lhs, rhs, lexical }: RuleShape): string {
  function node(symbol: string): string {
    const label = HEADED.exec(symbol)?.[1];
    if (label === undefined) return describeLabel(symbol);
    return label === 'ROOT' ? '_ROOT_' : `@${describeLabel(basicCategory(label))}`;
  }
  if (lexical) return HEADED.test(lhs) ? `${node(lhs)} < ${describeLabel(rhs[0])}` : describeLabel(rhs[0]);
  return `${node(lhs)} ${rhs.length === 1 ? `<: ${node(rhs[0])}` : `<... { ${rhs.map(node).join(' ; ')} }`}`;
}

/** Where to see more of a rule that a parse used, if anywhere. */
export function examplesOf(
  { id, corpus, training }: Pick<GrammarItem, 'id' | 'corpus' | 'training'>,
  rule: RuleShape,
): { route: Route; hint: string } | undefined {
  if (training?.model === 'lexicalized') {
    if (corpus === null) return undefined;
    const route = { view: 'search', in: corpus, pattern: plainPattern(rule), mode: 'pattern' } as const;
    return { route, hint: `Search the treebank for this rule${rule.lexical ? '' : ', with any head words'}` };
  }
  // A latent model's other rules, unsplit, are those of its base grammar.
  if (training?.model === 'latent' && rule.lhs === LATENT_START) return undefined;
  const hint = corpus === null ? 'Show the grammar’s rules' : 'Show where the treebank has this rule';
  return { route: { view: 'grammar', id, rule }, hint };
}
