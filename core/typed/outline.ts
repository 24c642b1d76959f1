import type { Rule } from '../grammar/rule.ts';
import type { Definition, Located } from '../tdl/syntax.ts';
import type { TypedGrammar } from './grammar.ts';
import { Opener } from './nodes.ts';

function listed({ file, line }: Definition, lhs: string, rhs: string[], lexical: boolean): Rule & Located {
  return { lhs, rhs, lexical, count: null, probability: null, file, line };
}

/** Each rule by its name, with its daughters' types, and then each entry with its words. No entry is expanded. */
export function typedRules({ rules, lexicon, types }: TypedGrammar): (Rule & Located)[] {
  const opener = new Opener(types.constraintOf);
  return [
    ...rules.map(({ name, definition, structure, paths }) => {
      const daughters = paths.map((path) => types.hierarchy.nameOf(opener.follow(structure, path)!.flags));
      return listed(definition, name, daughters, false);
    }),
    ...lexicon.entries.map(({ name, words, definitions }) =>
      listed(definitions[0], name, [words.join(' ')], true),
    ),
  ];
}
