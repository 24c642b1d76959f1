import { type Child, EMPTY_TAG, foldTree, type Tree } from './tree.ts';

/** What to keep of a treebank's annotation. Everything else is stripped. */
export interface Keep {
  readonly functionTags: boolean;
  readonly indices: boolean;
  readonly emptyElements: boolean;
}

export const KEEP_NOTHING: Keep = { functionTags: false, indices: false, emptyElements: false };

/** `NP` of `NP-SBJ=2`. A label that starts with a hyphen, such as `-LRB-`, is a category as it stands. */
export function categoryOf(label: string): string {
  if (label.startsWith('-')) return label;
  const cut = label.search(/[-=]/);
  return cut > 0 ? label.slice(0, cut) : label;
}

export function stripLabel(label: string, keep: Keep = KEEP_NOTHING): string {
  const category = categoryOf(label);
  if (!keep.functionTags && !keep.indices) return category;
  const parts = label.slice(category.length).match(/[-=][^-=]*/g) ?? [];
  return category + parts.filter((part) => (/^.\d+$/.test(part) ? keep.indices : keep.functionTags)).join('');
}

/** Strips labels, and empty elements with the phrases that hold nothing else. Null when nothing is left. */
export function stripTree(tree: Tree, keep: Keep = KEEP_NOTHING): Tree | null {
  const stripped = foldTree<Child | null>(
    tree,
    (word, parent) => {
      if (parent.label !== EMPTY_TAG) return word;
      if (!keep.emptyElements) return null;
      return keep.indices ? word : word.replace(/(?<=.)-\d+$/, '');
    },
    (node, children) => {
      const kept = children.filter((child) => child !== null);
      return kept.length === 0 ? null : { label: stripLabel(node.label, keep), children: kept };
    },
  );
  return stripped as Tree | null;
}
