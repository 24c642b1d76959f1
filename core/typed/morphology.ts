import type { Affix, LetterSet } from '../tdl/syntax.ts';

/** A letter, or the name of a set of letters. */
type Part = string | { readonly set: string };

interface Pattern {
  readonly from: readonly Part[];
  readonly to: readonly Part[];
}

/** Lookup and affixes ignore case. */
export function folded(word: string): string {
  return word.normalize('NFC').toLowerCase();
}

function partsOf(text: string): Part[] {
  const pieces = text === '*' ? [] : (folded(text).match(/[\\!?][^]|[^]/gu) ?? []);
  return pieces.map((piece) => (/^[!?]./u.test(piece) ? { set: piece } : piece.replace(/^\\(?=.)/u, '')));
}

/** For each form on the way from a stem to a token: the affix rules that lead on from it, and to which forms. */
export type Spellings<R> = Map<string, Map<R, Set<string>>>;

const MOST_FORMS = 5000;

/** Undoes the spelling changes of affix rules, of type `R`. */
export class Morphology<R> {
  private readonly letters: Map<string, string[]>;
  private readonly rules: { rule: R; side: Affix['side']; patterns: Pattern[] }[] = [];
  /** By the inflected form. */
  private readonly irregular = new Map<string, [R, stem: string][]>();
  private readonly irregularStems = new Map<R, Set<string>>();
  private readonly mostAffixes: number;

  constructor(letterSets: readonly LetterSet[], mostAffixes: number) {
    this.letters = new Map(letterSets.map(({ name, letters }) => [folded(name), [...folded(letters)]]));
    this.mostAffixes = mostAffixes;
  }

  /** Gives the names of the sets that the rule uses and the grammar lacks. */
  addRule(rule: R, { side, patterns }: Affix): string[] {
    // A wild card that was never declared is a question mark and a letter.
    const read = (text: string): Part[] =>
      partsOf(text).flatMap((part): Part[] =>
        typeof part !== 'string' && part.set[0] === '?' && !this.letters.has(part.set)
          ? [...part.set]
          : [part],
      );
    const parts = patterns.map(([from, to]) => ({ from: read(from), to: read(to) }));
    this.rules.push({ rule, side, patterns: parts });
    const sets = parts.flatMap(({ from, to }) => [...from, ...to]).filter((part) => typeof part !== 'string');
    return [...new Set(sets.map(({ set }) => set))].filter((set) => !this.letters.has(set));
  }

  /** An irregular form takes the place of the regular one. */
  addIrregular(form: string, rule: R, stem: string): void {
    this.irregular.set(folded(form), [...(this.irregular.get(folded(form)) ?? []), [rule, folded(stem)]]);
    this.irregularStems.set(rule, (this.irregularStems.get(rule) ?? new Set<string>()).add(folded(stem)));
  }

  /** The forms that become this one by one pattern. */
  private undo(form: readonly string[], side: Affix['side'], { from, to }: Pattern): string[] {
    const start = side === 'prefix' ? 0 : form.length - to.length;
    if (to.length > form.length) return [];
    let bound: Record<string, string> | undefined;
    for (let at = to.length - 1; at >= 0; at--) {
      const part = to[at];
      const letter = form[start + at];
      if (typeof part === 'string' ? part !== letter : !this.letters.get(part.set)?.includes(letter))
        return [];
      if (typeof part !== 'string' && part.set[0] === '!' && ((bound ??= {})[part.set] ??= letter) !== letter)
        return [];
    }
    let ways = [{ text: '', bound: bound ?? {} }];
    for (const part of from) {
      ways = ways.slice(0, MOST_FORMS).flatMap((way) => {
        const known = typeof part === 'string' ? part : way.bound[part.set];
        if (known || typeof part === 'string') return { ...way, text: way.text + known };
        return (this.letters.get(part.set) ?? []).map((letter) => ({
          text: way.text + letter,
          bound: part.set[0] === '!' ? { ...way.bound, [part.set]: letter } : way.bound,
        }));
      });
    }
    const [before, after] = [form.slice(0, start).join(''), form.slice(start + to.length).join('')];
    return ways.map(({ text }) => before + text + after).filter((stem) => stem !== '');
  }

  /** Every form that affixes can turn into the token, the token included. */
  spellings(token: string): Spellings<R> {
    const found: Spellings<R> = new Map([[token, new Map<R, Set<string>>()]]);
    const depths = new Map([[token, 0]]);
    for (const [form, depth] of depths) {
      if (depth >= this.mostAffixes || depths.size > MOST_FORMS) break;
      const add = (rule: R, stem: string): void => {
        if (!depths.has(stem)) depths.set(stem, depth + 1);
        const next = found.get(stem) ?? new Map<R, Set<string>>();
        found.set(stem, next.set(rule, (next.get(rule) ?? new Set<string>()).add(form)));
      };
      for (const [rule, stem] of this.irregular.get(form) ?? []) add(rule, stem);
      const letters = [...form];
      for (const { rule, side, patterns } of this.rules) {
        for (const pattern of patterns) {
          for (const stem of this.undo(letters, side, pattern))
            if (!this.irregularStems.get(rule)?.has(stem)) add(rule, stem);
        }
      }
    }
    return found;
  }
}
