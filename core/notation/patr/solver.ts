/** Turns equations into structures. */
import { StructureBuilder } from '../../features/builder.ts';
import type { Node } from '../../features/node.ts';
import { atomAt, type Structure } from '../../features/structure.ts';
import { stronglyConnected } from '../../forest/components.ts';
import { type Diagnostic, finding } from '../../grammar/diagnostic.ts';
import { nearCategories } from '../../grammar/near-categories.ts';
import { attempt, Fault } from './cursor.ts';
import type { Equation } from './equations.ts';
import { lastFeature, type Names } from './names.ts';
import type { Scope } from './scope.ts';
import type { Template } from './statements.ts';
import { type Token, valueOf } from './tokens.ts';

/** Templates that each use the last one twice double in size. */
const MOST_NODES = 20_000;

export interface Problem {
  readonly equations: readonly Equation[];
  readonly scope: Scope;
  /** A rule's mother and daughters by their places, with null for a word. */
  readonly constituents?: readonly (Token | null)[];
  readonly isEntry?: boolean;
}

function nodeOf({ nodes, root }: Structure, builder: StructureBuilder): Node {
  const made = nodes.map((node) => {
    if (node.kind === 'atom') return builder.atom(node.value);
    return node.kind === 'choice' ? builder.choice(node.values, node.negated) : builder.variable();
  });
  nodes.forEach((node, index) => {
    if (node.kind !== 'complex') return;
    for (const [feature, child] of node.arcs)
      builder.equate(made[index], builder.path([feature], made[child]));
  });
  return made[root];
}

export class Solver {
  private readonly names: Names;
  private readonly templates: ReadonlyMap<string, Template>;
  /** A template with an error is missing, and adds nothing to what uses it. */
  private readonly solved = new Map<string, Structure>();
  /** The templates whose names are atoms where they are values, as in `Let sg be <num> = sg`. */
  private readonly atoms = new Set<string>();
  private readonly nearest: (name: string) => string | undefined;

  constructor(names: Names, templates: ReadonlyMap<string, Template>, diagnostics: Diagnostic[]) {
    this.names = names;
    this.templates = templates;
    this.nearest = nearCategories([...names.categories, ...templates.keys()]);
    for (const [name, { equations }] of templates) {
      const isOwnValue = (one: Equation): boolean =>
        lastFeature(one) !== undefined && one.value.kind === 'text' && valueOf(one.value.token) === name;
      if (names.categories.has(name) || equations?.some(isOwnValue)) this.atoms.add(name);
    }
    this.solveTemplates(diagnostics);
  }

  private templateIn(equation: Equation): string | undefined {
    const { value } = equation;
    if (value.kind !== 'text' || value.token.kind === 'quoted') return undefined;
    const [name, feature] = [valueOf(value.token), lastFeature(equation)];
    const isAtom = feature !== undefined && this.atoms.has(name);
    return this.templates.has(name) && !isAtom ? name : undefined;
  }

  private solveTemplates(diagnostics: Diagnostic[]): void {
    const all = [...this.templates.values()];
    const numbers = new Map<string | undefined, number>(
      [...this.templates.keys()].map((name, at) => [name, at]),
    );
    const { order, loop } = stronglyConnected(all.length, all.keys(), (at) =>
      (all[at].equations ?? []).flatMap((equation) => numbers.get(this.templateIn(equation)) ?? []),
    );
    for (const at of order) {
      const { name, equations } = all[at];
      if (loop[at] === at) {
        const others = all
          .filter((_, other) => other !== at && loop[other] === at)
          .map((one) => one.name.text);
        const way = others.length > 0 ? ` by way of ${others.slice(0, 5).join(', ')}` : '';
        diagnostics.push(finding('error', name, 'template', `the template ${name.text} uses itself${way}`));
      }
      if (loop[at] >= 0 || !equations) continue;
      const structure = attempt(diagnostics, () =>
        this.solve({ equations, scope: (path) => path.map(valueOf) }),
      );
      if (structure && structure.nodes.length > MOST_NODES)
        diagnostics.push(
          finding('error', name, 'limit', `the template ${name.text} has more than ${MOST_NODES} values`),
        );
      else if (structure) this.solved.set(valueOf(name), structure);
    }
  }

  /** A name that stands alone is a template, a category, or both. One that is neither may be a word's category. */
  private standingAlone(token: Token, builder: StructureBuilder, mayBeNew: boolean): Node[] {
    const name = valueOf(token);
    const { categories, categoryFeature } = this.names;
    const template = this.solved.get(name);
    const category = builder.path([categoryFeature], builder.atom(name));
    if (template) {
      const namesCategory = categories.has(name) && atomAt(template, [categoryFeature]) === undefined;
      return [nodeOf(template, builder), ...(namesCategory ? [category] : [])];
    }
    if (categories.has(name)) return [category];
    if (this.templates.has(name)) return [];
    const near = this.nearest(name);
    if (mayBeNew && near === undefined) return [category];
    const advice = near === undefined ? `define it with Let ${name} be …` : `did you mean ${near}?`;
    throw new Fault(token, 'template', `${name} is neither a template nor a category; ${advice}`);
  }

  /** Throws at the first equation that contradicts those before it. */
  solve({ equations, scope, constituents, isEntry = false }: Problem): Structure {
    const builder = new StructureBuilder();
    const root = builder.variable();
    const tags = new Map<string, Node>();
    const put = (path: readonly string[], value: Node, place: Token): void => {
      const clash = builder.equate(root, builder.path(path, value));
      if (!clash) return;
      const [first, ...rest] = clash.path;
      const steps = constituents ? [constituents[Number(first)]?.text ?? [], rest].flat() : clash.path;
      const message = `<${steps.join(' ')}> cannot be both ${clash.left} and ${clash.right}`;
      throw new Fault(place, 'clash', message);
    };
    constituents?.forEach((symbol, place) => {
      if (!symbol) return;
      const category = this.names.categoryOf(symbol);
      if (category === null) put([String(place)], builder.variable(), symbol);
      else put([String(place), this.names.categoryFeature], builder.atom(category), symbol);
    });

    const valuesOf = (equation: Equation): Node[] => {
      const { value, place } = equation;
      if (value.kind === 'anything') return [builder.variable()];
      if (value.kind === 'choice') return [builder.choice(value.values.map(valueOf), value.negated)];
      if (value.kind === 'tag') {
        if (!tags.has(value.token.text)) tags.set(value.token.text, builder.variable());
        return [tags.get(value.token.text)!];
      }
      if (value.kind === 'text' && lastFeature(equation) === undefined)
        return this.standingAlone(value.token, builder, isEntry && equation === equations[0]);
      if (value.kind === 'text' && !this.isOpenConstituent(value.token, equation, constituents)) {
        const template = this.templateIn(equation);
        if (template === undefined) return [builder.atom(valueOf(value.token))];
        return this.solved.has(template) ? [nodeOf(this.solved.get(template)!, builder)] : [];
      }
      const other = scope(value.kind === 'path' ? value.path : [value.token]);
      const shared = builder.variable();
      if (other) put(other, shared, place);
      return other ? [shared] : [];
    };
    for (const equation of equations) {
      const path = scope(equation.path)?.concat(equation.below.map(valueOf));
      if (path) for (const value of valuesOf(equation)) put(path, value, equation.place);
    }
    return builder.finish(root);
  }

  /** Whether a value is a daughter, as in `<X0 subj> = X1`. A category in that place is an atom. */
  private isOpenConstituent(
    token: Token,
    equation: Equation,
    constituents: Problem['constituents'],
  ): boolean {
    if (lastFeature(equation) === this.names.categoryFeature || this.names.categoryOf(token) !== null)
      return false;
    return constituents?.some((symbol) => symbol?.text === token.text) ?? false;
  }
}
