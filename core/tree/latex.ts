import { foldTree, type Tree } from './tree.ts';

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
};

/** Text that LaTeX prints as it is. */
export function escapeLatex(text: string): string {
  return text
    .replace(/[\\~^<>|"#$%&_{}]/g, (found) => COMMANDS[found] ?? `\\${found}`)
    .replace(/-(?=-)|[!?](?=`)|,(?=,)/g, '$&{}')
    .replace(/\p{Cc}/gu, ' ');
}

/** Braces keep forest from reading brackets, commas and equals signs as its own syntax. */
function nodeText(text: string): string {
  return `{${escapeLatex(text)}}`;
}

/** A plain environment for LaTeX's forest package. The app's export adds heads, arcs and folds. */
export function toForest(tree: Tree): string {
  const body = foldTree<string>(
    tree,
    (word) => `[${nodeText(word)}]`,
    (node, children) =>
      `${children.reduce((text, child) => `${text} ${child}`, `[${nodeText(node.label)}`)}]`,
  );
  return `\\begin{forest}\n${body}\n\\end{forest}\n`;
}
