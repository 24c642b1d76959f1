import type { GrammarItem } from '../api/items.ts';
import type { ListedRule } from '../api/tables.ts';
import type { GrammarText } from '../files/grammar-formats.ts';
import type { Draft } from './draft.ts';
import { getItem } from './items.ts';
import { insertRule } from './rules.ts';
import type { Store } from './store.ts';

/** A written grammar of any kind, with what reading found in its text. */
export interface WrittenRecord extends GrammarText {
  readonly start: string;
  readonly weighted: boolean;
  readonly errors: number;
  readonly rules: readonly ListedRule[];
}

function columnsOf(id: number, { kind, text, start, weighted, errors, rules }: WrittenRecord): object {
  const lexical = rules.filter((rule) => rule.lexical).length;
  return {
    id,
    kind,
    text,
    start,
    weighted: Number(weighted),
    errors,
    lexical,
    phrasal: rules.length - lexical,
  };
}

/** Call once the rules are added. */
export function publishWritten(
  draft: Draft<'grammar'>,
  record: WrittenRecord,
  testSentences: string,
): GrammarItem {
  return draft.publish(() =>
    draft.store.run(
      `INSERT INTO grammars (id, kind, start, phrasal_rules, lexical_rules, weighted, errors, text, test_sentences)
       VALUES (:id, :kind, :start, :phrasal, :lexical, :weighted, :errors, :text, :testSentences)`,
      { ...columnsOf(draft.id, record), testSentences },
    ),
  );
}

/** Runs made with another text keep their results, and lose their link to the grammar. */
export function rewriteGrammar(store: Store, id: number, record: WrittenRecord): GrammarItem {
  return store.write(() => {
    const { changes } = store.run(
      `UPDATE grammars SET kind = :kind, start = :start, phrasal_rules = :phrasal, lexical_rules = :lexical,
         weighted = :weighted, errors = :errors, text = :text, revision = revision + 1
       WHERE id = :id AND text <> :text`,
      columnsOf(id, record),
    );
    if (changes > 0) {
      store.run('UPDATE runs SET grammar = NULL WHERE grammar = ?', id);
      store.run('DELETE FROM rules WHERE grammar = ?', id);
      record.rules.forEach((rule, index) => insertRule(store, id, index + 1, rule));
    }
    return getItem(store, id, 'grammar');
  });
}
