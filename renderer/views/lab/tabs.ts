import type { Component } from 'svelte';
import type { TypedSentence } from '../../../main/api/api.ts';
import AutomatonTab from './AutomatonTab.svelte';
import CkyTab from './CkyTab.svelte';
import DerivationTab from './DerivationTab.svelte';
import EarleyTab from './EarleyTab.svelte';
import ForestTab from './ForestTab.svelte';
import RandomTab from './RandomTab.svelte';
import SearchTab from './SearchTab.svelte';

export interface TabProps {
  /** The tab's id, for a component that serves several. */
  readonly tab: string;
  readonly sentence: TypedSentence;
  /** Makes these tokens the Lab's sentence. */
  readonly study: (tokens: readonly string[]) => void;
}

interface Tab {
  readonly id: string;
  readonly label: string;
  /** An `input` is a sentence or a lattice. */
  readonly needs: 'sentence' | 'input' | 'grammar';
  readonly component: Component<TabProps>;
}

export const TABS: readonly Tab[] = [
  { id: 'earley', label: 'Earley', needs: 'sentence', component: EarleyTab },
  { id: 'cky', label: 'CKY', needs: 'sentence', component: CkyTab },
  { id: 'top-down', label: 'Top-down', needs: 'sentence', component: SearchTab },
  { id: 'bottom-up', label: 'Bottom-up', needs: 'sentence', component: SearchTab },
  { id: 'derivations', label: 'Derivations', needs: 'input', component: DerivationTab },
  { id: 'stack', label: 'Stack', needs: 'input', component: DerivationTab },
  { id: 'automaton', label: 'Automaton', needs: 'input', component: AutomatonTab },
  { id: 'forest', label: 'Forest', needs: 'input', component: ForestTab },
  { id: 'random', label: 'Random', needs: 'grammar', component: RandomTab },
];
