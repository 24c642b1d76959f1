import type { ForestPicture, PictureNode } from '../../core/forest/picture.ts';
import { formatCount, formatPercent } from '../numbers.ts';
import { counted } from '../wording.ts';

export interface ForestLabel {
  readonly kind: PictureNode['kind'] | 'empty';
  readonly text: string;
  /** `2–5`; empty for a word. */
  readonly span: string;
  readonly description: string;
  readonly ways: readonly {
    readonly children: readonly number[];
    readonly text: string;
    readonly description: string;
  }[];
}

const EMPTY = 'ε';
const PART = '…';

function shareText(share: number): string {
  return share < 0.01 || share > 0.99 ? formatPercent(share) : `${Math.round(share * 100)}%`;
}

/** The nodes as they read, in the order of the input, with an ε at each place where a rule is empty. */
export function labelForest({ nodes, root }: ForestPicture): { labels: ForestLabel[]; root: number } {
  const silent = nodes.filter(({ ways }) => ways.some(({ children }) => children.length === 0));
  const empties = new Map(
    silent.map(({ start }) => [
      start,
      { kind: 'empty', label: EMPTY, start, end: start, count: '1', ways: [] } as const,
    ]),
  );
  const all = [...nodes, ...empties.values()].sort((a, b) => a.start - b.start || a.end - b.end);
  const indices = new Map<unknown, number>(all.map((node, index) => [node, index]));
  const textOf = ({ kind, label }: (typeof all)[number]): string => (kind === 'part' ? PART : label);
  const nameOf = (node: (typeof all)[number]): string =>
    node.ways.length === 0 ? node.label : `${textOf(node)} ${node.start}–${node.end}`;

  const labels = all.map((node): ForestLabel => {
    const ways = node.ways.map(({ children, probability }, index) => {
      const below = (
        children.length > 0 ? children.map((child) => nodes[child]) : [empties.get(node.start)]
      ).map((child) => indices.get(child) ?? 0);
      const rule = `${nameOf(node)} → ${below.map((child) => nameOf(all[child])).join(', ')}`;
      const share = probability === null ? '' : ` (${formatPercent(probability)})`;
      return {
        children: below,
        text: probability === null ? String(index + 1) : shareText(probability),
        description: node.ways.length > 1 ? `Way ${index + 1} of ${node.ways.length}${share}: ${rule}` : rule,
      };
    });
    const own =
      ways.length > 1
        ? `${nameOf(node)}, built in ${ways.length} ways`
        : (ways.at(0)?.description ?? node.label);
    const notes = [
      own,
      node.kind === 'part' ? 'a step that is no phrase of its own' : [],
      Number(node.count) > 1 ? `${formatCount(node.count)} trees` : [],
    ];
    return {
      kind: node.kind,
      text: textOf(node),
      span: ways.length > 0 ? `${node.start}–${node.end}` : '',
      description: notes.flat().join('; '),
      ways,
    };
  });
  return { labels, root: indices.get(nodes[root ?? 0]) ?? 0 };
}

/** What is drawn, and what is left out. */
export function describeForest(
  { nodes, root, truncated }: ForestPicture,
  ofReadings: boolean,
): { summary: string; notice?: string } {
  if (ofReadings) {
    const readings = nodes.at(root ?? 0)?.ways.length ?? 0;
    return {
      summary: `${counted(readings, 'reading')}, by the names of rules and entries.${readings > 1 ? ' A phrase that several have is drawn once.' : ''}`,
      notice: truncated
        ? 'Only the first readings are drawn. Choose, in the Parse view, narrows down the rest.'
        : undefined,
    };
  }
  const ambiguities = nodes.filter(({ ways }) => ways.length > 1).length;
  const plain = truncated
    ? 'Only one of the trees is drawn.'
    : 'No local ambiguity: each phrase is built in one way.';
  return {
    summary:
      ambiguities === 0
        ? plain
        : `${counted(ambiguities, 'local ambiguity', 'local ambiguities')}${truncated ? ' drawn' : ''}, framed. Point at one of the ways under a frame to see its children.`,
    notice: truncated
      ? 'This forest is too large to draw whole, so some ways are left out. As a grammar it has them all.'
      : undefined,
  };
}
