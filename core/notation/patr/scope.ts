/** Which constituent of a rule a path starts from. */
import { nearCategories } from '../../grammar/near-categories.ts';
import { Fault } from './cursor.ts';
import type { Path } from './equations.ts';
import { type Names, pathsOf, splitIndex } from './names.ts';
import type { Alternative } from './right-side.ts';
import type { WrittenRule } from './statements.ts';
import { type Token, valueOf } from './tokens.ts';

/** The features that a path stands for in the structure being built. Null if its constituent was left out. */
export type Scope = (path: Path) => string[] | null;

const keyOf = (symbol: Token): string => splitIndex(valueOf(symbol)).join(' ');

/** Those that are spelled as the step is, or else those of its category. */
function named(step: Token, symbols: readonly Token[]): Token[] {
  const candidates = symbols.filter(({ kind }) => kind === 'name');
  const same = candidates.filter((symbol) => keyOf(symbol) === keyOf(step));
  return same.length > 0
    ? same
    : candidates.filter((symbol) => splitIndex(valueOf(symbol))[0] === valueOf(step));
}

function ambiguity(step: Token, matches: readonly Token[], positionOf: (symbol: Token) => number): Fault {
  const [stem] = splitIndex(step.text);
  const positions = matches.map((symbol) => `<${positionOf(symbol)} …>`).join(' or ');
  const spellings = new Set(matches.map(({ text }) => text));
  const mend =
    spellings.size === matches.length
      ? `write ${[...spellings].join(' or ')}`
      : `number them in the rule and in its paths, as ${stem}_1 and ${stem}_2`;
  const message = `${step.text} could be any of ${matches.length} constituents of this rule; ${mend}, or give a position: ${positions}`;
  return new Fault(step, 'ambiguous-constituent', message);
}

/** The scope of each of the rules that a written one stands for. */
export function scopesOf(
  rule: WrittenRule,
  names: Names,
): (one: Alternative, daughters: readonly Token[]) => Scope {
  const all = [rule.mother, ...rule.alternatives.flatMap(({ symbols }) => symbols)];
  const constituents = all.filter((symbol) => symbol === rule.mother || !names.isWord(symbol));
  const longest = rule.alternatives
    .flatMap(({ positions }) => [...positions.values()])
    .reduce((a, b) => Math.max(a, b), 0);
  const usesNames = rule.equations
    .flatMap(pathsOf)
    .some((path) => path.length > 0 && named(path[0], all).length > 0);

  /** A path that names no constituent is the mother's, unless it looks like a slip. */
  function requireFeature([step, next]: Path): void {
    const name = valueOf(step);
    if (step.kind === 'quoted' || names.features.has(name)) return;
    const spellings = [...new Set(constituents.map(valueOf))];
    const isSlip =
      names.categories.has(splitIndex(name)[0]) ||
      names.categoryOf(step) === null ||
      (usesNames && /^\p{Lu}/u.test(name)) ||
      (next !== undefined && nearCategories(spellings)(name) !== undefined);
    if (!isSlip) return;
    const message = `${name} is not in this rule; start the path with ${spellings.join(', ')} or a position from 0 to ${longest}`;
    throw new Fault(step, 'unknown-constituent', message);
  }

  return ({ positions }, daughters) => {
    const present = [rule.mother, ...daughters];
    const positionOf = (symbol: Token): number => positions.get(symbol) ?? 0;
    return (path) => {
      const features = path.map(valueOf);
      const [step] = path;
      const isPosition = step?.kind === 'name' && /^\d+$/.test(step.text);
      if (isPosition && Number(step.text) > longest)
        throw new Fault(
          step,
          'unknown-constituent',
          `this rule has no daughter ${step.text}; its positions go from 0 to ${longest}`,
        );
      const meant = isPosition
        ? present.filter((symbol) => positionOf(symbol) === Number(step.text))
        : step
          ? named(step, constituents)
          : [];
      if (!isPosition && meant.length === 0) {
        if (step) requireFeature(path);
        return ['0', ...features];
      }
      const matches = meant.filter((symbol) => present.includes(symbol));
      if (matches.length > 1) throw ambiguity(step, matches, positionOf);
      if (matches.length === 0) return null;
      if (!constituents.includes(matches[0])) {
        if (rule.alternatives.length > 1) return null;
        throw new Fault(
          step,
          'unknown-constituent',
          `daughter ${step.text} is the word ${matches[0].text}, which has no features; the mother is 0`,
        );
      }
      return [String(present.indexOf(matches[0])), ...features.slice(1)];
    };
  };
}
