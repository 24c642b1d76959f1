import type { Production } from '../../grammar/cfg.ts';
import { type Alternative, START_DIRECTIVE } from '../../grammar/cfg-statements.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { categoryOf, partsOf, START } from './categories.ts';
import { readHeaded } from './lexemes.ts';
import { fault } from './rules.ts';

interface Roots {
  readonly start: string;
  readonly rules: readonly Production[];
}

const EXAMPLE = '%start S(saw) [0.7] | S(left) [0.3]';

/**
 * The choice of a root, from `%start` lines or from rules such as `ROOT -> S(saw) [0.7]`. A label alone stands for
 * itself with each of its head words, in equal shares. Without any such line, that is the first rule's label.
 */
export function readRoots(
  written: readonly Alternative[],
  rules: readonly Production[],
  diagnostics: Diagnostic[],
): Roots {
  const defined = [...new Set(rules.map(({ lhs }) => lhs))];
  const weighted = rules.some(({ probability }) => probability !== null);
  const wrapper = written.find(({ lhs }) => lhs !== START_DIRECTIVE)?.lhs;
  const lhs = wrapper ?? START;
  const labelled = (label?: string): string[] => defined.filter((name) => partsOf(name)?.label === label);

  const choices: { names: string[]; probability: number | null; line?: number }[] = [];
  for (const { lhs: left, symbols, probability, line } of written) {
    const name = symbols.at(0)?.name ?? '';
    const isDirective = left === START_DIRECTIVE;
    if (isDirective && name === wrapper) continue;
    const headed = readHeaded(name);
    const names = headed ? defined.filter((each) => each === categoryOf(headed)) : labelled(name);
    if (!isDirective && (left !== wrapper || symbols.length !== 1 || (!headed && names.length === 0))) {
      const message = `${left} has no head word; write ${left}(word). Only the root may lack one, as in ROOT -> S(saw)`;
      diagnostics.push(fault({ line }, 'no-head-word', message));
    } else if (symbols.length !== 1) {
      diagnostics.push(fault(symbols.at(1) ?? { line }, 'start', `list the roots as in ${EXAMPLE}`));
    } else if (names.length > 0) {
      choices.push({ names, probability, line });
    } else if (!diagnostics.some(({ severity }) => severity === 'error')) {
      diagnostics.push(fault(symbols[0], 'start', `the root ${name} has no rules`));
    }
  }
  if (written.length === 0 && rules.length > 0)
    choices.push({ names: labelled(partsOf(defined[0])?.label), probability: null, line: rules[0].line });

  const all = choices.flatMap(({ names }) => names);
  const unweighted = choices.every(({ probability }) => probability === null);
  if (unweighted && all.length === 1 && wrapper === undefined) return { start: all[0], rules: [] };
  if (unweighted && weighted && all.length > 1) {
    const message = `the ${all.length} roots have no probabilities, so each gets an equal share; give them as in ${EXAMPLE}`;
    diagnostics.push({ severity: 'warning', line: choices[0].line ?? null, code: 'equal-roots', message });
  }
  const even = unweighted && weighted ? 1 / all.length : null;
  return {
    start: lhs,
    rules: choices.flatMap(({ names, probability, line }) => {
      const share = probability === null ? even : probability / names.length;
      return names.map((name) => ({ lhs, rhs: [name], head: 0, probability: share, line }));
    }),
  };
}
