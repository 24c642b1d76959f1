/** Catches slips in decisions that were typed. Stored ones are not vetted: under a later grammar they fail or hold. */
import { InputError } from '../errors.ts';
import type { Chooser, Decision } from './discriminant.ts';
import { discriminantText } from './wording.ts';

const MOST_NAMES = 8;

/** A rule's name without its head words, its mark of the head child, and the quotes round its words. */
function plainRule(name: string): string {
  return name.replace(/(?<=\S)\(\S*\)|(?<=→)[₀-₉]+|'/g, '');
}

/** Whether `name` is `given` with more, which tells it from other rules. */
function spellsOut(name: string, given: string): boolean {
  const [long, short] = [name.replaceAll("'", ''), given.replaceAll("'", '')];
  return plainRule(name) === short || long.startsWith(`${short} [`) || long.startsWith(`${short} #`);
}

function vetRule(chooser: Chooser, decision: Decision): void {
  const names = chooser.rulesOver?.(decision);
  const text = discriminantText(decision);
  if (!names) {
    const example = discriminantText({ ...decision, kind: 'constituent', name: 'NP' });
    throw new InputError(
      `"${text}" is a rule, and only a unification, typed or written lexicalized grammar has rules as ` +
        `discriminants: decide on its phrases instead, as in "${example}"`,
    );
  }
  if (names.includes(decision.name)) return;
  const meant = names.filter((name) => spellsOut(name, decision.name)).sort();
  if (meant.length === 0) return;
  const shown = meant.slice(0, MOST_NAMES).map((name) => `"${discriminantText({ ...decision, name })}"`);
  const more = meant.length > MOST_NAMES ? ` or one of ${meant.length - MOST_NAMES} more` : '';
  throw new InputError(`"${text}" is not a rule's full name: write ${shown.join(' or ')}${more}`);
}

/** Refuses a rule that could never match as it is written. Gives a warning for each rejection of what no parse has. */
export function vetDecisions(chooser: Chooser, decisions: readonly Decision[]): string[] {
  for (const decision of decisions) if (decision.kind === 'rule') vetRule(chooser, decision);
  const rejected = decisions.filter(({ accept }) => !accept);
  if (rejected.length === 0 || !chooser.remaining([]).best) return [];
  const occurs = (decision: Decision): boolean =>
    chooser.remaining([{ ...decision, accept: true }]).best !== null;
  return rejected
    .filter((decision) => !occurs(decision))
    .map((decision) => {
      const meant = [decision.name.toUpperCase(), decision.name.toLowerCase()].find(
        (name) => name !== decision.name && occurs({ ...decision, name }),
      );
      const hint = meant === undefined ? '' : ` (did you mean ${meant}?)`;
      return `no parse has "${discriminantText(decision)}", so rejecting it changes nothing${hint}`;
    });
}
