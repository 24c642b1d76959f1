import { api, listen } from './engine.ts';

const SETTING = 'drafts';

let ids: readonly unknown[] = $state.raw([]);

/** The setting that holds a grammar's unsaved text. */
export function draftKey(grammar: number): string {
  return `draft:${grammar}`;
}

/** Which grammars have unsaved text, known without loading it. */
export const unsaved = {
  has(grammar: number | undefined): boolean {
    return ids.includes(grammar);
  },
  async mark(grammar: number, has: boolean): Promise<void> {
    if (has === ids.includes(grammar)) return;
    ids = has ? [...ids, grammar] : ids.filter((id) => id !== grammar);
    await api.saveSetting({ key: SETTING, value: ids });
  },
  async forget(grammar: number): Promise<void> {
    await Promise.all([api.saveSetting({ key: draftKey(grammar), value: null }), this.mark(grammar, false)]);
  },
};

async function recall(): Promise<void> {
  const stored = await api.setting({ key: SETTING });
  if (Array.isArray(stored) && ids.length === 0) ids = stored;
}

// This fails only when the connection drops again, and the next one repeats it.
listen({ status: (state) => state === 'connected' && recall().catch(() => {}) });
