import type { Component } from 'svelte';
import type { TypedSentence } from '../../../main/api/api.ts';
import AutomatonTab from './AutomatonTab.svelte';
import ChartTab from './ChartTab.svelte';
import CkyTab from './CkyTab.svelte';
import DerivationTab from './DerivationTab.svelte';
import EarleyTab from './EarleyTab.svelte';
import ForestTab from './ForestTab.svelte';
import RandomTab from './RandomTab.svelte';
import SearchTab from './SearchTab.svelte';
import ShieberTab from './ShieberTab.svelte';

export interface TabProps {
  /** The tab's id, for a component that serves several. */
  readonly tab: string;
  readonly sentence: TypedSentence & { readonly grammar: number };
  /** Makes these tokens the Lab's sentence. */
  readonly study: (tokens: readonly string[]) => void;
}

interface Tab {
  readonly id: string;
  readonly label: string;
  /** An `input` is a sentence or a lattice. */
  readonly needs: 'sentence' | 'input' | 'grammar';
  /** Set if it takes only grammars with features, or only those without. */
  readonly features?: boolean;
  readonly component: Component<TabProps>;
}

const FOREST: Tab = { id: 'forest', label: 'Forest', needs: 'input', component: ForestTab };

/** A typed grammar has no context-free backbone for the textbook algorithms to follow. */
export const TYPED_TABS: readonly Tab[] = [
  { id: 'chart', label: 'Chart', needs: 'sentence', component: ChartTab },
  FOREST,
];

export const TABS: readonly Tab[] = [
  { id: 'earley', label: 'Earley', needs: 'sentence', component: EarleyTab },
  { id: 'cky', label: 'CKY', needs: 'sentence', component: CkyTab },
  { id: 'top-down', label: 'Top-down', needs: 'sentence', component: SearchTab },
  { id: 'bottom-up', label: 'Bottom-up', needs: 'sentence', component: SearchTab },
  { id: 'shieber', label: 'Shieber', needs: 'sentence', features: true, component: ShieberTab },
  { id: 'derivations', label: 'Derivations', needs: 'input', component: DerivationTab },
  { id: 'stack', label: 'Stack', needs: 'input', component: DerivationTab },
  { id: 'automaton', label: 'Automaton', needs: 'input', component: AutomatonTab },
  FOREST,
  { id: 'random', label: 'Random', needs: 'grammar', features: false, component: RandomTab },
];
