import type { LucideIcon } from '@lucide/svelte';
import Library from '@lucide/svelte/icons/library';
import ListChecks from '@lucide/svelte/icons/list-checks';
import Network from '@lucide/svelte/icons/network';
import type { Item } from '../../main/api/items.ts';

export const ICONS: Record<Item['kind'], LucideIcon> = { corpus: Library, grammar: Network, run: ListChecks };
