import type { Source } from '../../../main/api/api.ts';

/** The file of test sentences that was last picked. It stays while the window is open. */
class Suite {
  picked: { readonly name: string; readonly source: Source } | undefined = $state.raw();
}

export const suite = new Suite();
