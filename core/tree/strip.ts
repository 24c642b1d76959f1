import { type Child, EMPTY_TAG, type Tree } from './tree.ts';

/** What to keep of a treebank's annotation. Everything else is stripped. */
export interface Keep {
  readonly functionTags: boolean;
  readonly indices: boolean;
  readonly emptyElements: boolean;
}

export const KEEP_NOTHING: Keep = { functionTags: false, indices: false, emptyElements: false };

const HYPHEN = 0x2d;
const EQUALS = 0x3d;
const SEMICOLON = 0x3b;

/** Keyaki's notes, as in `NP;*SBJ*` and `NP;{person}`. Other labels may hold a semicolon, as `$;` does. */
const NOTE = /^;[*{]/;

/** `NP` of `NP-SBJ=2`. A label that starts with a hyphen, such as `-LRB-`, is a category as it stands. */
export function categoryOf(label: string): string {
  for (let at = 0; at < label.length; at++) {
    const code = label.charCodeAt(at);
    if (code === HYPHEN || code === EQUALS) return at > 0 ? label.slice(0, at) : label;
    if (code === SEMICOLON && at > 0 && NOTE.test(label.slice(at))) return label.slice(0, at);
  }
  return label;
}

export function stripLabel(label: string, keep: Keep = KEEP_NOTHING): string {
  const category = categoryOf(label);
  if (!keep.functionTags && !keep.indices) return category;
  const parts = label.slice(category.length).match(/[-=;][^-=;]*/g) ?? [];
  return (
    category + parts.filter((part) => (/^[-=]\d+$/.test(part) ? keep.indices : keep.functionTags)).join('')
  );
}

/** Strips labels, and empty elements with the phrases that hold nothing else. Null when nothing is left. */
export function stripTree(tree: Tree, keep: Keep = KEEP_NOTHING): Tree | null {
  // What is kept of the children of all open phrases shares one stack.
  const kept: Child[] = [];
  const above: Tree[] = [];
  const places: number[] = [];
  let size = 0;
  for (let node = tree, next = 0, first = 0; ;) {
    if (next === node.children.length) {
      if (size > first) {
        const children = size === first + 1 ? [kept[first]] : kept.slice(first, size);
        kept[first] = { label: stripLabel(node.label, keep), children };
        size = first + 1;
      }
      if (above.length === 0) return size === 0 ? null : (kept[0] as Tree);
      node = above.pop()!;
      first = places.pop()!;
      next = places.pop()!;
      continue;
    }
    const child = node.children[next++];
    if (typeof child !== 'string') {
      above.push(node);
      places.push(next, first);
      node = child;
      next = 0;
      first = size;
    } else if (node.label !== EMPTY_TAG) {
      kept[size++] = child;
    } else if (keep.emptyElements) {
      kept[size++] = keep.indices ? child : child.replace(/(?<=.)-\d+$/, '');
    }
  }
}
