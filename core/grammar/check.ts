import { binaryGrammar } from '../prefix/binary-grammar.ts';
import { partitionFunction } from '../prefix/partition.ts';
import { writeRule } from './cfg-writer.ts';
import { isWeighted, type Cfg, type GrammarSymbol, type Production } from './cfg.ts';
import type { Diagnostic } from './diagnostic.ts';
import { nearCategories } from './near-categories.ts';
import { checkSums, normalize } from './normalize.ts';
import { loopsOf, type Loop } from './recursion.ts';
import {
  byCategory,
  isCategory,
  reachableFrom,
  shortestYields,
  usefulRules,
  type Shortest,
} from './symbols.ts';

const MOST_OF_A_KIND = 25;

type Rules = ReadonlyMap<string, readonly Production[]>;

function finding(
  severity: Diagnostic['severity'],
  code: string,
  message: string,
  rule?: Production,
): Diagnostic {
  return { severity, line: rule?.line ?? null, code, message };
}

/** Findings of one kind. Those past the first few are only counted. */
export function abridged(findings: Diagnostic[], what: string): Diagnostic[] {
  if (findings.length <= MOST_OF_A_KIND + 1) return findings;
  const message = `${findings.length - MOST_OF_A_KIND} more ${what} are not listed`;
  return [...findings.slice(0, MOST_OF_A_KIND), { ...findings[MOST_OF_A_KIND], line: null, message }];
}

function undefinedCategories({ productions }: Cfg, rules: Rules): Diagnostic[] {
  const firstUses = new Map<string, Production>();
  for (const rule of productions)
    for (const name of rule.rhs)
      if (isCategory(name) && !rules.has(name) && !firstUses.has(name)) firstUses.set(name, rule);
  if (firstUses.size === 0) return [];
  const nearest = nearCategories(rules.keys());
  const findings = [...firstUses].map(([name, rule], index) => {
    const near = index <= MOST_OF_A_KIND ? nearest(name) : undefined;
    const advice = near === undefined ? 'give it some, or quote it if it is a word' : `did you mean ${near}?`;
    return finding('warning', 'undefined', `${name} has no rules; ${advice}`, rule);
  });
  return abridged(findings, 'undefined categories');
}

function unreachableCategories({ start }: Cfg, rules: Rules): Diagnostic[] {
  const reached = reachableFrom(start, rules);
  const findings = [...rules]
    .filter(([name]) => !reached.has(name))
    .map(([name, [rule]]) =>
      finding('warning', 'unreachable', `${name} cannot be reached from the start symbol ${start}`, rule),
    );
  return abridged(findings, 'unreachable categories');
}

function unproductiveCategories({ start }: Cfg, rules: Rules, shortest: Shortest): Diagnostic[] {
  const findings = [...rules]
    .filter(([name]) => !shortest.has(name))
    .map(([name, own]) => {
      const lacking = new Set(own.map(({ rhs }) => rhs.filter(isCategory).find((one) => !shortest.has(one))));
      const causes = [...lacking].slice(0, 3).join(' or ') + (lacking.size > 3 ? ' or the like' : '');
      const subject =
        name === start ? `the start symbol ${name} derives no sentence` : `${name} derives no words`;
      return finding('warning', 'unproductive', `${subject}: each of its rules needs ${causes}`, own[0]);
    });
  return abridged(findings, 'unproductive categories');
}

function showLoop({ rules, members }: Loop): string {
  const way = rules.slice(0, 4).map(writeRule).join('; ') + (rules.length > 4 ? '; …' : '');
  return members.size > rules.length ? `${way} (${members.size} categories lead to each other so)` : way;
}

function recursion({ productions }: Cfg, shortest: Shortest): Diagnostic[] {
  const isSolid = (symbol: GrammarSymbol): boolean =>
    !isCategory(symbol) || shortest.get(symbol)?.length !== 0;
  const cycles = loopsOf(productions, ({ rhs }) => {
    const solid = rhs.filter(isSolid);
    return solid.length === 0 ? rhs : solid.length === 1 ? solid : [];
  });
  const leftLoops = loopsOf(productions, ({ rhs }) => rhs.slice(0, rhs.findIndex(isSolid) + 1 || rhs.length));
  const cycleFindings = cycles.map((loop) => {
    const message = `${loop.rules[0].lhs} derives itself and nothing else, so a sentence that uses it has endless parses: ${showLoop(loop)}`;
    return finding('warning', 'cycle', message, loop.rules[0]);
  });
  const leftFindings = leftLoops.map((loop) => {
    const message = `${loop.rules[0].lhs} is left-recursive, which only top-down search cannot handle: ${showLoop(loop)}`;
    return finding('info', 'left-recursion', message, loop.rules[0]);
  });
  return [...abridged(cycleFindings, 'cycles'), ...abridged(leftFindings, 'left-recursive groups')];
}

function regularForm({ productions }: Cfg): Diagnostic {
  const notRight = productions.find(({ rhs }) => rhs.slice(0, -1).some(isCategory));
  const notLeft = productions.find(({ rhs }) => rhs.slice(1).some(isCategory));
  if (!notRight || !notLeft) {
    const side = notRight ? 'left' : 'right';
    return finding('info', 'regular', `the grammar is regular in form: every rule is ${side}-linear`);
  }
  const why =
    notRight === notLeft
      ? `${writeRule(notRight)} is neither left-linear nor right-linear`
      : `${writeRule(notRight)} is not right-linear, and ${writeRule(notLeft)} is not left-linear`;
  return finding('info', 'not-regular', `the grammar is not regular in form: ${why}`);
}

/**
 * Whether derivations end with probability 1 (Booth and Thompson 1973). Wrong sums and dead rules lose mass too,
 * but have findings of their own, so they are taken out first.
 */
function consistency(cfg: Cfg): Diagnostic[] {
  const productions = isWeighted(cfg) ? usefulRules(cfg.start, cfg.productions) : [];
  if (productions.length === 0) return [];
  const { size, rules, words } = binaryGrammar(normalize({ ...cfg, productions }), new Map());
  const leaves = [...words.values()].map((parent) => ({ parent, children: [], probability: 1 }));
  const { totals, divergent } = partitionFunction(size, [...rules, ...leaves], [0]);
  if (divergent || totals[0] > 1 - 1e-5) return [];
  const message = `the grammar is inconsistent: a derivation ends with probability ${Number(totals[0].toPrecision(5))}, and the rest is lost to infinite trees; make the recursive rules less likely`;
  return [finding('warning', 'inconsistent', message)];
}

/** What is wrong with a grammar, or worth knowing of it, beyond what reading its text reports. */
export function checkCfg(cfg: Cfg): Diagnostic[] {
  if (cfg.productions.length === 0) return [];
  const rules = byCategory(cfg.productions);
  const shortest = shortestYields(cfg.productions);
  const wasRead = cfg.productions[0].line !== undefined;
  return [
    ...undefinedCategories(cfg, rules),
    ...unreachableCategories(cfg, rules),
    ...unproductiveCategories(cfg, rules, shortest),
    ...(wasRead ? [] : abridged(checkSums(cfg), 'wrong sums')),
    ...consistency(cfg),
    ...recursion(cfg, shortest),
    regularForm(cfg),
  ];
}
