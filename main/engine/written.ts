import type { GrammarItem } from '../api/items.ts';
import { type GrammarText, refuseErrors } from '../files/grammar-formats.ts';
import type { FolderLink } from '../files/typed-grammars.ts';
import { Draft } from '../store/draft.ts';
import { saveFolder } from '../store/folders.ts';
import { freeName } from '../store/items.ts';
import { addRule } from '../store/rules.ts';
import { publishWritten } from '../store/written-grammars.ts';
import { digestsOf } from './projects-merge.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

export interface WrittenRequest {
  readonly name: string;
  readonly source: GrammarText;
  /** Of a typed grammar that is to follow its folder. */
  readonly link?: FolderLink;
  readonly testSentences?: string;
  /** Stores a text with errors, which become warnings, so that it can be mended in the editor. */
  readonly keepErrors?: boolean;
}

export async function storeWritten(
  workspace: Workspace,
  { name, source, link, testSentences = '', keepErrors }: WrittenRequest,
  watch: Watch = {},
): Promise<GrammarItem> {
  freeName(workspace.existing, name);
  const { record, errors, warnings } = await workspace.errands.run('read', source, { signal: watch.signal });
  if (!keepErrors) refuseErrors(errors);
  for (const problem of [...errors, ...warnings]) watch.warn?.(problem);
  const draft = new Draft(workspace.store, 'grammar', name);
  try {
    await inTurns(record.rules, watch, (rule, index) => addRule(draft, index + 1, rule));
    if (link)
      draft.add(() =>
        saveFolder(workspace.store, draft.id, {
          link,
          digests: digestsOf(source.text),
          conflicts: [],
          errors: [],
        }),
      );
    return publishWritten(draft, record, testSentences);
  } finally {
    draft.close();
  }
}
