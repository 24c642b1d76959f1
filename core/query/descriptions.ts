/**
 * Node descriptions: what their text means, how a label is written as one, and which symbols meet them.
 * Descriptions and labels are compared with their accents composed (Unicode's NFC).
 */
import { compose } from '../text/accents.ts';
import { type Complain, translateRegex } from './java-regex.ts';
import type { Block } from './layout.ts';
import type { Description, Subject } from './syntax.ts';

const MOST_PREFIXES = 8;
const NAMES_CODE_POINTS = /\\[ux]|\\p(?:\{(?:Is|gc=)?)?M/;

export function labelsSubject(text: string): Subject {
  return {
    kind: 'labels',
    texts: text
      .normalize()
      .split('|')
      .filter((label) => label !== ''),
  };
}

export function regexSubject(source: string, complain: Complain): Subject {
  const asTyped = (offset: number): number => {
    let typed = offset;
    while (typed < source.length && source.slice(0, typed + 1).normalize().length <= offset) typed++;
    return typed;
  };
  const translated = translateRegex(source.normalize(), (offset, why) => complain(asTyped(offset), why));
  return { kind: 'regex', ...translated, spelled: NAMES_CODE_POINTS.test(source) };
}

/** Tregex takes a few short expressions for plain text: `^.$` is a full stop, and `^NN|JJ` anchors both labels. */
export function shortcutSubject(source: string): Subject | undefined {
  if (source === '.*' || source === '^.*$') return { kind: 'any' };
  const exact = /^\^(?:(.)|\[(.)\]|([-a-zA-Z']+))\$$/u.exec(source.normalize());
  if (exact) return { kind: 'labels', texts: [exact.slice(1).join('')] };
  const texts = /^\^[-a-zA-Z]+(?:\|[-a-zA-Z]+)*$/.test(source) ? source.slice(1).split('|') : [];
  return texts.length > 0 && texts.length <= MOST_PREFIXES ? { kind: 'prefixes', texts } : undefined;
}

/** The description of just this label or word. */
export function describeLabel(label: string): string {
  if (/^(?:[\p{L}*]|-\p{L})[\p{L}\p{M}\p{N}_*'+-]*$/u.test(label)) return label;
  const escaped = label
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/\s/g, (space) => `\\x{${space.charCodeAt(0).toString(16)}}`);
  return `/^${escaped}$/`;
}

const ANNOTATION_MARKS = new Uint8Array(128);
for (const mark of '-=|#^~_[') ANNOTATION_MARKS[mark.charCodeAt(0)] = 1;

/** What `@` compares: the label up to its first annotation. A pair of marks around it, as in `-NONE-`, stays. */
export function basicCategory(label: string): string {
  let opening = label.charCodeAt(0);
  for (let at = 1; at < label.length; at++) {
    const code = label.charCodeAt(at);
    if (code >= ANNOTATION_MARKS.length || !ANNOTATION_MARKS[code]) continue;
    if (code !== opening || at === 1) return label.slice(0, at);
    opening = -1;
  }
  return label;
}

/** By symbol. */
interface Spellings {
  readonly composed: readonly string[];
  /** The first code units. Scanning these is far quicker than visiting each string. */
  readonly initials: Uint16Array;
}

const spellingsByBlock = new WeakMap<Block, Spellings>();

export function spellingsOf(block: Block): Spellings {
  let spellings = spellingsByBlock.get(block);
  if (!spellings) {
    const { strings } = block;
    const composed = strings.every((text) => compose(text) === text) ? strings : strings.map(compose);
    spellings = { composed, initials: new Uint16Array(composed.map((text) => text.charCodeAt(0))) };
    spellingsByBlock.set(block, spellings);
  }
  return spellings;
}

/** By symbol: 0 where the label alone rules a node out, otherwise 1. */
export function symbolsMeeting({ subject, negated, basic }: Description, block: Block): Uint8Array {
  const { strings } = block;
  const { composed, initials } = spellingsOf(block);
  const meets = new Uint8Array(strings.length);
  if (subject.kind === 'root' || 'name' in subject) return meets.fill(1);
  const [hit, miss] = negated ? [0, 1] : [1, 0];
  const labelOf = (symbol: number, texts = composed): string =>
    basic ? basicCategory(texts[symbol]) : texts[symbol];
  meets.fill(subject.kind === 'any' ? hit : miss);
  if (subject.kind === 'regex') {
    for (const texts of subject.spelled && composed !== strings ? [composed, strings] : [composed]) {
      for (let symbol = 0; symbol < texts.length; symbol++)
        if (subject.regex.test(labelOf(symbol, texts))) meets[symbol] = hit;
    }
  } else if ('texts' in subject) {
    for (const text of subject.texts) {
      const initial = text.charCodeAt(0);
      for (let at = initials.indexOf(initial); at >= 0; at = initials.indexOf(initial, at + 1)) {
        if (subject.kind === 'labels' ? labelOf(at) === text : labelOf(at).startsWith(text)) meets[at] = hit;
      }
    }
  }
  return meets;
}
