import type { Route } from '../views/views.ts';
import { fromHash, toHash } from './address.ts';
import { api } from './engine.ts';

export type { Route };

const SETTING = 'route';
const WELCOME: Route = { view: 'welcome' };
/** Walking a list changes the route on every key, and browsers ration changes to their history. */
const SETTLE_MS = 150;

let current: Route | null = $state.raw(fromHash(location.hash));
let timer: ReturnType<typeof setTimeout> | undefined;

export const route = {
  /** Null until the workspace has said where the window was left. */
  get current(): Route | null {
    return current;
  },
};

function record(how: 'pushState' | 'replaceState'): void {
  clearTimeout(timer);
  timer = undefined;
  if (current === null) return;
  const hash = toHash(current);
  if (hash !== location.hash) history[how](null, '', hash);
  // The workspace remembers, since the browser's own storage goes with a port that changes.
  // A failure costs only the bookmark, and the banner already tells of a lost engine.
  api.saveSetting({ key: SETTING, value: hash }).catch(() => {});
}

/** With `replace`, Back skips the step: for a selection within a view. */
export function navigate(next: Route, { replace = false }: { replace?: boolean } = {}): void {
  if (replace) {
    current = next;
    timer ??= setTimeout(() => record('replaceState'), SETTLE_MS);
    return;
  }
  if (timer !== undefined) record('replaceState');
  current = next;
  record('pushState');
}

/** Goes to where the window was left, unless the address names a place, and follows Back and Forward. */
export async function startRouting(): Promise<void> {
  addEventListener('popstate', () => {
    current = fromHash(location.hash) ?? WELCOME;
    record('replaceState');
  });
  if (current !== null) return;
  const saved = await api.setting({ key: SETTING }).catch(() => null);
  current ??= (typeof saved === 'string' ? fromHash(saved) : null) ?? WELCOME;
  history.replaceState(null, '', toHash(current));
}
