import type { GrammarItem } from '../api/items.ts';
import { type GrammarText, refuseErrors } from '../files/grammar-formats.ts';
import { Draft } from '../store/draft.ts';
import { freeName } from '../store/items.ts';
import { addRule } from '../store/rules.ts';
import { publishWritten } from '../store/written-grammars.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

export interface WrittenRequest {
  readonly name: string;
  readonly source: GrammarText;
  readonly testSentences?: string;
  /** Stores a text with errors, which become warnings, so that it can be mended in the editor. */
  readonly keepErrors?: boolean;
}

export async function storeWritten(
  workspace: Workspace,
  { name, source, testSentences = '', keepErrors }: WrittenRequest,
  watch: Watch = {},
): Promise<GrammarItem> {
  freeName(workspace.existing, name);
  const { record, errors, warnings } = await workspace.errands.run('read', source, { signal: watch.signal });
  if (!keepErrors) refuseErrors(errors);
  for (const problem of [...errors, ...warnings]) watch.warn?.(problem);
  const draft = new Draft(workspace.store, 'grammar', name);
  try {
    await inTurns(record.rules, watch, (rule, index) => addRule(draft, index + 1, rule));
    return publishWritten(draft, record, testSentences);
  } finally {
    draft.close();
  }
}
