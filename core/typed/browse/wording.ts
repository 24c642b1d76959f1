/** What the command line and the app both say. It imports only types, so the app loads no parser with it. */
import type { ChartEdge } from './chart-browser.ts';
import type { Fact } from './inheritance.ts';
import type { Daughters, Trial } from './trials.ts';

export function factSource({ origin, from }: Fact): string {
  return origin === 'own' ? 'own' : from.join(origin === 'combined' ? ' with ' : ', ');
}

export function daughtersText(daughters: Daughters): string {
  return daughters.map((id) => id ?? '_').join(' ');
}

export function edgeNotes({ inReading, packedInto, partial }: ChartEdge): string[] {
  return [
    inReading && 'in a reading',
    packedInto !== null && `packed into ${packedInto}`,
    partial && 'affixes left',
  ].filter((note) => note !== false);
}

export function trialOutcome({ kind, daughters, clash, label, edge, obstacle }: Trial): string {
  if (clash) {
    const { path, expected, found } = clash;
    return `${path.join('.') || 'the sign'}: needs ${expected.value}, finds ${found.value}`;
  }
  if (daughters.includes(null)) return 'fits, with a daughter left open';
  const made = kind === 'root' ? 'fits this root' : `makes ${label}`;
  return obstacle ? `${made}, but ${obstacle}` : edge === null ? made : `${made}, edge ${edge}`;
}
