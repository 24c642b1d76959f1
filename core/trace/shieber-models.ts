import { COMPLEX, Node, NONE_OF, ONE_OF, UNDEFINED } from '../features/node.ts';
import { compact, type Structure } from '../features/structure.ts';
import { Unifier } from '../features/unifier.ts';
import { ANY_CATEGORY } from '../unification/backbone.ts';
import { CompiledGrammar } from '../unification/compile.ts';
import { unmetDemand } from '../unification/demands.ts';
import { present } from '../unification/present.ts';
import type { UnificationGrammar } from '../unification/unification-grammar.ts';
import { labelOf } from '../grammar/cfg.ts';
import type { Child } from '../tree/tree.ts';

/** Shieber's ρ keeps paths of this length. There are then only so many predictions. */
export const RESTRICTOR_DEPTH = 4;

/** What has been found of a rule’s daughters: words, and constituents with their own. */
export interface Derived {
  readonly daughters: readonly (Derived | string)[];
}

/**
 * The operations on Shieber's models. A model is a whole tree: it has its rule's constituents under `0`, `1`, …,
 * and the model of each finished daughter under `below 1`, `below 2`, …. No two models share a node.
 */
export class Models {
  readonly source: UnificationGrammar;
  readonly grammar: CompiledGrammar;
  private readonly unifier: Unifier;

  constructor(source: UnificationGrammar) {
    this.source = source;
    this.grammar = new CompiledGrammar(source);
    this.unifier = new Unifier(this.grammar.vocabulary);
  }

  constituent(model: Node, place: number): Node {
    return model.child(this.grammar.vocabulary.label(String(place)))!;
  }

  private below(model: Node, place: number): Node | undefined {
    return model.child(this.grammar.vocabulary.label(`below ${place}`));
  }

  private extended(model: Node, features: Record<string, Node>): Node | null {
    const { unifier } = this;
    const arcs = Object.entries(features).map(([name, child]) => ({
      label: unifier.vocabulary.label(name),
      child,
    }));
    arcs.sort((a, b) => a.label - b.label);
    const addition = new Node(COMPLEX, null, 0, true);
    addition.labels = arcs.map(({ label }) => label);
    addition.children = arcs.map(({ child }) => child);
    unifier.reset();
    return unifier.unify(addition, model) ? unifier.copy(model, true) : null;
  }

  withMother(model: Node, mother: Node): Node | null {
    return this.extended(model, { 0: mother });
  }

  /** M ⊔ (M′ \ ⟨place⟩) */
  withDaughter(model: Node, place: number, daughter: Node): Node | null {
    return this.extended(model, { [place]: this.constituent(daughter, 0), [`below ${place}`]: daughter });
  }

  /** Null if it does not fit the start symbol, or leaves a constraining equation unmet. */
  asParse(model: Node): Node | null {
    const whole = this.withMother(model, this.grammar.start);
    return whole && !unmetDemand(whole, new Set()) ? whole : null;
  }

  /** ρ(M/⟨place⟩). Sets, terms, semantic forms and constraints stay behind, since completion brings them again. */
  expectation(model: Node, place: number): Node {
    const most = RESTRICTOR_DEPTH + (this.source.conventions.content?.length ?? 0);
    const kept = new Map<Node, { copy: Node; depth: number }>();
    const keep = (node: Node, depth: number): Node => {
      if (node.atom >= 0) return node;
      if (!kept.has(node)) kept.set(node, { copy: new Node(node.kind, node.payload, 0, true), depth });
      return kept.get(node)!.copy;
    };
    const isPlain = ({ atom, kind, flags }: Node): boolean =>
      atom >= 0 || (flags === 0 && [COMPLEX, ONE_OF, NONE_OF].includes(kind));
    const top = keep(this.constituent(model, place), 0);
    for (const [{ labels, children }, { copy, depth }] of kept) {
      if (depth === most) continue;
      copy.labels = labels.filter((_, at) => isPlain(children[at]));
      copy.children = children.filter(isPlain).map((child) => keep(child, depth + 1));
    }
    return top;
  }

  category(model: Node, place: number): string {
    return this.grammar.categoryOf(this.constituent(model, place)) ?? ANY_CATEGORY;
  }

  /** The constituents at these places as users see them, each under its number. */
  shown(model: Node, places: readonly number[]): Structure {
    const constituents = places.map((place) => this.constituent(model, place));
    const { nodes, roots } = present(constituents, this.grammar.vocabulary, this.source.conventions);
    const arcs = places.map((place, at) => [String(place), roots[at]] as const);
    return compact({ nodes, root: nodes.push({ kind: 'complex', arcs }) - 1 });
  }

  tree(model: Node, derived: Derived): Child {
    const top: Child[] = [];
    const pending: [Node | undefined, Derived | string, Child[]][] = [[model, derived, top]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, part, sisters] = next;
      if (typeof part === 'string') {
        sisters.push(part);
        continue;
      }
      const category = this.category(node!, 0);
      const label =
        (category.startsWith('_<') ? null : labelOf(this.source, category)) ?? (sisters === top ? '' : null);
      const children = label === null ? sisters : [];
      if (label !== null) sisters.push({ label, children });
      for (let place = part.daughters.length; place > 0; place--)
        pending.push([this.below(node!, place), part.daughters[place - 1], children]);
    }
    return top[0];
  }

  /** Where a model has a feature, a value or a reentrancy that its minimal model lacks. Each is named once, highest first. */
  extraPaths(model: Node, minimal: Node): string[][] {
    const { features } = this.grammar.vocabulary;
    const content = this.source.conventions.content ?? [];
    const extra: string[][] = [];
    const seen = new Set<Node>();
    const images = new Set<Node>();
    const trees: [Node, Node, string[]][] = [[model, minimal, []]];
    for (const [tree, leastTree, address] of trees) {
      const report = (path: string[]): void =>
        void extra.push([
          ...address,
          ...(content.every((name, at) => path[at] === name) ? path.slice(content.length) : path),
        ]);
      const pairs: [Node, Node | undefined, string[]][] = [
        [this.constituent(tree, 0), this.constituent(leastTree, 0), []],
      ];
      for (const [node, least, path] of pairs) {
        if (least && (least === node || seen.has(least))) continue;
        if (least) seen.add(least);
        const sameValue =
          least?.kind === node.kind &&
          String(least.payload) === String(node.payload) &&
          !((least.flags ^ node.flags) & UNDEFINED);
        if (!least || !sameValue || images.has(node)) {
          report(path);
          continue;
        }
        images.add(node);
        node.children.forEach((child, at) => {
          const label = node.labels.at(at);
          if (label === undefined) pairs.push([child, least.children[at], path]);
          else pairs.push([child, least.child(label), [...path, features[label]]]);
        });
      }
      for (const label of tree.labels) {
        const place = /^below (\d+)$/.exec(features[label])?.[1];
        if (place) trees.push([tree.child(label)!, leastTree.child(label)!, [...address, place]]);
      }
    }
    return extra;
  }
}
