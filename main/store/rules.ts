import type { Rule } from '../../core/grammar/rule.ts';
import type { ListedRule } from '../api/tables.ts';
import type { Draft } from './draft.ts';
import type { Store } from './store.ts';

type StoredRule = Rule & Partial<ListedRule>;

export function insertRule(store: Store, grammar: number, id: number, rule: StoredRule): void {
  const { lhs, rhs, lexical, count, probability } = rule;
  const row = [grammar, id, lhs, rhs.join(' '), JSON.stringify(rhs), Number(lexical), count, probability];
  store.run('INSERT INTO rules VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)', row, [
    rule.line,
    rule.head,
    rule.file,
  ]);
}

export function addRule(draft: Draft<'grammar'>, id: number, rule: StoredRule): void {
  draft.add(() => insertRule(draft.store, draft.id, id, rule));
}

type RuleRow = Omit<Rule, 'rhs' | 'lexical'> & { symbols: string; lexical: number };

/** In the grammar's own order, which breaks ties between parses. */
export function rulesOf(store: Store, grammar: number): Rule[] {
  return store
    .all<RuleRow>(
      'SELECT lhs, symbols, lexical, count, probability FROM rules WHERE grammar = ? ORDER BY id',
      grammar,
    )
    .map(({ lhs, symbols, lexical, count, probability }) => ({
      lhs,
      rhs: JSON.parse(symbols) as string[],
      lexical: lexical === 1,
      count,
      probability,
    }));
}
