/** Node descriptions: what their text means, how a label is written as one, and which symbols meet them. */
import { type Complain, translateRegex } from './java-regex.ts';
import type { Block } from './layout.ts';
import type { Description, Subject } from './syntax.ts';

const MOST_PREFIXES = 8;

export function labelsSubject(text: string): Subject {
  return { kind: 'labels', texts: text.split('|').filter((label) => label !== '') };
}

export function regexSubject(source: string, complain: Complain): Subject {
  return { kind: 'regex', ...translateRegex(source, complain) };
}

/** Tregex takes a few short expressions for plain text: `^.$` is a full stop, and `^NN|JJ` anchors both labels. */
export function shortcutSubject(source: string): Subject | undefined {
  if (source === '.*' || source === '^.*$') return { kind: 'any' };
  const exact = /^\^(?:(.)|\[(.)\]|([-a-zA-Z']+))\$$/u.exec(source);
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

function labelTest(subject: Subject): ((label: string) => boolean) | undefined {
  if (subject.kind === 'regex') return (label) => subject.regex.test(label);
  if (subject.kind === 'prefixes') return (label) => subject.texts.some((text) => label.startsWith(text));
  if (subject.kind !== 'labels') return undefined;
  const [only] = subject.texts;
  return subject.texts.length === 1 ? (label) => label === only : (label) => subject.texts.includes(label);
}

/** By symbol: 0 where the label alone rules a node out, otherwise 1. */
export function symbolsMeeting({ subject, negated, basic }: Description, { strings }: Block): Uint8Array {
  const meets = new Uint8Array(strings.length);
  const test = labelTest(subject);
  if (!test) return meets.fill(subject.kind === 'any' && negated ? 0 : 1);
  for (let symbol = 0; symbol < strings.length; symbol++) {
    if (test(basic ? basicCategory(strings[symbol]) : strings[symbol]) !== negated) meets[symbol] = 1;
  }
  return meets;
}
