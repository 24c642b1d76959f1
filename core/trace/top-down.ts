import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';
import type { Child } from '../tree/tree.ts';
import { type Candidate, type Fate, OPEN, PARSE, searchByPly, type SearchStep } from './search.ts';
import type { Steps } from './steps.ts';
import { fits, isPhrase, ruleText, symbolText, textbookGrammar } from './textbook.ts';

/** A phrase under way, with the phrases above it. The dot of its rule stands after `children`. */
interface Goal {
  readonly rule: Pick<Production, 'lhs' | 'rhs'>;
  readonly start: number;
  readonly children: readonly Child[];
  readonly mother: Goal | null;
}

/** The lowest phrase under way, the words matched so far, and the nodes before the dot in preorder. */
interface Position {
  readonly goal: Goal;
  readonly matched: number;
  readonly nodes: number;
  /** A mismatch that was passed over. */
  readonly doom?: Fate;
}

/** The slides draw two plies before they look at the words. */
const FIRST_PLY_MATCHED = 3;

function upwards(lowest: Goal): Goal[] {
  const goals: Goal[] = [];
  for (let goal: Goal | null = lowest; goal; goal = goal.mother) goals.push(goal);
  return goals;
}

/** What the rules still ask for, left to right. In a mother, the daughter under way is passed over. */
function awaited(lowest: Goal): GrammarSymbol[] {
  return upwards(lowest).flatMap((goal) =>
    goal.rule.rhs.slice(goal.children.length + Number(goal !== lowest)),
  );
}

const leaf = (symbol: GrammarSymbol): Child =>
  typeof symbol === 'string' ? { label: symbol, children: [] } : symbol.word;

function partialTrees(lowest: Goal): readonly Child[] {
  let below: Child[] = [];
  for (const { rule, children, mother } of upwards(lowest)) {
    const all = [...children, ...below, ...rule.rhs.slice(children.length + below.length).map(leaf)];
    below = mother ? [{ label: rule.lhs, children: all }] : all;
  }
  return below;
}

/**
 * Goal-directed search (Jurafsky and Martin 2000, section 10.1). Each ply expands the leftmost phrase of
 * every open tree by each of its rules, and matches the words and tags before the next phrase with the input.
 */
export function traceTopDown(cfg: Cfg, tokens: readonly string[]): Steps<SearchStep> {
  const grammar = textbookGrammar(cfg);
  const hasEmptyRules = cfg.productions.some(({ rhs }) => rhs.length === 0);
  const deadEnd = (reason: string): Fate => ({ status: 'dead-end', reason });

  /** Moves the dot to the next phrase, the first mismatch or the end. */
  function advance({ goal, matched, nodes }: Position): Position {
    for (;;) {
      const next = goal.rule.rhs.at(goal.children.length);
      if (next === undefined) {
        if (!goal.mother) return { goal, matched, nodes };
        const children = goal.children.length > 0 ? goal.children : ['ε'];
        if (goal.children.length === 0) nodes++;
        goal = { ...goal.mother, children: [...goal.mother.children, { label: goal.rule.lhs, children }] };
      } else {
        if (matched === tokens.length || !fits(grammar, next, tokens[matched]))
          return { goal, matched, nodes };
        const word = tokens[matched++];
        const child = typeof next === 'string' ? { label: next, children: [word] } : word;
        nodes += typeof next === 'string' ? 2 : 1;
        goal = { ...goal, children: [...goal.children, child] };
      }
    }
  }

  function fateOf({ goal, matched }: Position): Fate {
    const rest = awaited(goal);
    const left = tokens.length - matched;
    if (rest.length === 0) {
      return left === 0
        ? PARSE
        : deadEnd(`the tree is finished, but “${tokens.slice(matched).join(' ')}” is left over`);
    }
    const next = symbolText(rest[0]);
    if (!isPhrase(grammar, rest[0])) {
      return deadEnd(left === 0 ? `no word is left for ${next}` : `“${tokens[matched]}” is not ${next}`);
    }
    if (!grammar.rules.has(next)) return deadEnd(`${next} has no rules`);
    const above = upwards(goal).filter(({ mother, start }) => mother && start === matched);
    const again = above.findIndex(({ rule }) => rule.lhs === next);
    if (again >= 0) {
      const rules = above.slice(0, again + 1).map(({ rule }) => ruleText(rule));
      const reason = `left recursion. By ${rules.reverse().join(', ')}, ${next} begins with ${next} again before a word is read, so expanding it would never end`;
      return { status: 'loop', reason };
    }
    const needed = hasEmptyRules ? rest.filter((symbol) => !isPhrase(grammar, symbol)).length : rest.length;
    if (needed <= left) return OPEN;
    const words = needed === 1 ? 'a word' : `at least ${needed} words`;
    return deadEnd(`${rest.map(symbolText).join(' ')} needs ${words}, with ${left || 'none'} left`);
  }

  /** Leaves a mismatch behind, to be found in the next ply. Null without one, or without a phrase after it. */
  function passOver(position: Position): Position | null {
    const { goal, nodes } = position;
    const rest = goal.rule.rhs.slice(goal.children.length);
    const phrase = rest.findIndex((symbol) => typeof symbol === 'string' && grammar.rules.has(symbol));
    if (phrase <= 0) return null;
    const children = [...goal.children, ...rest.slice(0, phrase).map(leaf)];
    return { ...position, goal: { ...goal, children }, nodes: nodes + phrase, doom: fateOf(position) };
  }

  function* expansions({ goal, matched, nodes, doom }: Position, ply: number): Generator<Candidate> {
    const category = goal.rule.rhs.at(goal.children.length);
    if (typeof category !== 'string') return;
    for (const rule of grammar.rules.get(category) ?? []) {
      const grown = { goal: { rule, start: matched, children: [], mother: goal }, matched, nodes: nodes + 1 };
      const position = doom ? grown : advance(grown);
      const blind = ply < FIRST_PLY_MATCHED ? passOver(position) : null;
      yield {
        trees: partialTrees(position.goal),
        rule: ruleText(rule),
        changed: { tree: 0, node: nodes },
        move: `Expand ${category} by ${ruleText(rule)}.`,
        ...(doom ?? (blind ? OPEN : fateOf(position))),
        successors: () => expansions(blind ?? position, ply + 1),
      };
    }
  }

  const top = { rule: { lhs: '', rhs: [cfg.start] }, start: 0, children: [], mother: null };
  const position = { goal: top, matched: 0, nodes: 0 };
  return searchByPly(
    {
      trees: partialTrees(top),
      rule: null,
      changed: null,
      move: `Assume that the input is ${cfg.start}.`,
      ...fateOf(position),
      successors: () => expansions(position, 2),
    },
    tokens,
  );
}
