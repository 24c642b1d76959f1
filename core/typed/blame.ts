import type { Node } from '../features/node.ts';
import type { RuleClash } from '../grammar/parser.ts';
import type { Span } from '../tree/tree.ts';
import type { Applier } from './applier.ts';
import { nameOf, type Sign } from './edge.ts';
import type { TypedGrammar } from './grammar.ts';
import { present } from './present.ts';
import type { Instance, TypedRule } from './rules.ts';

type Daughter = Sign<unknown>;

/** From the first word of any of them to the last, whatever their order. */
export function spanOver(daughters: readonly Span[]): Span {
  return {
    start: Math.min(...daughters.map(({ start }) => start)),
    end: Math.max(...daughters.map(({ end }) => end)),
  };
}

/** Puts failures into words. With `showing`, they come with the two structures too. */
export class Blame {
  private readonly grammar: TypedGrammar;
  private readonly applier: Applier;
  private readonly tokens: readonly string[];
  private readonly showing: boolean;

  constructor(grammar: TypedGrammar, applier: Applier, tokens: readonly string[], showing: boolean) {
    this.grammar = grammar;
    this.applier = applier;
    this.tokens = tokens;
    this.showing = showing;
  }

  private words({ start, end }: Pick<Daughter, 'start' | 'end'>): string {
    return `'${this.tokens.slice(start, end).join(' ')}'`;
  }

  private side(name: string, value: string, node: Node | null | false): RuleClash['expected'] {
    return { name, value, structure: this.showing && node ? present(this.grammar.types, node) : null };
  }

  /** Right after a unification with `found` has failed. */
  private clash(
    heading: string,
    expectant: string,
    found: Daughter,
  ): Pick<RuleClash, 'message' | 'path' | 'found'> & { value: string } {
    const { path, left, right } = this.applier.unifier.clash();
    const name = `${nameOf(found)} ${this.words(found)}`;
    const subject = path.length > 0 ? `\`${path.join('.')}\`` : 'the sign';
    const message = `${heading}: ${subject} is \`${left}\` for ${expectant} but \`${right}\` in ${name}`;
    return { message, path, value: left, found: this.side(name, right, found.structure) };
  }

  /** Undefined if the rule applies. Daughters that are left out may be anything. */
  ofRule(rule: TypedRule, daughters: readonly (Daughter | undefined)[]): RuleClash | undefined {
    const { applier } = this;
    const given = daughters.filter((each) => each !== undefined);
    const span = spanOver(given);
    // The user may try a rule on edges that are apart, or out of order.
    const adjoin = given.every(({ start }, at) => at === 0 || start === given[at - 1].end);
    const heading = `${rule.name} over ${(adjoin ? [span] : given).map((each) => this.words(each)).join(' and ')}`;
    const place = { rule: rule.name, file: rule.definition.file, line: rule.definition.line, ...span };
    const failed = applier.unify(rule, daughters);
    if (failed < 0) {
      if (applier.mother(rule)) return undefined;
      const path = applier.cycle(rule);
      const [expected, found] = [
        this.side('the rule', 'no cycle', null),
        this.side('the result', 'a cycle', null),
      ];
      return {
        ...place,
        message: `${heading}: the result would hold itself at \`${path.join('.')}\``,
        path,
        expected,
        found,
      };
    }
    const earlier = daughters.map((each, at) =>
      rule.order.indexOf(at) < rule.order.indexOf(failed) ? each : undefined,
    );
    const others = earlier.filter((each) => each !== undefined).map((each) => this.words(each));
    const expectant = others.length > 0 ? `the rule with ${others.join(' and ')}` : 'the rule';
    const { value, ...clash } = this.clash(heading, expectant, daughters[failed]!);
    const wanted =
      this.showing &&
      applier.unify(rule, earlier) < 0 &&
      applier.unifier.result(applier.daughter(rule, failed), true);
    return { ...place, ...clash, expected: this.side(expectant, value, wanted) };
  }

  /** Undefined if the sign fits the root. */
  ofRoot({ name, structure, definition }: Instance, sign: Daughter): RuleClash | undefined {
    if (this.applier.fits(structure, sign.structure)) return undefined;
    const { value, ...clash } = this.clash('the whole sentence', name, sign);
    const [{ file, line }, { start, end }] = [definition, sign];
    return { rule: null, file, line, start, end, ...clash, expected: this.side(name, value, structure) };
  }
}
