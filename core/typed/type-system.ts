import { newVisit, type Node, Vocabulary } from '../features/node.ts';
import type { Sources } from '../tdl/sources.ts';
import type { Conjunction, Definition } from '../tdl/syntax.ts';
import { Describer, IllFormed, type Notation } from './descriptions.ts';
import { type Hierarchy, isString, TOP } from './hierarchy.ts';
import { closed } from './nodes.ts';
import { faultIn, orderTypes } from './type-order.ts';
import { TypedUnifier } from './typed-unifier.ts';

/** In `constraints`, for one that is being expanded. */
const BUSY = closed(TOP);
const NO_CONSTRAINT = closed(TOP);

function featuresOf({ terms }: Definition): string[] {
  return terms.flatMap((term) => (term.kind === 'matrix' ? term.pairs.map(([path]) => path[0]) : []));
}

/** A grammar's types, with their constraints expanded. Every fault is reported to the sources. */
export class TypeSystem implements Notation {
  readonly vocabulary = new Vocabulary();
  readonly hierarchy: Hierarchy;
  readonly definitions: readonly (readonly Definition[])[];
  readonly introducers: (number | undefined)[] = [];
  readonly lists: Notation['lists'];
  private readonly sources: Sources;
  private readonly labels = new Map<string, number>();
  /** Null where expansion failed. */
  private readonly constraints: (Node | null | undefined)[];
  /** One for each level of expansions that wait for another. */
  private readonly unifiers: TypedUnifier[] = [];
  private depth = 0;

  constructor(sources: Sources) {
    this.sources = sources;
    ({ hierarchy: this.hierarchy, definitions: this.definitions } = orderTypes(sources));
    this.constraints = this.definitions.map(() => undefined);
    this.introduceFeatures();
    const listType = (setting: string, ...usual: string[]): number | undefined =>
      [...sources.values(setting), ...usual]
        .map((name) => this.hierarchy.find(name))
        .find((type) => type !== undefined);
    const cons = listType('cons-type') ?? this.introducers[this.label('FIRST')];
    this.lists = {
      cons,
      list: listType('list-type', '*list*', 'list'),
      null: listType('null-type', '*null*', 'null', 'e-list'),
      difference:
        listType('diff-list-type', '*diff-list*', 'diff-list') ?? this.introducers[this.label('LAST')],
    };
    for (let type = 0; type < this.hierarchy.written; type++) this.attempt(() => this.constraintOf(type));
    if (!sources.findings.some(({ severity }) => severity === 'error')) this.refuseEndless();
  }

  readonly isBroken = (name: string): boolean => this.sources.broken.has(name.toLowerCase());

  readonly label = (feature: string): number => {
    let label = this.labels.get(feature);
    if (label === undefined) this.labels.set(feature, (label = this.vocabulary.label(feature.toUpperCase())));
    return label;
  };

  readonly constraintOf = (type: number): Node => {
    if (isString(type)) return NO_CONSTRAINT;
    const known = this.constraints[type];
    if (known === BUSY)
      throw new IllFormed(
        'cycle',
        `it needs the constraint of ${this.hierarchy.names[type]}, which needs this one`,
      );
    // A faulty type has been reported, and what is only being read may still mention it.
    if (known === null && this.depth === 0) return closed(type);
    if (known === null) throw new IllFormed('inherited');
    return known ?? this.expand(type);
  };

  /** The structure that descriptions add up to. Throws `IllFormed`. */
  build(descriptions: readonly Conjunction[]): Node {
    return this.withDescriber((describer) => {
      const root = closed(TOP);
      for (const terms of descriptions) describer.describe(root, terms);
      return describer.finish(root);
    });
  }

  /** The same structure, with no node closed on the way along these paths. */
  opened(structure: Node, paths: readonly (readonly number[])[]): Node {
    return this.withDescriber((describer) => {
      const pairs = paths.map((path) => [path.map((label) => this.vocabulary.features[label]), []] as const);
      describer.describe(structure, [{ kind: 'matrix', pairs }]);
      return describer.finish(structure);
    });
  }

  /** Undefined if the work meets something ill formed, which is then blamed on `definition`. */
  attempt<T>(work: () => T, definition?: Definition, severity?: 'warning'): T | undefined {
    try {
      return work();
    } catch (fault) {
      if (!(fault instanceof IllFormed)) throw fault;
      const message = fault.message + (severity ? '; it is left out' : '');
      if (definition && fault.message) faultIn(this.sources, definition, fault.code, message, severity);
      return undefined;
    }
  }

  private withDescriber<T>(work: (describer: Describer, unifier: TypedUnifier) => T): T {
    const unifier = (this.unifiers[this.depth++] ??= new TypedUnifier(this));
    try {
      unifier.reset();
      return work(new Describer(this, unifier), unifier);
    } finally {
      this.depth--;
    }
  }

  private introduceFeatures(): void {
    const { hierarchy, introducers } = this;
    this.definitions.forEach((definitions, type) => {
      for (const definition of definitions) {
        for (const feature of featuresOf(definition)) {
          const first = (introducers[this.label(feature)] ??= type);
          if (hierarchy.subsumes(first, type)) continue;
          const message = `the feature ${feature.toUpperCase()} belongs to ${hierarchy.names[first]}, which is not one of its supertypes`;
          faultIn(this.sources, definition, 'feature', message);
          this.constraints[type] = null;
        }
      }
    });
  }

  private expand(type: number): Node {
    const { hierarchy } = this;
    const definitions = this.definitions.at(type) ?? [];
    this.constraints[type] = BUSY;
    const constraint = this.withDescriber((describer, unifier) => {
      const root = closed(type);
      const own = definitions.flatMap(featuresOf).map(this.label);
      root.labels = [...new Set(own)].sort((a, b) => a - b);
      root.children = root.labels.map(() => closed(TOP));
      const inherit = (): true => {
        for (const parent of hierarchy.parents[type]) {
          const inherited = unifier.resolve(unifier.constraint(parent));
          // As one of the new type already, it does not call for the constraint that is being made.
          inherited.newFlags = type;
          describer.unify(root, inherited, ` (inherited from ${hierarchy.names[parent]})`);
        }
        return true;
      };
      const sound =
        this.attempt(inherit, definitions[0]) &&
        definitions.every((definition) =>
          this.attempt(() => (describer.describe(root, definition.terms), true), definition),
        );
      return sound ? this.attempt(() => describer.finish(root), definitions[0]) : undefined;
    });
    this.constraints[type] = constraint ?? null;
    // No definition stands for a type that was made, so its user is blamed.
    if (!constraint)
      throw new IllFormed(
        'clash',
        type < hierarchy.written ? '' : `the constraints of ${hierarchy.names[type]} do not unify`,
      );
    return constraint;
  }

  /** A closed node of type t within t's own constraint would open without end. */
  private refuseEndless(): void {
    const closedIn = (type: number): Set<number> => {
      const [found, visit, pending] = [new Set<number>(), newVisit(), [...this.constraintOf(type).children]];
      for (let node = pending.pop(); node; node = pending.pop()) {
        if (node.visit === visit || isString(node.flags)) continue;
        node.visit = visit;
        if (node.labels.length === 0) found.add(node.flags);
        else for (const child of node.children) pending.push(child);
      }
      return found;
    };
    const [open, done]: [number[], Set<number>] = [[], new Set()];
    const enter = (type: number): void => {
      if (open.includes(type)) {
        const loop = [...open.slice(open.indexOf(type)), type];
        const written = loop.find((each) => each < this.hierarchy.written) ?? this.hierarchy.parents[type][0];
        const names = loop.map((each) => this.hierarchy.names[each]).join(' holds ');
        return faultIn(
          this.sources,
          this.definitions[written][0],
          'cycle',
          `its constraint never ends: ${names}`,
        );
      }
      if (done.has(type)) return;
      open.push(type);
      for (const inner of this.attempt(() => closedIn(type)) ?? []) enter(inner);
      done.add(open.pop()!);
    };
    for (let type = 0; type < this.hierarchy.written; type++) enter(type);
  }
}
