import type { LucideIcon } from '@lucide/svelte';
import FileText from '@lucide/svelte/icons/file-text';
import Library from '@lucide/svelte/icons/library';
import ListChecks from '@lucide/svelte/icons/list-checks';
import Network from '@lucide/svelte/icons/network';
import type { Item } from '../../main/api/items.ts';

const ICONS: Record<Item['kind'], LucideIcon> = { corpus: Library, grammar: Network, run: ListChecks };

export function iconOf(item: Item): LucideIcon {
  return item.kind === 'grammar' && item.training === null ? FileText : ICONS[item.kind];
}
