import { structureText } from '../../features/structure-text.ts';
import { writeRule } from '../../grammar/cfg-writer.ts';
import { ruleName } from '../../unification/backbone.ts';
import type { InteractionFreeGrammar } from '../../unification/interaction-free.ts';
import type { UnificationGrammar } from '../../unification/unification-grammar.ts';
import { HEADER } from './lexemes.ts';

const LOSSLESS = { lossless: true } as const;

const writeCategory = (lhs: string): string => writeRule({ lhs, rhs: [] }).replace(/ ->$/, '');

/** The specialized rules, then once each the structures of the original rules that they use. `readIfg` reads it. */
export function writeIfg(grammar: UnificationGrammar, free: InteractionFreeGrammar): string {
  const { category, content = [], defaults = {} } = grammar.conventions;
  const header = [
    HEADER,
    '# Every way down from a start category is a parse: no unification along it can fail.',
    ...free.starts.map((start) => `%start ${writeCategory(start)}`),
    `%root ${structureText(grammar.start, LOSSLESS)}`,
    `%category ${JSON.stringify(category)}`,
    ...(content.length > 0 ? [`%content ${JSON.stringify(content)}`] : []),
    ...(Object.keys(defaults).length > 0 ? [`%defaults ${JSON.stringify(defaults)}`] : []),
  ];
  const rules = free.rules.map((rule) => {
    const { probability } = grammar.rules[rule.rule];
    return `${writeRule(rule)}${probability === null ? '' : ` [${probability}]`} @${rule.rule + 1}`;
  });
  const used = [...new Set(free.rules.map(({ rule }) => rule))].sort((a, b) => a - b);
  const structures = used.flatMap((index) => {
    const rule = grammar.rules[index];
    return [
      `# ${ruleName(grammar, rule).replace(/\s/g, ' ')}${rule.line === undefined ? '' : ` (line ${rule.line})`}`,
      `@${index + 1} = ${structureText(rule.structure, LOSSLESS)}`,
    ];
  });
  const legend = '# In a structure, 0 is the mother and 1, 2, … are the daughters.';
  // Ways that differ only in a lattice's states between words are one rule.
  return [...header, '', ...new Set(rules), '', legend, ...structures, ''].join('\n');
}
