import type { ChartEdge } from '../../../core/typed/browse/chart-browser.ts';
import type { Span } from '../../../core/tree/tree.ts';
import { csvOf } from '../../export/csv.ts';

export interface EdgeFilter {
  readonly span: Span | null;
  readonly readingsOnly: boolean;
  readonly text: string;
}

export function filterEdges(
  edges: readonly ChartEdge[],
  { span, readingsOnly, text }: EdgeFilter,
): ChartEdge[] {
  const wanted = text.trim().toLowerCase();
  return edges.filter(
    ({ id, start, end, label, rule, inReading }) =>
      (!span || (start === span.start && end === span.end)) &&
      (!readingsOnly || inReading) &&
      (String(id) === wanted || `${label} ${rule}`.toLowerCase().includes(wanted)),
  );
}

/** A first word starts a span and a second ends it. The same word again clears it. */
export function spanAfter(span: Span | null, word: number): Span | null {
  if (!span || span.end - span.start > 1) return { start: word, end: word + 1 };
  return span.start === word
    ? null
    : { start: Math.min(span.start, word), end: Math.max(span.end, word + 1) };
}

/** Adds an edge among the others in the order of the words, or takes it out. */
export function toggled(picked: readonly ChartEdge[], edge: ChartEdge): ChartEdge[] {
  if (picked.includes(edge)) return picked.filter((each) => each !== edge);
  return [...picked, edge].sort((a, b) => a.start - b.start);
}

/** With the fields of `coppice edges`. */
export function edgesCsv(tokens: readonly string[], edges: readonly ChartEdge[]): string {
  return csvOf(
    [
      'id',
      'first',
      'last',
      'words',
      'label',
      'rule',
      'kind',
      'daughters',
      'packedInto',
      'partial',
      'inReading',
    ],
    edges.map(({ start, end, daughters, ...edge }) => ({
      ...edge,
      first: start + 1,
      last: end,
      words: tokens.slice(start, end).join(' '),
      daughters: daughters.join(' '),
    })),
  );
}
