import type { GrammarSymbol } from '../grammar/cfg.ts';
import { foldTree, type Tree } from '../tree/tree.ts';
import type { Step, StepTable } from './steps.ts';
import { ruleText, symbolText } from './textbook.ts';

export type DerivationKind = 'leftmost' | 'rightmost' | 'pushdown';

export interface FormSymbol {
  readonly text: string;
  readonly word: boolean;
  /** Its place in the tree in preorder, words included. */
  readonly node: number;
}

export interface DerivationStep extends Step {
  readonly action: 'start' | 'expand' | 'match';
  readonly rule: string | null;
  /** The node that was expanded or matched. */
  readonly node: number | null;
  /** Afterwards: the sentential form, or the stack from its top down. */
  readonly symbols: readonly FormSymbol[];
  /** The stretch of `symbols` that this step put there. */
  readonly added: readonly [from: number, to: number];
  /** The words that the automaton has still to read. Empty in a derivation. */
  readonly unread: readonly string[];
}

interface Node {
  readonly symbol: GrammarSymbol;
  readonly children: readonly Node[];
  readonly size: number;
}

type Placed = FormSymbol & { readonly source: Node };

function place(source: Node, node: number): Placed {
  const { symbol } = source;
  const word = typeof symbol !== 'string';
  return { text: word ? symbol.word : symbol, word, node, source };
}

function daughtersOf({ source, node }: Placed): Placed[] {
  let next = node + 1;
  return source.children.map((child) => place(child, (next += child.size) - child.size));
}

/**
 * The steps that build a tree. The automaton is the usual one of a grammar, with a single state: it
 * replaces a category on top of its stack by a right side, pops a word that it reads, and accepts by empty stack.
 */
export function derivationSteps(tree: Tree, kind: DerivationKind): DerivationStep[] {
  const words: string[] = [];
  const root = foldTree<Node>(
    tree,
    (word) => {
      words.push(word);
      return { symbol: { word }, children: [], size: 1 };
    },
    ({ label }, children) => ({
      symbol: label,
      children,
      size: children.reduce((sum, { size }) => sum + size, 1),
    }),
  );
  const pushdown = kind === 'pushdown';
  const steps: DerivationStep[] = [];
  let form = [place(root, 0)];
  let unread = pushdown ? words : [];

  function record(step: Omit<DerivationStep, 'symbols' | 'unread'>): void {
    const done = pushdown && form.length === 0 ? ' The stack is empty and the input is read: accepted.' : '';
    const symbols = form.map(({ text, word, node }) => ({ text, word, node }));
    steps.push({ ...step, text: step.text + done, symbols, unread });
  }

  const opening = `Begin with ${tree.label}${pushdown ? ' on the stack' : ''}.`;
  record({ action: 'start', rule: null, node: null, added: [0, 1], text: opening });
  for (;;) {
    const at =
      kind === 'rightmost'
        ? form.findLastIndex(({ word }) => !word)
        : form.findIndex(({ word }) => pushdown || !word);
    if (at < 0) return steps;
    const { text: name, word, node, source } = form[at];
    const daughters = daughtersOf(form[at]);
    form = form.toSpliced(at, 1, ...daughters);
    const change = { node, added: [at, at + daughters.length] } as const;
    if (word) {
      unread = unread.slice(1);
      record({ ...change, action: 'match', rule: null, text: `Read “${name}”, and pop it off the stack.` });
      continue;
    }
    const rhs = source.children.map(({ symbol }) => symbol);
    const rule = ruleText({ lhs: name, rhs });
    const text = pushdown
      ? `Pop ${name} and push ${rhs.map(symbolText).join(' ') || 'nothing'}, by ${rule}.`
      : `Rewrite the ${kind} category, ${name}, by ${rule}.`;
    record({ ...change, action: 'expand', rule, text });
  }
}

export function derivationTable(tree: Tree, kind: DerivationKind): StepTable {
  const pushdown = kind === 'pushdown';
  return {
    columns: pushdown ? ['step', 'action', 'rule', 'stack', 'input'] : ['step', 'rule', 'form'],
    rows: derivationSteps(tree, kind).map(
      ({ action, rule, symbols, unread }, index): StepTable['rows'][number] => {
        const form = symbols.map(({ text }) => text).join(' ') || 'ε';
        const step = index + 1;
        return pushdown
          ? { step, action, rule, stack: form, input: unread.join(' ') || 'ε' }
          : { step, rule, form };
      },
    ),
  };
}
