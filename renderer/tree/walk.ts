import type { Drawing } from './drawing.ts';
import { isLabel, type OutlineNode } from './outline.ts';

/**
 * Where an arrow key leads from a label: up to its mother, down to its first daughter, and
 * sideways to its sister or, past the last one, to the next phrase beyond its mother.
 */
export function step(drawing: Drawing, from: OutlineNode, key: string, toWords = false): OutlineNode {
  const labels = drawing.nodes.map(({ node }) => node).filter((node) => toWords || isLabel(node));
  const [back, forward] = drawing.mirrored ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const tests: Record<string, ((node: OutlineNode) => boolean) | undefined> = {
    Home: (node) => node.parent === null,
    ArrowUp: (node) => node.id === from.parent,
    ArrowDown: (node) => node.parent === from.id,
    [forward]: (node) => node.id > from.last,
  };
  if (key === back) return labels.findLast((node) => node.last < from.id && node.depth <= from.depth) ?? from;
  return labels.find((node) => tests[key]?.(node)) ?? from;
}
