import type { GrammarItem } from '../../../main/api/items.ts';
import FormDialog from '../../dialogs/FormDialog.svelte';
import { draftOf } from '../../editor/open-draft.ts';
import { dialog } from '../../state/dialog.svelte.ts';
import { jobs } from '../../state/jobs.svelte.ts';

/** Goes on to something that uses the saved grammar, and asks to save first if the editor's text differs. */
export function onceSaved(item: GrammarItem, proceed: () => void): Promise<void> {
  return jobs.attempt(item.name, async () => {
    const draft = await draftOf(item);
    if (!draft?.dirty) return proceed();
    dialog.open(FormDialog, {
      title: `Save ${item.name} first?`,
      description: 'Outside the editor, Coppice works with the saved text.',
      verb: 'Save and go on',
      act: () => draft.save().then(proceed),
    });
  });
}
