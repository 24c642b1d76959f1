import { InputError } from '../errors.ts';
import { toBrackets } from '../tree/brackets.ts';
import type { Child } from '../tree/tree.ts';
import { isWeighted, labelOf, type Cfg, type GrammarSymbol, type Production } from './cfg.ts';
import { seededRandom } from './random.ts';
import { isCategory, shortestOf, shortestYields, usefulRules, type Shortest } from './symbols.ts';

export interface Generated {
  readonly tokens: string[];
  readonly tree: string;
  /** Of the tree; absent in a grammar without probabilities. */
  readonly logProb?: number;
}

/** Derivations that may run too long and be thrown away, before one is steered to fit. */
const FREE_ATTEMPTS = 200;
const STEPS_PER_WORD = 50;
const MAX_STEPS = 2_000_000;

interface Choice {
  readonly rule: Production;
  readonly weight: number;
  /** How many words more than the category's fewest the rule commits to. */
  readonly cost: number;
}

class Sampler {
  private readonly cfg: Cfg;
  private readonly random: () => number;
  private readonly maxLength: number;
  private readonly shortest: Shortest;
  private readonly choices: Map<string, Choice[]>;

  constructor(cfg: Cfg, seed: number, maxLength: number) {
    const rules = usefulRules(cfg.start, cfg.productions);
    const shortest = shortestYields(rules);
    const fewest = shortestOf([cfg.start], shortest);
    if (fewest === Infinity) throw new InputError(`the start symbol ${cfg.start} derives no sentence`);
    if (fewest > maxLength)
      throw new InputError(
        `the grammar's shortest sentence has ${fewest} words, and the limit is ${maxLength}`,
      );
    const choices = rules.map((rule) => ({
      rule,
      weight: rule.probability ?? 1,
      cost: shortestOf(rule.rhs, shortest) - shortestOf([rule.lhs], shortest),
    }));
    this.cfg = cfg;
    this.random = seededRandom(seed);
    this.maxLength = maxLength;
    this.shortest = shortest;
    this.choices = Map.groupBy(choices, ({ rule }) => rule.lhs);
  }

  private choose(category: string, maxCost: number): Choice {
    const all = this.choices.get(category)!;
    const choices = maxCost === Infinity ? all : all.filter(({ cost }) => cost <= maxCost);
    let point = this.random() * choices.reduce((total, { weight }) => total + weight, 0);
    return choices.find(({ weight }) => (point -= weight) < 0) ?? choices[choices.length - 1];
  }

  /** A leftmost derivation. Unless steered, it is given up as soon as it cannot fit. */
  derive(steered: boolean): Generated | null {
    const { cfg, maxLength, shortest } = this;
    const patience = Math.min(STEPS_PER_WORD * (maxLength + 20), MAX_STEPS / 10);
    const top: Child[] = [];
    const pending: [GrammarSymbol, Child[]][] = [[cfg.start, top]];
    const tokens: string[] = [];
    let spare = maxLength - shortestOf([cfg.start], shortest);
    let logProb = 0;
    for (let step = 0; pending.length > 0; step++) {
      const [symbol, siblings] = pending.pop()!;
      if (!isCategory(symbol)) {
        tokens.push(symbol.word);
        siblings.push(symbol.word);
        continue;
      }
      if (step > MAX_STEPS) throw new InputError("the grammar's trees are too large to generate");
      const { rule, cost } =
        step > patience
          ? { rule: shortest.get(symbol)!.rule, cost: 0 }
          : this.choose(symbol, steered ? spare : Infinity);
      spare -= cost;
      if (!steered && (spare < 0 || step > patience)) return null;
      logProb += Math.log(rule.probability ?? 1);
      const label = labelOf(cfg, symbol);
      const children = label === null ? siblings : [];
      if (label !== null) siblings.push({ label, children });
      for (const child of rule.rhs.toReversed()) pending.push([child, children]);
    }
    const tree = top.length === 1 && typeof top[0] !== 'string' ? top[0] : { label: '', children: top };
    return { tokens, tree: toBrackets(tree), ...(isWeighted(cfg) && { logProb }) };
  }
}

/**
 * Random sentences without end. Rules are chosen by their probabilities, or evenly. A derivation that grows too
 * long is thrown away, which keeps the odds among the others. Where hardly any is short enough, the choice is
 * narrowed to the rules that still fit.
 */
export function* generate(
  cfg: Cfg,
  { seed, maxLength }: { seed: number; maxLength: number },
): Generator<Generated> {
  const sampler = new Sampler(cfg, seed, maxLength);
  for (;;) {
    let sentence: Generated | null = null;
    for (let attempt = 0; !sentence; attempt++) sentence = sampler.derive(attempt === FREE_ATTEMPTS);
    yield sentence;
  }
}
