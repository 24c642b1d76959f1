import { classesOf } from '../pcfg/word-guesser.ts';
import { compose, knownForm } from '../text/accents.ts';
import type { Skeleton } from './skeleton.ts';
import { emissionOffsets, offsets, padded, stateOffsets } from './tensors.ts';

/** Words seen this often or less with a tag stand in for those never seen. */
const RARE = 10;
/** Observations' worth of belief that a word takes from its form, and a form from the wider one that holds it. */
const FROM_FORM = 1;
const FROM_WIDER = 10;
/** The share of a word's score that is the same for all states of its tag. */
const SHARED = 0.1;

/** A word's shape, then its shape with a longer and longer suffix. */
function formsOf(word: string): string[] {
  const classes = classesOf(word);
  return [classes[0], classes[2], ...classes.slice(4, 6)];
}

/**
 * The contexts in which a tag's states are counted. Each backs off to a wider one: an entry to its suffix, that to
 * its shape, that to the tag's rare words, and that to the tag.
 */
export class Forms {
  readonly skeleton: Skeleton;
  readonly tags: number[] = [];
  /** Comes before the form itself. -1 for the widest. */
  readonly wider: number[] = [];
  readonly ofEntry: Int32Array;
  private readonly numbers = new Map<string, number>();
  private entries?: Map<string, number>;

  constructor(skeleton: Skeleton) {
    this.skeleton = skeleton;
    this.ofEntry = skeleton.entryTags.map((tag, entry) => {
      const word = skeleton.entryWords[entry];
      if (skeleton.entryCounts[entry] > RARE) return -1;
      return formsOf(word).reduce((wider, name) => {
        let form = this.numbers.get(`${tag} ${name}`);
        if (form === undefined) {
          this.numbers.set(`${tag} ${name}`, (form = this.tags.push(tag) - 1));
          this.wider.push(wider);
        }
        return form;
      }, -1);
    });
  }

  /** The word's entry, or -1 and its narrowest known form. */
  find(tag: number, word: string): Found {
    const { entryTags, entryWords } = this.skeleton;
    const entries = (this.entries ??= new Map(
      entryWords.map((known, at) => [`${entryTags[at]} ${known}`, at]),
    ));
    for (const spelling of [word, word.toLowerCase()]) {
      const key = knownForm(`${tag} ${spelling}`, (form) => entries.has(form));
      if (key === undefined) continue;
      const entry = entries.get(key)!;
      return { tag, entry, form: this.ofEntry[entry] };
    }
    const forms = formsOf(compose(word)).map((name) => this.numbers.get(`${tag} ${name}`));
    return { tag, entry: -1, form: forms.findLast((form) => form !== undefined) ?? -1 };
  }
}

export interface Found {
  readonly tag: number;
  readonly entry: number;
  readonly form: number;
}

/** How much more or less likely a word is under each state of its tag than under the tag as a whole. */
export class Emissions {
  readonly entryAt: Int32Array;
  private readonly forms: Forms;
  private readonly states: Int32Array;
  private readonly counts: Float32Array;
  private readonly stateAt: Int32Array;
  private readonly formAt: Int32Array;
  /** Each state's share of its tag's words, and of each form's. */
  readonly ofTag: Float64Array;
  private readonly ofForm: Float64Array;
  /** For each state, the share of its rewritings that are words, over its share of its tag's words. */
  private readonly scale: Float64Array;

  constructor(forms: Forms, states: Int32Array, counts: Float32Array, totals: Float64Array) {
    const { entryTags } = forms.skeleton;
    [this.forms, this.states, this.counts] = [forms, states, counts];
    const entryAt = (this.entryAt = emissionOffsets(forms.skeleton, states));
    const stateAt = (this.stateAt = stateOffsets(states));
    const formAt = (this.formAt = offsets(forms.tags.length, (form) => states[forms.tags[form]]));
    const ofTag = (this.ofTag = new Float64Array(totals.length));
    const ofForm = (this.ofForm = new Float64Array(formAt[forms.tags.length]));
    for (let entry = 0; entry < entryTags.length; entry++) {
      const tag = entryTags[entry];
      const form = forms.ofEntry[entry];
      for (let state = 0; state < states[tag]; state++) {
        ofTag[stateAt[tag] + state] += counts[entryAt[entry] + state];
        if (form >= 0) ofForm[formAt[form] + state] += counts[entryAt[entry] + state];
      }
    }
    for (let form = forms.tags.length - 1; form >= 0; form--) {
      const wider = forms.wider[form];
      for (let at = 0; wider >= 0 && at < states[forms.tags[form]]; at++) {
        ofForm[formAt[wider] + at] += ofForm[formAt[form] + at];
      }
    }
    this.scale = new Float64Array(totals.length);
    states.forEach((size, tag) => {
      const [from, to] = [stateAt[tag], stateAt[tag] + size];
      const words = ofTag.subarray(from, to).reduce((a, b) => a + b);
      const all = totals.subarray(from, to).reduce((a, b) => a + b);
      for (let at = from; at < to && words > 0; at++) {
        this.scale[at] = all / (totals[at] + 1e-6);
        ofTag[at] /= words;
      }
    });
    forms.tags.forEach((tag, form) =>
      this.blend(ofForm, formAt[form], tag, forms.wider[form], FROM_WIDER, ofForm, formAt[form]),
    );
  }

  /** Turns counts into shares, with `weight` observations' worth of a form's shares, or of the tag's. */
  private blend(
    counts: Float32Array | Float64Array | null,
    from: number,
    tag: number,
    form: number,
    weight: number,
    out: Float32Array | Float64Array,
    to: number,
  ): void {
    const size = this.states[tag];
    const prior = form < 0 ? this.ofTag : this.ofForm;
    const priorAt = form < 0 ? this.stateAt[tag] : this.formAt[form];
    let total = weight;
    for (let state = 0; counts && state < size; state++) total += counts[from + state];
    for (let state = 0; state < size; state++) {
      out[to + state] = ((counts ? counts[from + state] : 0) + weight * prior[priorAt + state]) / total;
    }
  }

  /** Writes the factors that turn the word's probability under its tag into those under the tag's states. */
  write({ tag, entry, form }: Found, out: Float32Array, to: number): void {
    this.blend(
      entry < 0 ? null : this.counts,
      this.entryAt[Math.max(0, entry)],
      tag,
      form,
      FROM_FORM,
      out,
      to,
    );
    const size = this.states[tag];
    let sum = 0;
    for (let state = 0; state < size; state++)
      sum += out[to + state] *= this.scale[this.stateAt[tag] + state];
    for (let state = 0; state < size; state++) {
      out[to + state] = (1 - SHARED) * out[to + state] + (SHARED * sum) / size;
    }
  }

  /** The factors of every entry, laid out like their counts. */
  table(): Float32Array {
    const out = new Float32Array(this.counts.length);
    const { skeleton, ofEntry } = this.forms;
    skeleton.entryTags.forEach((tag, entry) =>
      this.write({ tag, entry, form: ofEntry[entry] }, out, this.entryAt[entry]),
    );
    return out;
  }

  width(tag: number): number {
    return padded(this.states[tag]);
  }
}
