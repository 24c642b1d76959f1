import type { HeadTable } from '../../core/tree/head-table.ts';
import { preorder, type RichTree } from '../../core/tree/original.ts';
import { secondaryEdges } from '../../core/treebank/graphs/graph.ts';
import { hasCrossingBranches, resolveCrossing } from '../../core/treebank/graphs/resolve.ts';
import type { Annotations, SecondaryLink } from './labels.ts';
import { type Heads, headsOf, withEmptyTags } from './node-heads.ts';
import { isLabel, type MarkedNode, type Outline, outlineOf } from './outline.ts';

/** One way to draw a sentence's tree. All have the same nodes. */
export interface Form {
  readonly tree: RichTree;
  readonly outline: Outline;
  /** By id: the same node's id in the original. */
  readonly sources: readonly number[];
}

/** The two are one when no branches cross. */
export interface Forms {
  readonly original: Form;
  readonly resolved: Form;
}

export function formsOf(tree: RichTree): Forms {
  const outline = outlineOf(tree);
  const original = { tree, outline, sources: [...outline.keys()] };
  if (!hasCrossingBranches(tree)) return { original, resolved: original };

  const labels = outline.filter(isLabel);
  const ids = new Map<RichTree | undefined, number>(
    preorder(tree).map((node, index) => [node, labels[index].id]),
  );
  const resolved = resolveCrossing(tree);
  const sources = preorder(resolved.tree).flatMap((node) => {
    const id = ids.get(resolved.sources.get(node)) ?? 0;
    return outline[id].kind === 'tag' ? [id, id + 1] : [id];
  });
  return { original, resolved: { tree: resolved.tree, outline: outlineOf(resolved.tree), sources } };
}

/** By id in the original: the same node's id in this form. */
function idsIn({ sources }: Form): number[] {
  const ids = Array<number>(sources.length);
  sources.forEach((source, id) => (ids[source] = id));
  return ids;
}

export function marksIn(form: Form, marked: readonly MarkedNode[]): Annotations['marks'] {
  const ids = idsIn(form);
  const groups = Map.groupBy(marked, ({ node }) => ids[node]);
  return new Map([...groups].map(([id, marks]) => [id, marks.flatMap(({ name }) => name ?? [])]));
}

export function secondaryIn(form: Form, { original }: Forms): SecondaryLink[] {
  const ids = idsIn(form);
  const labels = original.outline.filter(isLabel);
  return labels.flatMap(({ id, notes }) =>
    secondaryEdges(notes).map(({ label, mother }) => ({
      label,
      daughter: ids[id],
      mother: ids[labels[mother].id],
    })),
  );
}

/** Heads are those of the resolved tree, as in training. */
export function headsIn(form: Form, { resolved }: Forms, table: HeadTable): Heads {
  const ids = idsIn(form);
  const { tokens, governors } = headsOf(withEmptyTags(resolved.outline), resolved.outline, table);
  return { tokens: new Map([...tokens].map(([id, token]) => [ids[resolved.sources[id]], token])), governors };
}
