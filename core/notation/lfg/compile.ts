/**
 * Turns a plain rule into a feature structure. Constraining equations, completeness and coherence (Kaplan and
 * Bresnan 1982, sections 4 and 5) all become demands, so the parser knows nothing of LFG.
 */
import { StructureBuilder } from '../../features/builder.ts';
import type { Node } from '../../features/node.ts';
import type { Clash, Demand, Structure } from '../../features/structure.ts';
import type { Conventions } from '../../unification/unification-grammar.ts';
import { Fault } from './cursor.ts';
import { formText } from './designators.ts';
import type { PlainRule } from './expand.ts';
import type { Inventory } from './inventory.ts';
import {
  type Constant,
  type Equation,
  isNumbered,
  type Path,
  pathsOf,
  pathText,
  type SemanticForm,
} from './syntax.ts';

export const CONVENTIONS: Conventions = { category: 'cat', content: ['f'] };

export function startStructure(category: string | undefined): Structure {
  const builder = new StructureBuilder();
  return builder.finish(builder.path(['cat'], category ? builder.atom(category) : builder.variable()));
}

function clashFault({ path, at }: Equation, { path: below, left, right }: Clash): Fault {
  const place = pathText({ ...path, steps: below });
  const message = [left, right].includes('not allowed')
    ? `${place} is both ruled out and called for here`
    : `${place} cannot be both ${left} and ${right}`;
  return new Fault(at, `these equations clash: ${message}`, 'clash');
}

class RuleCompiler {
  readonly builder = new StructureBuilder();
  readonly root = this.builder.variable();
  /** The f-structure of each anchor. */
  readonly anchors = new Map<string, Node>();
  /** The category of each constituent that leaves it to an equation on `cat`. */
  readonly open = new Map<string, Node>();
  private readonly inventory: Inventory;

  constructor(inventory: Inventory) {
    this.inventory = inventory;
  }

  /** Adds a constituent to the rule, and gives its f-structure. */
  constituent(place: number, name: string, anchor: string): Node {
    const { builder } = this;
    const content = builder.variable();
    const category = isNumbered(name) ? builder.variable() : builder.atom(name);
    if (isNumbered(name)) this.open.set(anchor, category);
    builder.equate(this.root, builder.path([String(place), 'cat'], category));
    builder.equate(this.root, builder.path([String(place), 'f'], content));
    return content;
  }

  /** Puts `end` at the end of a path. */
  private put(equation: Equation, path: Path, end: Node, demand?: Demand): void {
    const { builder, anchors } = this;
    const category = path.steps.length === 1 && path.steps[0] === 'cat' && this.open.get(path.anchor);
    if (!anchors.has(path.anchor)) anchors.set(path.anchor, builder.variable());
    const clash = category
      ? builder.equate(category, end)
      : builder.equate(anchors.get(path.anchor)!, builder.path(path.steps, end, demand));
    if (clash) throw clashFault({ ...equation, path }, category ? { ...clash, path: path.steps } : clash);
  }

  private defined(equation: Equation, value: Path | Constant): Node {
    const { builder } = this;
    if (value.kind === 'form') return builder.atom(formText(value), { unique: true });
    if (value.kind === 'atoms')
      return value.unique
        ? builder.atom(value.values[0], { unique: true })
        : builder.choice(value.values, value.negated);
    const shared = builder.variable();
    this.put(equation, value, shared);
    return shared;
  }

  /** Completeness and coherence of the f-structure that has this form. */
  private govern(equation: Equation, { thematic, nonThematic }: SemanticForm): void {
    const { pred, governable } = this.inventory;
    const { path } = equation;
    const mark = (steps: readonly string[], demand: Demand): void => {
      const below = { ...path, steps: [...path.steps.slice(0, -1), ...steps] };
      this.put(equation, below, this.builder.variable(demand), demand === 'required' ? demand : 'allowed');
    };
    const filled = ([first]: readonly string[]): boolean => first !== 'NULL';
    for (const steps of thematic.filter(filled)) mark([...steps, pred], 'required');
    for (const steps of nonThematic) mark(steps, 'required');
    const listed = new Set([...thematic, ...nonThematic].map(([first]) => first));
    for (const name of governable) if (!listed.has(name)) mark([name], 'forbidden');
  }

  /** Coherence where there may be no form at all: a governable function needs a PRED beside it. */
  private needGovernor(equation: Equation, path: Path): void {
    const { pred, governable, governedFromAbove } = this.inventory;
    path.steps.forEach((step, at) => {
      if (!governable.has(step) || governedFromAbove.has(step)) return;
      const beside = { ...path, steps: [...path.steps.slice(0, at), pred] };
      this.put(equation, beside, this.builder.variable('required'), 'required');
    });
  }

  apply(equation: Equation, isPhrasal: boolean): void {
    const { builder } = this;
    const { kind, path, value } = equation;
    if (kind === '=' || kind === 'has') {
      const node = this.defined(equation, value);
      this.put(equation, path, kind === 'has' ? builder.set([node]) : node);
      if (kind === '=' && value.kind === 'form') this.govern(equation, value);
      if (isPhrasal) for (const one of pathsOf(equation)) this.needGovernor(equation, one);
      return;
    }
    const demand = kind === 'present' || kind === '=c' ? 'required' : 'allowed';
    if (kind === '=c' || kind === '≠') {
      const values = value.kind === 'form' ? this.inventory.formsLike(value) : value.values;
      const negated = (value.kind === 'atoms' && value.negated) !== (kind === '≠');
      this.put(equation, path, builder.choice(values, negated, demand), demand);
    } else this.put(equation, path, builder.variable(kind === 'absent' ? 'forbidden' : demand), demand);
  }
}

/** Throws a fault if the rule's equations clash. Those that mention a daughter that is left out do not apply. */
export function compileRule({ mother, daughters, equations }: PlainRule, inventory: Inventory): Structure {
  const compiler = new RuleCompiler(inventory);
  const { builder, anchors } = compiler;
  const up = compiler.constituent(0, mother, 'x0');
  anchors.set('↑', up).set('x0', up);
  let place = 0;
  const contents = daughters.map(({ kind, name, number }) => {
    if (kind !== 'empty') place++;
    const isConstituent = kind === 'category' || kind === 'open';
    const content = isConstituent ? compiler.constituent(place, name, `x${number}`) : builder.variable();
    if (number > 0) anchors.set(`x${number}`, content);
    return content;
  });
  const isPhrasal = daughters.some(({ kind }) => kind !== 'word');
  const apply = (equation: Equation): void => {
    if (pathsOf(equation).every(({ anchor }) => !isNumbered(anchor) || anchors.has(anchor)))
      compiler.apply(equation, isPhrasal);
  };
  daughters.forEach((daughter, at) => {
    anchors.set('↓', contents[at]);
    daughter.equations.forEach(apply);
  });
  equations.forEach(apply);
  return builder.finish(compiler.root);
}
