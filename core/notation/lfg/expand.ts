/** Spells out options, disjunctions and uncertain paths, which leaves plain rules with plain equations. */
import { Fault, unsupported } from './cursor.ts';
import type { Inventory } from './inventory.ts';
import {
  anchorsIn,
  type Daughter,
  type Description,
  descriptionsOf,
  type Equation,
  equationsIn,
  isNumbered,
  leavesOf,
  type Path,
  type Pattern,
  type WrittenPath,
  type WrittenRule,
} from './syntax.ts';
import type { Span } from './tokens.ts';

/** The most plain rules that one written rule may stand for. */
const MOST_EXPANSIONS = 4096;

const EMPTY = /^(?:[eεϵɛ∅]|epsilon)$/;

export interface PlainDaughter {
  /** An `open` daughter, such as `X1`, has its category from an equation. */
  readonly kind: 'category' | 'word' | 'empty' | 'open';
  readonly name: string;
  /** As in `x2`. Zero for a repetition. */
  readonly number: number;
  readonly equations: readonly Equation[];
}

export interface PlainRule {
  readonly mother: string;
  readonly daughters: readonly PlainDaughter[];
  readonly equations: readonly Equation[];
}

const bare = (anchor: string): Path<never> => ({ kind: 'path', anchor, steps: [] });
const keyOf = (value: unknown): string =>
  JSON.stringify(value, (key, part: unknown) => (key === 'at' || key === 'number' ? undefined : part));

export class Expander {
  /** For each repeated pattern, the rules of the hidden category that stands for it. */
  private readonly repetitions = new Map<string, string>();
  private readonly names = new Map<string, number>();
  private readonly inventory: Inventory;
  private rule!: WrittenRule;
  private hidden: PlainRule[][] = [];
  private shares = false;
  /** Told of each path whose repetition is cut off at the grammar's depth. */
  private readonly onUncertainty: (at: Span) => void;

  constructor(inventory: Inventory, onUncertainty: (at: Span) => void) {
    this.inventory = inventory;
    this.onUncertainty = onUncertainty;
  }

  /** The rule's own expansions, and those of each hidden category that it is the first to need. */
  expand(rule: WrittenRule): { own: PlainRule[]; hidden: PlainRule[][] } {
    this.rule = rule;
    this.hidden = [];
    const anchors = anchorsIn(descriptionsOf(rule));
    this.shares = !anchors.some(isNumbered) && this.inventory.sharesByDefault;
    this.checkNumbers();
    const mother = this.inventory.categoryOf(rule.mother);
    const sides = this.spell(
      rule.daughters,
      (leaf) => this.daughters(leaf),
      (body) => this.repetition(body),
    );
    const sets = this.conjunctions({ kind: 'all', parts: rule.equations });
    this.limit(sides.length * sets.length);
    const own = sides.flatMap((daughters) => sets.map((equations) => ({ mother, daughters, equations })));
    return { own, hidden: this.hidden };
  }

  private checkNumbers(): void {
    const count = leavesOf(this.rule.daughters).length;
    for (const equation of equationsIn(descriptionsOf(this.rule))) {
      const beyond = anchorsIn([equation]).find(
        (anchor) => isNumbered(anchor) && Number(anchor.slice(1)) > count,
      );
      if (beyond)
        throw new Fault(
          equation.at,
          `there is no ${beyond}: the rule has ${count} daughter${count === 1 ? '' : 's'}`,
          'constituent',
        );
    }
  }

  private limit(count: number): void {
    if (count <= MOST_EXPANSIONS) return;
    const most = MOST_EXPANSIONS.toLocaleString('en');
    const message = `the options, disjunctions and uncertain paths here make more than ${most} rules; move some to a category of their own`;
    throw new Fault(this.rule.at, message, 'limit');
  }

  /** Each way to take one sequence from every factor, joined. */
  private product<T>(factors: readonly (readonly (readonly T[])[])[]): T[][] {
    let results: T[][] = [[]];
    for (const factor of factors) {
      this.limit(results.length * factor.length);
      if (factor.length !== 1) results = results.flatMap((head) => factor.map((tail) => [...head, ...tail]));
      else for (const head of results) for (const item of factor[0]) head.push(item);
    }
    return results;
  }

  private spell<Leaf, T>(
    patterns: readonly Pattern<Leaf>[],
    leaf: (leaf: Leaf) => T[][],
    repeat: (body: Pattern<Leaf>) => T[][],
  ): T[][] {
    return this.product(
      patterns.map((one) => {
        if (one.kind === 'options') return one.options.flatMap((option) => this.spell(option, leaf, repeat));
        return one.kind === 'leaf' ? leaf(one.leaf) : repeat(one.body);
      }),
    );
  }

  /** The plain paths that a written one stands for, each with the tests under which it does. */
  private paths({ anchor, steps }: WrittenPath, at: Span): { path: Path; tests: Equation[] }[] {
    type Step = { feature: string; test?: Equation };
    const leaf = (step: string | Path): Step[][] => {
      if (typeof step === 'string') return [[{ feature: step }]];
      const feature = step.steps[step.steps.length - 1];
      const values = this.inventory.valuesOf(feature);
      if (values.length === 0)
        throw new Fault(at, `no equation gives ${feature} an atom, so it names no feature`, 'path');
      return values.map((name) => {
        const value = { kind: 'atoms', values: [name], negated: false } as const;
        return [{ feature: name, test: { kind: '=c', path: step, value, at } }];
      });
    };
    const repeat = (body: Pattern<string | Path>): Step[][] => {
      this.onUncertainty(at);
      const once = this.spell([body], leaf, repeat);
      const { depth } = this.inventory;
      return Array.from({ length: depth }, (_, more) =>
        this.product(Array<Step[][]>(more + 1).fill(once)),
      ).flat();
    };
    return this.spell(steps, leaf, repeat).map((spelled) => ({
      path: { kind: 'path', anchor, steps: spelled.map(({ feature }) => feature) },
      tests: spelled.flatMap(({ test }) => test ?? []),
    }));
  }

  /** Disjunctive normal form. */
  private conjunctions(description: Description): Equation[][] {
    if ('parts' in description) {
      const parts = description.parts.map((part) => this.conjunctions(part));
      return description.kind === 'all' ? this.product(parts) : parts.flat();
    }
    const { kind, value, at } = description;
    const lefts = this.paths(description.path, at);
    const rights = value?.kind === 'path' ? this.paths(value, at) : [{ path: value, tests: [] }];
    this.limit(lefts.length * rights.length);
    const options = lefts.flatMap((left) =>
      rights.map((right) => [
        { kind, path: left.path, value: right.path, at } as Equation,
        ...left.tests,
        ...right.tests,
      ]),
    );
    // A negation holds of an uncertain path if it holds of every path that it stands for.
    const isUniversal = (kind === 'absent' || kind === '≠') && lefts.every(({ tests }) => tests.length === 0);
    return isUniversal ? [options.flat()] : options;
  }

  /** A name without rules is a word if it is in lower case, or is like `John` and alone in a rule with equations. */
  private kindOf({ token: { kind, text }, annotations }: Daughter): PlainDaughter['kind'] {
    if (kind === 'quoted') return 'word';
    if (isNumbered(text)) return 'open';
    if (this.inventory.defines(text)) return 'category';
    if (EMPTY.test(text)) return 'empty';
    const { daughters, equations } = this.rule;
    const anchors = anchorsIn([...annotations, ...equations]);
    const isLexical =
      daughters.length === 1 && anchors.length > 0 && anchors.every((one) => one === '↑' || one === 'x0');
    return !/^\p{Lu}/u.test(text) || (isLexical && /\p{Ll}/u.test(text)) ? 'word' : 'category';
  }

  private sharing(): Equation {
    return { kind: '=', path: bare('↑'), value: bare('↓'), at: this.rule.at };
  }

  private daughters(daughter: Daughter): PlainDaughter[][] {
    const { token, number, annotations } = daughter;
    const kind = this.kindOf(daughter);
    const isHead =
      this.shares && (kind === 'category' || kind === 'open') && !anchorsIn(annotations).includes('↓');
    return this.conjunctions({ kind: 'all', parts: annotations }).map((equations) => [
      { kind, name: token.text, number, equations: isHead ? [this.sharing(), ...equations] : equations },
    ]);
  }

  /** `A+` is a hidden head H with the rules H → A and H → H A, so a string of As has one derivation. */
  private repetition(body: Pattern<Daughter>): PlainDaughter[][] {
    const leaves = leavesOf([body]);
    const inside = anchorsIn(leaves.flatMap(({ annotations }) => annotations));
    const everywhere = anchorsIn(descriptionsOf(this.rule));
    if (
      inside.some((one) => /^x[1-9]/.test(one)) ||
      leaves.some(({ number }) => everywhere.includes(`x${number}`))
    )
      throw unsupported(
        leaves[0].token,
        'a number such as x2 in or for a repeated daughter is',
        'annotate it with ↑ and ↓',
      );
    const options = this.spell(
      [body],
      (leaf) => this.daughters(leaf),
      (inner) => this.repetition(inner),
    );
    const filled = options.filter((option) => option.some(({ kind }) => kind !== 'empty'));
    const key = keyOf(filled);
    const label = `${[...new Set(leaves.map(({ token }) => token.text.replace(/[^\p{L}\p{N}]/gu, '')))].join('_')}+`;
    const known = this.repetitions.get(key);
    const count = (this.names.get(label) ?? 0) + 1;
    const name = known ?? `_<${label}${count > 1 ? count : ''}>`;
    const head: PlainDaughter = { kind: 'category', name, number: 0, equations: [this.sharing()] };
    if (!known) {
      this.names.set(label, count);
      this.repetitions.set(key, name);
      const sides = filled.flatMap((option) => [option, [head, ...option]]);
      this.hidden.push(sides.map((daughters) => ({ mother: name, daughters, equations: [] })));
    }
    const unfilled = options.filter((option) => option.every(({ kind }) => kind === 'empty'));
    return filled.length > 0 ? [[head], ...unfilled] : unfilled;
  }
}
