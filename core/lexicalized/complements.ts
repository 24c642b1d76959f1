import { categoryOf } from '../tree/strip.ts';
import { LEFT, placeOf, RIGHT } from './inventory.ts';
import type { Phrase } from './phrases.ts';

/** The categories that are complements under each of Penn's, unless a function tag says otherwise (Collins 1997). */
const BY_CATEGORY: ReadonlyMap<string, readonly string[]> = new Map([
  ['S', ['NP', 'SBAR', 'S']],
  ['VP', ['NP', 'SBAR', 'S', 'VP']],
  ['SBAR', ['S']],
  ['PP', ['NP', 'SBAR', 'S']],
]);
const ADJUNCT = /-(ADV|VOC|BNF|DIR|EXT|LOC|MNR|TMP|CLR|PRP)(?![^-=])/;
/** Subjects, objects and predicates, as the Penn family of treebanks and the German ones tag them. */
const ARGUMENT = /-(SBJ|OBJ|OB1|OB2|IO|PRD|SB|OA|DA|OC|PD)(?![^-=])/;

/**
 * Finds the places, by parent, side and label, where most phrases are complements. A parse has no function tags, so the
 * place has to decide: then a tree has the same frames with its tags and without.
 */
export class ComplementVotes {
  private readonly votes = new Map<string, number>();

  add(phrases: readonly Phrase[]): void {
    const { votes } = this;
    for (const { label, children, head } of phrases) {
      if (children.length < 2 || children[head].label === label) continue;
      children.forEach((child, at) => {
        if (at === head || child.type !== 'phrase') return;
        const tagged = child.source!.label;
        const usual = BY_CATEGORY.get(categoryOf(label))?.includes(categoryOf(tagged));
        const vote = ARGUMENT.test(tagged) || (usual && !ADJUNCT.test(tagged)) ? 1 : -1;
        const place = placeOf(label, at < head ? LEFT : RIGHT, child.label);
        votes.set(place, (votes.get(place) ?? 0) + vote);
      });
    }
  }

  places(): string[] {
    return [...this.votes].filter(([, votes]) => votes > 0).map(([place]) => place);
  }
}
