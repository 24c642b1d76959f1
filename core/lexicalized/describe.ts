import type { BackOffLevel, Decision } from '../pcfg/beliefs.ts';
import type { Given } from './back-off.ts';
import { SIDE_NAMES, STOP } from './inventory.ts';
import type { Phrase } from './phrases.ts';
import { DISTANCES, ROOT_SLOT, type Slot, type Step } from './steps.ts';
import type { Tables } from './tables.ts';

export function headedLabel({ label, type, word }: Phrase): string {
  return type === 'word' ? word : `${label}(${word})`;
}

/** As in `S(saw) →₂ NP(man) VP(saw)`. */
export function ruleText(phrase: Phrase): string {
  if (phrase.type !== 'phrase') return `${headedLabel(phrase)} → ${phrase.word}`;
  const subscript = String(phrase.head + 1).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
  return `${headedLabel(phrase)} →${subscript} ${phrase.children.map(headedLabel).join(' ')}`;
}

/** Puts a decision into words, with the counts behind it. */
export function describeStep(
  tables: Tables,
  step: Step,
  outcome: number,
  given: Given,
  slot: Slot,
): Decision {
  const { inventory, vocabulary } = tables;
  const name = (kind: number): string => inventory.name(kind);
  const frame = (id: number): string => `{${inventory.frames.values[id].join(' ')}}`;
  const isRoot = slot === ROOT_SLOT;
  const side = SIDE_NAMES[slot.side];
  const [parent, child] = [name(slot.parent), `head ${name(slot.child)}`];
  const word = vocabulary.words[given[given.length - 2]];
  const coordinated = slot.coordinated ? ', after a conjunction' : '';
  // What each level adds to the one before it, as steps.ts orders them.
  const account: Record<typeof step, () => [step: string, outcome: string, added: string[]]> = {
    head: () => ['head child', name(outcome), [parent, name(given[2]), word]],
    frame: () => [`${side} frame`, frame(outcome), [`${parent}, ${child}`, name(given[2]), word]],
    modifier: () => [
      isRoot ? 'root' : `${side} ${outcome === STOP ? 'stop' : 'modifier'}`,
      name(outcome),
      isRoot
        ? ['root']
        : [
            `${parent}, needs ${frame(slot.frame)}`,
            slot.previous === STOP ? 'first' : `after ${name(slot.previous)}`,
            `${child}, ${DISTANCES[given[5]]}`,
            name(given[6]),
            word,
          ],
    ],
    tag: () => [
      isRoot ? "root's tag" : `${side} modifier's tag`,
      name(outcome),
      [
        name(given[0]),
        ...(isRoot ? ['as root'] : [`in ${parent}${coordinated}`, `${child}, ${name(given[5])}`, word]),
      ],
    ],
    word: () => [
      isRoot ? "root's word" : `${side} modifier's word`,
      vocabulary.words[outcome],
      [
        name(given[0]),
        ...(isRoot ? ['as root'] : [`${name(given[2])} in ${parent}`, name(given[4]) + coordinated, word]),
      ],
    ],
  };
  const [title, chosen, added] = account[step]();
  const levels: BackOffLevel[] = [];
  tables[step].levels(outcome, given).forEach((level, at) => {
    // The root has no head word to narrow its context, so its last levels hold the same counts.
    if (at >= added.length) levels[0] = { ...levels[0], weight: levels[0].weight + level.weight };
    else levels.unshift({ context: added.slice(0, at + 1).join(', '), ...level });
  });
  if (step === 'word') {
    const weight = Math.max(0, 1 - levels.reduce((sum, level) => sum + level.weight, 0));
    levels.push({ context: 'any word', count: 1, total: vocabulary.words.length, weight });
  }
  return { step: title, outcome: chosen, probability: tables[step].probability(outcome, given), levels };
}
