import type { Api } from '../../main/api/api.ts';
import { api } from '../state/engine.ts';
import { navigate } from '../state/route.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { routeOf } from './kinds.ts';

/** Stores a written grammar and opens it. */
export async function createGrammar(input: Parameters<Api['createGrammar']>[0]): Promise<void> {
  const item = await api.createGrammar(input);
  await workspace.refresh();
  navigate(routeOf(item));
}
