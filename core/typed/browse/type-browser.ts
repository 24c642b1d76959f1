import { InputError } from '../../errors.ts';
import { readStatements } from '../../tdl/statements.ts';
import type { Definition, Located } from '../../tdl/syntax.ts';
import type { TypedGrammar } from '../grammar.ts';
import { BOTTOM, type Hierarchy } from '../hierarchy.ts';
import { type Fact, factsOf } from './inheritance.ts';
import { blaming, type Spelled, spelled } from './spelled.ts';

const MOST_SUGGESTIONS = 5;

/** A type that no file defines, such as the top, has no place. */
export interface TypeSummary extends Partial<Located> {
  readonly name: string;
  /** It is a greatest lower bound that the system made. */
  readonly glb: boolean;
  readonly parents: readonly string[];
  readonly children: readonly string[];
  /** The features of which it is the most general bearer. */
  readonly introduces: readonly string[];
  readonly documentation?: string;
}

export interface TypeDetail extends TypeSummary {
  /** Its definition and addenda, as they are written. */
  readonly definitions: readonly (Located & { readonly text: string })[];
  readonly constraint: Spelled;
  readonly facts: readonly Fact[];
}

/** Answers questions on a grammar's types. */
export class TypeBrowser {
  readonly hierarchy: Hierarchy;
  private readonly grammar: TypedGrammar;
  private readonly children: number[][];
  private readonly introduced: string[][];

  constructor(grammar: TypedGrammar) {
    const { hierarchy, introducers, vocabulary, definitions } = grammar.types;
    this.grammar = grammar;
    this.hierarchy = hierarchy;
    this.children = definitions.map(() => []);
    this.introduced = definitions.map(() => []);
    for (const type of definitions.keys())
      for (const parent of hierarchy.parents[type]) this.children[parent].push(type);
    for (const [label, type] of introducers.entries())
      if (type !== undefined) this.introduced[type].push(vocabulary.features[label]);
  }

  /** The type of a name, or with `a & b` the greatest lower bound of several. */
  find(text: string): number {
    const { hierarchy } = this;
    const names = text.split('&').map((name) => name.trim());
    return names
      .map((name) => hierarchy.find(name) ?? this.refuse(name))
      .reduce((met, type) => {
        if (hierarchy.meet(met, type) !== BOTTOM) return hierarchy.meet(met, type);
        throw new InputError(`${hierarchy.names[met]} and ${hierarchy.names[type]} have no common subtype`);
      });
  }

  /** The most general written types below one, by name. */
  childrenOf(type: number): number[] {
    const { hierarchy } = this;
    const isBelow = (each: number): boolean => hierarchy.subsumes(type, each);
    const below = (): number[] => {
      const found = new Set(this.children[hierarchy.parents[type][0]]);
      for (const each of found) if (!isBelow(each)) for (const child of this.children[each]) found.add(child);
      return [...found].filter((each) => isBelow(each) && !hierarchy.parents[each].some(isBelow));
    };
    return (this.children.at(type) ?? below()).toSorted((a, b) =>
      hierarchy.names[a] < hierarchy.names[b] ? -1 : 1,
    );
  }

  /** The written types, each after its parents. */
  all(): TypeSummary[] {
    return this.children.map((_, type) => this.summary(type));
  }

  detail(type: number): TypeDetail {
    const { types } = this.grammar;
    return blaming(this.hierarchy.names[type], () => ({
      ...this.summary(type),
      definitions: (types.definitions.at(type) ?? []).map((definition) => ({
        file: definition.file,
        line: definition.line,
        text: this.textOf(definition),
      })),
      constraint: spelled(types, types.constraintOf(type)),
      facts: factsOf(types, type),
    }));
  }

  private summary(type: number): TypeSummary {
    const { names, parents, written } = this.hierarchy;
    const definitions = this.grammar.types.definitions.at(type) ?? [];
    return {
      name: names[type],
      glb: type >= written,
      parents: parents[type].map((each) => names[each]),
      children: this.childrenOf(type).map((each) => names[each]),
      introduces: this.introduced.at(type) ?? [],
      documentation:
        definitions.flatMap(({ documentation }) => documentation ?? []).join('\n\n') || undefined,
      file: definitions.at(0)?.file,
      line: definitions.at(0)?.line,
    };
  }

  /** Its lines, without what else stands on the first and the last. */
  private textOf({ name, file, line, lastLine }: Definition): string {
    const all = (this.grammar.sources.text(file, 'warning', {}) ?? '').split(/\r\n?|\n/);
    const lines = all.slice(line - 1, lastLine).join('\n');
    const heads = lines.matchAll(/([^\s.#|]+)\s*:[=+<]/g);
    const text = lines.slice(heads.find((head) => head[1] === name)?.index ?? 0);
    const ends = text.matchAll(/\./g).map(({ index }) => index + 1);
    const isWhole = (end: number): boolean =>
      end > text.lastIndexOf('\n') && readStatements(text.slice(0, end), file, () => {}).length > 0;
    return text.slice(0, ends.find(isWhole));
  }

  private refuse(name: string): never {
    if (name === '') throw new InputError('a name of a type is missing');
    const like = this.hierarchy.names
      .slice(0, this.hierarchy.written)
      .filter((each) => each.toLowerCase().includes(name.toLowerCase()))
      .sort((a, b) => a.length - b.length)
      .slice(0, MOST_SUGGESTIONS);
    throw new InputError(
      `there is no type ${name}${like.length > 0 ? `, but there is ${like.join(', ')}` : ''}`,
    );
  }
}
