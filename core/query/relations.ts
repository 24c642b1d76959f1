/**
 * Each relation as a walk from a node to the nodes so related, which stops at the first that is accepted.
 * The walks go in Tregex's order, because the first node accepted is the one that a name is given to.
 */
import { symbolsMeeting } from './descriptions.ts';
import type { HeadOf } from './head-children.ts';
import type { Scope } from './scope.ts';
import { NONE, type Step, stepsIn } from './steps.ts';
import type { Relation } from './syntax.ts';

export type Test = (row: number) => boolean;

type Walk = (accept: Test) => Test;
type SymbolOf<Kind> = Extract<Relation, { kind: Kind }>['symbol'];

function once(step: Step): Walk {
  return (accept) => (row) => {
    const to = step(row);
    return to !== NONE && accept(to);
  };
}

function repeated(step: Step, start: Step = step): Walk {
  return (accept) => (row) => {
    for (let to = start(row); to !== NONE; to = step(to)) if (accept(to)) return true;
    return false;
  };
}

function listed(list: (row: number) => number[]): Walk {
  return (accept) => (row) => list(row).some((to) => accept(to));
}

function anyRow(from: number, to: number, accept: Test): boolean {
  for (let row = from; row < to; row++) if (accept(row)) return true;
  return false;
}

function filtered(walk: Walk, keep: (from: number, to: number) => boolean): Walk {
  return (accept) => {
    let from = NONE;
    const test = walk((to) => keep(from, to) && accept(to));
    return (row) => test((from = row));
  };
}

/** Gives the walk of any relation within the scope's current tree. */
export function relationsIn(scope: Scope, headOf: HeadOf): (relation: Relation) => Walk {
  const { block } = scope;
  const { sizes, ups, symbols } = block;
  const { parent, firstChild, lastChild, onlyChild, nextSister, previousSister, inverse, beside } =
    stepsIn(block);
  const head: Step = (row) => (sizes[row] > 1 ? headOf(row) : NONE);
  const children = repeated(nextSister, firstChild);
  const ancestors = repeated(parent);
  const descendants: Walk = (accept) => (row) => anyRow(row + 1, row + sizes[row], accept);
  const everywhere: Walk = (accept) => () => anyRow(scope.root, scope.end, accept);
  const family = repeated(nextSister, (row) => (ups[row] > 0 ? row - ups[row] + 1 : NONE));
  const laterSisters: Walk = (accept) => (row) => {
    if (ups[row] === 0) return false;
    for (let to = lastChild(row - ups[row]); to !== row; to = previousSister(to)) if (accept(to)) return true;
    return false;
  };
  const earlierSisters: Walk = (accept) => (row) => {
    for (let to = row - ups[row] + 1; to < row; to += sizes[to]) if (accept(to)) return true;
    return false;
  };

  /** The sisters on one side of each ancestor from the top down, and of the node, with all that is under them. */
  const allBeside =
    (sister: Step): Walk =>
    (accept) =>
    (row) => {
      const path: number[] = [];
      for (let at = row; ups[at] > 0; at -= ups[at]) path.push(at);
      for (let level = path.length - 1; level >= 0; level--) {
        for (let to = sister(path[level]); to !== NONE; to = sister(to)) {
          if (anyRow(to, to + sizes[to], accept)) return true;
        }
      }
      return false;
    };

  /** Where branches cross, the order of nodes says nothing, and the words' positions decide. */
  const inOrder =
    (walk: Walk, among: Walk, holds: (from: number, to: number) => boolean): Walk =>
    (accept) => {
      const continuous = walk(accept);
      if (block.places.length === 0) return continuous;
      const crossing = filtered(among, holds)(accept);
      return (row) => (scope.crossing ? crossing(row) : continuous(row));
    };
  const justBefore = (from: number, to: number): boolean => scope.gap(from, to) === 0;
  const justAfter = (from: number, to: number): boolean => scope.gap(to, from) === 0;
  const before = (from: number, to: number): boolean => scope.gap(from, to) >= 0;
  const after = (from: number, to: number): boolean => scope.gap(to, from) >= 0;

  const plain: Record<SymbolOf<'plain'>, Walk> = {
    '<': children,
    '>': once(parent),
    '<<': descendants,
    '>>': ancestors,
    '<<,': repeated(firstChild),
    '>>,': repeated(inverse(firstChild)),
    '<<-': repeated(lastChild),
    '>>-': repeated(inverse(lastChild)),
    '<:': once(onlyChild),
    '>:': once(inverse(onlyChild)),
    '<<:': repeated(onlyChild),
    '>>:': repeated(inverse(onlyChild)),
    '<#': once(head),
    '>#': once(inverse(head)),
    '<<#': repeated(head),
    '>>#': repeated(inverse(head)),
    '<<<': filtered(descendants, (_, to) => sizes[to] === 1),
    '>>>': repeated(parent, (row) => (sizes[row] === 1 ? parent(row) : NONE)),
    $: filtered(family, (from, to) => from !== to),
    '$+': once(nextSister),
    '$-': once(previousSister),
    '$++': laterSisters,
    '$--': earlierSisters,
    '$.': inOrder(once(nextSister), family, justBefore),
    '$,': inOrder(once(previousSister), family, justAfter),
    '$..': inOrder(laterSisters, family, before),
    '$,,': inOrder(earlierSisters, family, after),
    '.': inOrder(repeated(firstChild, beside(nextSister)), everywhere, justBefore),
    ',': inOrder(repeated(lastChild, beside(previousSister)), everywhere, justAfter),
    '..': inOrder(allBeside(nextSister), everywhere, before),
    ',,': inOrder(allBeside(previousSister), everywhere, after),
    '==': (accept) => accept,
    '<=': (accept) => {
      const anyChild = children(accept);
      return (row) => accept(row) || anyChild(row);
    },
    ':': everywhere,
  };

  function childAt(index: number): Step {
    const [start, sister] = index > 0 ? [firstChild, nextSister] : [lastChild, previousSister];
    return (row) => {
      let child = start(row);
      for (let left = Math.abs(index); left > 1 && child !== NONE; left--) child = sister(child);
      return child;
    };
  }

  /** As in Tregex, a leaf is its own first and last leaf. */
  function leafAt(index: number): Step {
    return (row) => {
      const leaves: number[] = [];
      for (let to = row; to < row + sizes[row]; to++) if (sizes[to] === 1) leaves.push(to);
      if (scope.crossing) leaves.sort((a, b) => scope.gap(b, a) + 1);
      return leaves.at(index > 0 ? index - 1 : index) ?? NONE;
    };
  }

  function numbered(symbol: SymbolOf<'numbered'>, index: number): Walk {
    if (symbol === '<') return once(childAt(index));
    if (symbol === '>') return once(inverse(childAt(index)));
    const leaf = leafAt(index);
    return symbol === '<<<'
      ? once(leaf)
      : filtered(
          repeated(parent, (row) => (sizes[row] === 1 ? row : NONE)),
          (from, to) => leaf(to) === from,
        );
  }

  /** All that is reached by going on from the nodes that pass: the reverse of the order of a depth-first search. */
  function closure(walk: Walk, passes: Test): Walk {
    const neighbours: number[] = [];
    const collect = walk((to) => neighbours.push(to) < 0);
    return listed((row) => {
      const reached = new Set<number>();
      const pending: number[] = [];
      for (let at: number | undefined = row; at !== undefined; at = pending.pop()) {
        if (reached.has(at)) continue;
        reached.add(at);
        if (at === row || passes(at)) collect(at);
        for (let to = neighbours.pop(); to !== undefined; to = neighbours.pop()) pending.push(to);
      }
      return [...reached].slice(1).reverse();
    });
  }

  function chain(symbol: SymbolOf<'chain'>, passes: Test): Walk {
    if (symbol === '>+') return repeated((row) => (passes(row) ? parent(row) : NONE), parent);
    if (symbol !== '<+') return closure(plain[symbol === '.+' ? '.' : ','], passes);
    return (accept) => (row) => {
      for (let to = row + 1; to < row + sizes[row]; to += passes(to) ? 1 : sizes[to])
        if (accept(to)) return true;
      return false;
    };
  }

  return (relation) => {
    if (relation.kind === 'plain') return plain[relation.symbol];
    if (relation.kind === 'numbered') return numbered(relation.symbol, relation.index);
    const meets = symbolsMeeting(relation.through, block);
    return chain(relation.symbol, (row) => meets[symbols[row]] === 1);
  };
}
