import type { Span } from '../tree/tree.ts';
import type { Decision, Discriminant } from './discriminant.ts';

export interface Alternative {
  /** A tag, label or rule. Null for "anything else", and in an attachment. */
  readonly name: string | null;
  /** In an attachment: the position of the word attached to, from 0. */
  readonly site?: number;
  readonly share: number;
  /** Those that choose it. */
  readonly decisions: readonly Decision[];
}

/** An open question about some words. */
export interface Ambiguity extends Span {
  readonly kind: 'attachment' | 'tag' | 'label' | 'bracket' | 'rule';
  /** In an attachment: the position of the phrase's head word. */
  readonly head?: number;
  /** The entropy of its answer. */
  readonly bits: number;
  /** Likeliest first, and "anything else" last. */
  readonly alternatives: readonly Alternative[];
}

export const VERBS: Record<Ambiguity['kind'], string> = {
  attachment: 'attaches',
  tag: 'is tagged',
  label: 'is labelled',
  bracket: 'is bracketed',
  rule: 'is built',
};

const LEADS = { attachment: 'to', tag: 'as', label: 'as', bracket: 'as', rule: 'by' };
const MOST_WORDS = 8;

/** The words, with an ellipsis for the middle of a long stretch. */
export function wordsOver(tokens: readonly string[], { start, end }: Span): string {
  const words = tokens.slice(start, end);
  return (words.length > MOST_WORDS ? [...words.slice(0, 4), '…', ...words.slice(-3)] : words).join(' ');
}

/** As in "to", "saw". A word that two sites share gets its position. */
export function alternativeWords(
  tokens: readonly string[],
  { kind, alternatives }: Ambiguity,
  { name, site }: Alternative,
): [lead: string, value: string] {
  if (site === undefined)
    return name === null ? [kind === 'bracket' ? 'not' : 'otherwise', ''] : [LEADS[kind], name];
  const isShared = alternatives.some((each) => each.site !== site && tokens[each.site!] === tokens[site]);
  return [LEADS[kind], isShared ? `${tokens[site]} (word ${site + 1})` : tokens[site]];
}

/** In whole percents, of which none is 0 or 100. */
export function roundedShare(share: number): string {
  return share < 0.005 ? '<1%' : share >= 0.995 ? '>99%' : `${Math.round(share * 100)}%`;
}

/** As in "*with a telescope* attaches to *saw*, 71%, or to *man*, 29%". */
export function ambiguityText(tokens: readonly string[], ambiguity: Ambiguity): string {
  const answers = ambiguity.alternatives.map((each) => {
    const [lead, value] = alternativeWords(tokens, ambiguity, each);
    return `${`${lead} ${each.site === undefined ? value : `*${value}*`}`.trim()}, ${roundedShare(each.share)}`;
  });
  return `*${wordsOver(tokens, ambiguity)}* ${VERBS[ambiguity.kind]} ${answers.join(', or ')}`;
}

const RULE_MARK = 'rule:';

/** As the command line takes it: `NP 3-7` is over the third to the seventh word. A rule has an arrow, or `rule:`. */
export function discriminantText({ kind, name, start, end }: Discriminant): string {
  const mark = kind === 'rule' && !name.includes('→') ? RULE_MARK : '';
  return `${mark}${name} ${end - start === 1 ? end : `${start + 1}-${end}`}`.trim();
}

/** The reverse, which also takes `->` for the arrow. Words alone are a bracket. Null if the text is none. */
export function readDiscriminant(text: string): Discriminant | null {
  const match = /^(?:(.*\S)\s+)?(\d+)(?:[-–](\d+))?$/.exec(text.trim().replace(' -> ', ' → '));
  if (!match) return null;
  const [, name = '', first, last = first] = match;
  const span = { start: Number(first) - 1, end: Number(last) };
  if (span.start < 0 || span.start >= span.end) return null;
  if (name.startsWith(RULE_MARK)) return { kind: 'rule', name: name.slice(RULE_MARK.length), ...span };
  return { kind: name === '' ? 'bracket' : name.includes('→') ? 'rule' : 'constituent', name, ...span };
}
