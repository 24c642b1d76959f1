/** Rules and roots, tried on edges that the user picks. */
import { InputError } from '../../errors.ts';
import type { RuleClash } from '../../grammar/parser.ts';
import { Blame, spanOver } from '../blame.ts';
import { labelOf } from '../readings.ts';
import type { Instance, TypedRule } from '../rules.ts';
import type { Reading } from '../unpacker.ts';
import type { ChartBrowser, EdgeDetail } from './chart-browser.ts';
import { type Spelled, spelled } from './spelled.ts';

/** An edge's number for each daughter, or null for one that is left open. */
export type Daughters = readonly (number | null)[];

export interface Trial {
  readonly rule: string;
  readonly kind: 'phrase' | 'lexical' | 'root';
  readonly daughters: Daughters;
  readonly unifies: boolean;
  readonly clash: RuleClash | null;
  /** The mother's. */
  readonly label: string | null;
  /** The mother's number, if the chart has it. */
  readonly edge: number | null;
  /** Why the parser does not do this, though the structures unify. */
  readonly obstacle: string | null;
  /** Only in a single trial. With an open daughter it has no trees. */
  readonly mother?: Spelled & Partial<EdgeDetail>;
}

class Trials {
  private readonly browser: ChartBrowser;
  private readonly showing: boolean;
  private readonly blame: Blame;
  private readonly signs: readonly (Reading | undefined)[];

  constructor(browser: ChartBrowser, edges: Daughters, showing: boolean) {
    const { grammar, applier } = browser.parser;
    if (edges.every((id) => id === null)) throw new InputError('name at least one edge');
    this.browser = browser;
    this.showing = showing;
    this.blame = new Blame(grammar, applier, browser.chart.tokens, showing);
    // Each is unpacked apart, so that even one edge taken twice shares no node with itself.
    this.signs = edges.map((id) => (id === null ? undefined : browser.whole(id)));
  }

  root(root: Instance, id: number): Trial {
    const sign = this.signs[0]!;
    const clash = this.blame.ofRoot(root, sign) ?? null;
    const obstacle = this.coversAll(sign) ? this.unfinished([id]) : 'the edge does not cover the whole input';
    const known = { rule: root.name, kind: 'root', daughters: [id], label: null, edge: null } as const;
    return { ...known, unifies: !clash, clash, obstacle: clash ? null : obstacle };
  }

  /** The edges are the rule's daughters from `first` on. */
  rule(rule: TypedRule, edges: Daughters, first: number): Trial {
    const { browser } = this;
    const { grammar, applier } = browser.parser;
    const daughters = rule.paths.map((_, at) => (at < first ? null : (edges[at - first] ?? null)));
    const signs = rule.paths.map((_, at) => (at < first ? undefined : this.signs[at - first]));
    const known = { rule: rule.name, kind: rule.lexical ? 'lexical' : 'phrase', daughters } as const;
    const clash = this.blame.ofRule(rule, signs);
    if (clash) return { ...known, unifies: false, clash, label: null, edge: null, obstacle: null };

    applier.unify(rule, signs);
    const structure = applier.mother(rule)!;
    const [given, ids] = [signs.filter((each) => each !== undefined), daughters.filter((id) => id !== null)];
    const mother: Reading = { ...spanOver(given), rule, entry: undefined, daughters: given, structure };
    const isWhole = given.length === signs.length;
    const below = ids.map((id) => browser.edge(id));
    const edge = isWhole ? (browser.motherOf(mother, below) ?? null) : null;
    return {
      ...known,
      unifies: true,
      clash: null,
      label: labelOf(grammar, mother),
      edge,
      obstacle: isWhole && edge === null ? this.obstacleTo(rule, mother, ids) : null,
      ...(this.showing && { mother: isWhole ? browser.describe(mother) : spelled(grammar.types, structure) }),
    };
  }

  private coversAll({ start, end }: Reading): boolean {
    return start === 0 && end === this.browser.chart.tokens.length;
  }

  private unfinished(ids: readonly number[]): string | null {
    const id = ids.find((each) => this.browser.isPartial(each));
    return id === undefined ? null : `edge ${id} has not used all the affixes of its word`;
  }

  private obstacleTo(rule: TypedRule, mother: Reading, ids: readonly number[]): string | null {
    const { chart, parser } = this.browser;
    const { daughters } = mother;
    if (daughters.some(({ start }, at) => at > 0 && start !== daughters[at - 1].end))
      return 'the edges do not follow one another';
    if (rule.lexical) {
      if (daughters[0].rule?.lexical === false) return 'a lexical rule does not apply to a phrase';
      if (parser.grammar.spelling.has(rule)) return 'the word is not spelled with this affix here';
      return `a word takes at most ${parser.grammar.mostLexicalRules} lexical rules`;
    }
    if (rule.spanning && !this.coversAll(mother)) return 'the rule applies only over the whole input';
    const unknown = chart.uncovered.map((at) => `'${chart.tokens[at]}'`).join(', ');
    return this.unfinished(ids) ?? (unknown ? `no phrase is built while no entry covers ${unknown}` : null);
  }
}

/** One rule or root, with the structures of the mother or of the clash. Daughters after the last edge are open. */
export function tryRule(browser: ChartBrowser, name: string, edges: Daughters): Trial {
  const { rules, roots } = browser.parser.grammar;
  const isNamed = (each: Instance): boolean => each.name.toLowerCase() === name.toLowerCase();
  const [rule, root] = [rules.find(isNamed), roots.find(isNamed)];
  if (!rule && !root) throw new InputError(`there is no rule or root ${name}`);
  const most = rule?.paths.length ?? 1;
  if (edges.length > most)
    throw new InputError(`${name} takes ${most === 1 ? 'one edge' : `${most} edges`}, not ${edges.length}`);
  const trials = new Trials(browser, edges, true);
  return rule ? trials.rule(rule, edges, 0) : trials.root(root!, edges[0]!);
}

/**
 * Every rule, in each place where it has room for the edges, and on one edge every root. What unifies comes first,
 * then the deepest clashes, which tend to be the near misses.
 */
export function tryAll(browser: ChartBrowser, edges: Daughters): Trial[] {
  const { rules, roots } = browser.parser.grammar;
  const trials = new Trials(browser, edges, false);
  const rank = ({ unifies, daughters, obstacle }: Trial): number =>
    (unifies ? 0 : 4) + (daughters.length > edges.length ? 2 : 0) + (obstacle ? 1 : 0);
  const depth = ({ clash }: Trial): number => clash?.path.length ?? 0;
  return [
    ...(edges.length === 1 ? roots.map((root) => trials.root(root, edges[0]!)) : []),
    ...rules.flatMap((rule) =>
      rule.paths.slice(edges.length - 1).map((_, first) => trials.rule(rule, edges, first)),
    ),
  ].sort((a, b) => rank(a) - rank(b) || depth(b) - depth(a));
}
