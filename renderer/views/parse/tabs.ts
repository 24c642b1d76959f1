import type { ParseStatus } from '../../../core/grammar/parser.ts';
import type { TypedSentence } from '../../../main/api/api.ts';

export type Tab = 'trees' | 'gold' | 'choose' | 'forest' | 'surprisal' | 'automaton';

/** The tabs that have something to show. A sentence without a parse still has surprisals, up to where it fails. */
export function tabsFor(
  input: TypedSentence['input'],
  status: ParseStatus,
  /** Whether the grammar is context-free and has probabilities. */
  predicts: boolean,
): { value: Tab; label: string }[] {
  const tabs = [
    { value: 'trees', label: status === 'parsed' ? 'Trees' : 'Reason', shown: true },
    { value: 'choose', label: 'Choose', shown: status === 'parsed' && input !== 'lattice' },
    { value: 'forest', label: 'Forest', shown: status === 'parsed' },
    { value: 'surprisal', label: 'Surprisal', shown: predicts && input !== 'lattice' && status !== 'limit' },
    { value: 'automaton', label: 'Automaton', shown: input === 'lattice' },
  ] as const;
  return tabs.filter(({ shown }) => shown);
}

/** Those of a run's sentence, while the run's grammar is at hand. */
export function runTabsFor(status: ParseStatus, hasGold: boolean): { value: Tab; label: string }[] {
  const tabs = [
    { value: 'trees', label: status === 'parsed' ? 'Trees' : 'Reason', shown: true },
    { value: 'gold', label: 'Against gold', shown: hasGold && status !== 'limit' },
    { value: 'choose', label: 'Choose', shown: status === 'parsed' },
  ] as const;
  return tabs.filter(({ shown }) => shown);
}
