import type { HeadTable } from '../tree/head-table.ts';
import { lexicalize } from '../tree/heads.ts';
import type { Phrases } from './parseval.ts';

/** A trie over a rule's labels, the parent's first, that remembers which child is the head. */
interface Rule {
  head: number;
  readonly longer: Map<string, Rule>;
}

function extended(rule: Rule, label: string): Rule {
  let next = rule.longer.get(label);
  if (!next) rule.longer.set(label, (next = { head: -1, longer: new Map() }));
  return next;
}

/**
 * Gives the token that each token depends on, counted from 0; the sentence's head has −1.
 * Heads follow from categories alone. A treebank's head marks are not used, as a parser's trees lack them.
 */
export function governorFinder(table: HeadTable): (phrases: Phrases) => number[] {
  const rules: Rule = { head: -1, longer: new Map() };
  return ({ tokens, brackets }) => {
    const governors = tokens.map(() => -1);
    // The finished children of all open phrases share two stacks: their labels and their head words.
    const labels: string[] = [];
    const heads: number[] = [];
    let size = 0;
    const close = (label: string, first: number): void => {
      if (size - first > 1) {
        let rule = extended(rules, label);
        for (let at = first; at < size; at++) rule = extended(rule, labels[at]);
        if (rule.head < 0)
          rule.head = lexicalize({ label, children: labels.slice(first, size) }, table).headChild;
        const head = heads[first + rule.head];
        for (let at = first; at < size; at++) if (heads[at] !== head) governors[heads[at]] = head;
        heads[first] = head;
      }
      labels[first] = label;
      size = first + 1;
    };
    const open: number[] = [];
    const firsts: number[] = [];
    for (let at = 0, next = 0; at < tokens.length; at++) {
      while (next < brackets.length && brackets[next].start === at) {
        open.push(next++);
        firsts.push(size);
      }
      labels[size] = tokens[at].tag;
      heads[size++] = at;
      while (open.length > 0 && brackets[open[open.length - 1]].end === at + 1)
        close(brackets[open.pop()!].label, firsts.pop()!);
    }
    close('ROOT', 0);
    return governors;
  };
}
