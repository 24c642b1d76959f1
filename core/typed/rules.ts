import type { Node } from '../features/node.ts';
import type { Sources } from '../tdl/sources.ts';
import type { Definition } from '../tdl/syntax.ts';
import { Opener } from './nodes.ts';
import { faultIn, withAddenda } from './type-order.ts';
import type { TypeSystem } from './type-system.ts';

export interface Instance {
  readonly name: string;
  readonly definition: Definition;
  readonly structure: Node;
}

export interface TypedRule extends Instance {
  readonly index: number;
  readonly lexical: boolean;
  /** For each daughter, its path in the structure. */
  readonly paths: readonly (readonly number[])[];
  /** The daughters in the order in which they are sought: the key, those to its left going left, then the rest. */
  readonly order: readonly number[];
  /** It applies only over the whole input. */
  readonly spanning: boolean;
}

/** The instances of these statuses that are well formed. */
export function instancesOf(sources: Sources, types: TypeSystem, ...statuses: string[]): Instance[] {
  return [...withAddenda(sources, sources.withStatus(...statuses)).values()].flatMap((definitions) => {
    const [definition] = definitions;
    const structure = types.attempt(() => types.build(definitions.map(({ terms }) => terms)), definition);
    return structure ? { name: definition.name, definition, structure } : [];
  });
}

/** A rule's daughters are its `ARGS`. */
export function rulesOf(sources: Sources, types: TypeSystem): TypedRule[] {
  const { label, hierarchy } = types;
  const spanning = new Set(sources.values('spanning-only-rules').map((name) => name.toLowerCase()));
  const rules: TypedRule[] = [];
  for (const lexical of [false, true]) {
    for (const instance of instancesOf(sources, types, lexical ? 'lex-rule' : 'rule')) {
      const opener = new Opener(types.constraintOf);
      const paths: number[][] = [];
      for (
        const list = [label('ARGS')];
        opener.follow(instance.structure, [...list, label('FIRST')]);
        list.push(label('REST'))
      ) {
        paths.push([...list, label('FIRST')]);
      }
      if (paths.length === 0 || (lexical && paths.length > 1)) {
        faultIn(
          sources,
          instance.definition,
          'daughters',
          lexical ? 'a lexical rule needs one daughter in ARGS' : 'a rule needs its daughters in ARGS',
        );
        continue;
      }
      const isKey = (path: number[]): boolean =>
        opener.follow(instance.structure, [...path, label('KEY-ARG')])?.flags ===
        (hierarchy.find('+') ?? NaN);
      const key = Math.max(0, paths.findIndex(isKey));
      const places = [...paths.keys()];
      rules.push({
        ...instance,
        structure: types.opened(instance.structure, paths),
        index: rules.length,
        lexical,
        paths,
        order: [...places.slice(0, key + 1).reverse(), ...places.slice(key + 1)],
        spanning: spanning.has(instance.name.toLowerCase()),
      });
    }
  }
  return rules;
}
