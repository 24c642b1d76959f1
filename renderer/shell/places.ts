import type { LucideIcon } from '@lucide/svelte';
import ChartSpline from '@lucide/svelte/icons/chart-spline';
import Columns from '@lucide/svelte/icons/columns-2';
import Flask from '@lucide/svelte/icons/flask-conical';
import GitCompare from '@lucide/svelte/icons/git-compare';
import House from '@lucide/svelte/icons/house';
import Scale from '@lucide/svelte/icons/scale';
import TextCursor from '@lucide/svelte/icons/text-cursor-input';
import TextSearch from '@lucide/svelte/icons/text-search';
import type { Route } from '../views/views.ts';

/** The views that belong to no item, as the sidebar and the palette list them. */
export const PLACES: readonly { label: string; icon: LucideIcon; route: Route }[] = [
  { label: 'Welcome', icon: House, route: { view: 'welcome' } },
  { label: 'Parse a sentence', icon: TextCursor, route: { view: 'parse' } },
  { label: 'Search', icon: TextSearch, route: { view: 'search' } },
  { label: 'Compare', icon: Columns, route: { view: 'compare' } },
  { label: 'Contrast', icon: Scale, route: { view: 'contrast' } },
  { label: 'Regression', icon: GitCompare, route: { view: 'regression' } },
  { label: 'Experiments', icon: ChartSpline, route: { view: 'experiments' } },
  { label: 'Lab', icon: Flask, route: { view: 'lab' } },
];
