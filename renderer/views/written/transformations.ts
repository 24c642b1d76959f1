import type { Conversion, GrammarCheck } from '../../../main/api/api.ts';
import type { GrammarItem } from '../../../main/api/items.ts';
import type { MenuItem } from '../../components/menu-item.ts';
import type { Draft } from '../../editor/draft.svelte.ts';
import { dialog } from '../../state/dialog.svelte.ts';
import { onceSaved } from '../grammar/once-saved.ts';
import ConvertDialog from './ConvertDialog.svelte';
import WeightsDialog from './WeightsDialog.svelte';

const CONVERSIONS: Record<Conversion, { title: string; description: string; verb: string }> = {
  normalized: {
    title: 'Normalize',
    description:
      'Scales the probabilities of each category’s rules so that they sum to 1. Rules without any get equal ones.',
    verb: 'Normalize',
  },
  cnf: {
    title: 'Convert to Chomsky normal form',
    description:
      'Gives every rule two categories or one word. The sentences and their probabilities stay the same.',
    verb: 'Convert',
  },
};

/** What can be made of the draft: nothing while it has errors. */
export function transformations(
  item: GrammarItem,
  draft: Draft,
  check: GrammarCheck | undefined,
): MenuItem[] {
  const disabled = check?.diagnostics.some(({ severity }) => severity === 'error');
  const conversions = draft.notation.conversions.map((to) => ({
    label: `${CONVERSIONS[to].title}…`,
    disabled,
    action: (): void => dialog.open(ConvertDialog, { item, draft, to, ...CONVERSIONS[to] }),
  }));
  const weigh = (): void => void onceSaved(item, () => dialog.open(WeightsDialog, { item }));
  return draft.notation.weighable
    ? [...conversions, { label: 'Estimate weights…', disabled, action: weigh }]
    : conversions;
}
