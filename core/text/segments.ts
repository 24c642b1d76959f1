import { knownSpelling, type Knows } from './spelling.ts';
import { matchAt } from './sticky.ts';

/** A `word` may be split further, a `whole` may not, and the other two are quotes. */
export interface Segment {
  readonly kind: 'word' | 'whole' | 'opening' | 'closing';
  readonly text: string;
}

const LETTER = String.raw`[\p{L}\p{N}\p{M}_\u200c\u200d]`;

function sticky(...alternatives: string[]): RegExp {
  return new RegExp(alternatives.join('|'), 'uy');
}

/** What is never split: addresses, tags, emoticons, and Penn's names for brackets. */
const WHOLE = sticky(
  String.raw`(?:(?:https?|ftp|file)://|www\.|doi:)(?:[^\s<>"“”()\[\]]|\([^\s()]*\))*(?:[\p{L}\p{N}/=#_~-]|\([^\s()]*\))`,
  String.raw`[\p{L}\p{N}][\p{L}\p{N}._%+-]{0,63}@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+`,
  String.raw`(?<!${LETTER})[@#]\p{L}${LETTER}*`,
  String.raw`(?<!\S)[:;]-?[()DP](?![^\s.,!?])`,
  String.raw`-[LR][RSC]B-`,
  String.raw`(?:US|AU|NZ|HK|[ACRS])\$`,
  String.raw`(?:C\+\+|[CF]#|°[CF])(?!${LETTER})`,
  String.raw`(?<!\S)[-−+]?\.\d+(?!${LETTER})`,
  String.raw`(?<![^\s(=])[-−]\d+(?:[.,]\d+)*(?!${LETTER})`,
);

/** Letters and digits, with the marks that can stand inside a word or a number. */
const WORD = sticky(
  String.raw`${LETTER}+(?:(?:[-\u2010\u2011/'’·]|(?<=\p{Lu})&(?=\p{Lu})|(?<=\d)[:,](?=\d)|\.(?!\p{Lu}\p{Ll}{2})|(?<=\p{L})\.(?=['’]s|-\p{L}))${LETTER}+)*`,
);

/** An apostrophe that starts a word, and so is no quote. */
const ELISION = new RegExp(
  String.raw`['’](?:\d0s|\d\d(?![\d'’])|n['’]|(?:s|m|d|re|ve|ll|em|til|tis|twas|cause)(?!['’]))(?!${LETTER})`,
  'iuy',
);
const QUOTE = sticky('``', "''", '["\'`“”‘’„‚«»‹›]');
const MARK = new RegExp(String.raw`\. \. \.|\.{2,}|-{2,}|[?!]+|\*+|\p{RGI_Emoji}|\S\p{M}*`, 'vy');

/** Scripts that are written without spaces between words. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Abbreviations that are not also words. */
const ABBREVIATIONS: ReadonlySet<string> = new Set(
  `mr mrs ms messrs dr prof rev sr jr st mt ft gen gov sen lt col sgt capt inc corp co ltd bros dept univ ave blvd rd etc vs
  cf al assoc assn approx ca viz ibid jan feb apr jun jul aug sep sept oct nov dec calif fla ph.d`.split(
    /\s+/,
  ),
);
const BEFORE_NUMBERS = /^(?:nos?|figs?|vols?|pp?|ch|sec|art|eq|mar|c)$/i;
const INITIALS = /^(?:\p{L}\.)+\p{L}$/u;
const SENTENCE_END = /[\s"'”’»)\]}]*$/y;

/** Whether the full stop at `stop` belongs to the word before it. */
function isAbbreviation(word: string, text: string, stop: number, knows: Knows): boolean {
  if (text[stop] !== '.' || text.startsWith('...', stop)) return false;
  if (INITIALS.test(word)) return true;
  if (ABBREVIATIONS.has(word.toLowerCase()))
    return knows(`${word}.`) || !(endsSentence(text, stop) && knows(word));
  if (endsSentence(text, stop)) return false;
  const after = text.slice(stop + 1, stop + 4);
  if (BEFORE_NUMBERS.test(word) && /^\s*\d/.test(after)) return true;
  if (/^\p{Lu}$/u.test(word)) return word !== 'I' || knows('I.');
  return (
    /^\p{L}/u.test(word) &&
    (/^[,;:]/.test(after) || (knows(`${word}.`) && !(knows(word) && /^\s*\p{Lu}/u.test(after))))
  );
}

function endsSentence(text: string, stop: number): boolean {
  return matchAt(SENTENCE_END, text, stop + 1) !== undefined;
}

/** Known forms such as `goin'` and `Ca2+`, and words that break off, as in `th- the`. */
function keepsNextMark(word: string, text: string, end: number, knows: Knows): boolean {
  const mark = text.charAt(end);
  if (!/['’+-]/.test(mark) || text[end + 1] === mark) return false;
  if (knownSpelling(word + mark, knows) !== undefined) return !(/['’]/.test(mark) && word.endsWith('s'));
  return mark === '-' && /^\p{L}+$/u.test(word) && (word.length === 1 || !knows(word));
}

function wordSegments(word: string, text: string, end: number, knows: Knows): Segment[] {
  if (keepsNextMark(word, text, end, knows)) return [{ kind: 'whole', text: word + text[end] }];
  if (!UNSPACED.test(word) || knows(word)) return [{ kind: 'word', text: word }];
  const words = new Intl.Segmenter('und', { granularity: 'word' }).segment(word);
  return Array.from(words, ({ segment }) => ({ kind: 'whole', text: segment }));
}

/** A straight quote opens after a space, a bracket, a dash or an opening quote, if something follows it closely. */
function quoteSide(
  quote: string,
  text: string,
  at: number,
  earlier: Segment[],
  isOpen: boolean,
): 'opening' | 'closing' {
  if (/^[`„‚]/.test(quote)) return 'opening';
  const before = text[at - 1] ?? ' ';
  const spaceBefore = /[\s([{—–:=/-]/.test(before) || earlier.at(-1)?.kind === 'opening';
  const spaceAfter = /[\s.,;:!?)\]}]/.test(text[at + quote.length] ?? ' ');
  if (spaceBefore !== spaceAfter) return spaceBefore ? 'opening' : 'closing';
  if (/[“‘«‹]/.test(quote)) return 'opening';
  return quote === '"' && !isOpen && at + 1 < text.length ? 'opening' : 'closing';
}

/** Cuts text into words, punctuation and quotes. Nothing but white space is lost. Abbreviations are English by default. */
export function segment(
  text: string,
  knows: Knows,
  keepsStop = (word: string, stop: number): boolean => isAbbreviation(word, text, stop, knows),
): Segment[] {
  const segments: Segment[] = [];
  let inQuotation = false;
  for (let at = 0; at < text.length;) {
    if (/[\s\p{Cc}]/u.test(text[at])) {
      at++;
      continue;
    }
    const whole = matchAt(WHOLE, text, at) ?? matchAt(ELISION, text, at);
    const word = matchAt(WORD, text, at);
    const quote = matchAt(QUOTE, text, at);
    let found: Segment[];
    if (whole) {
      found = [{ kind: /^['’]t/i.test(whole) ? 'word' : 'whole', text: whole }];
    } else if (word && keepsStop(word, at + word.length)) {
      found = [{ kind: 'whole', text: `${word}.` }];
    } else if (word) {
      found = wordSegments(word, text, at + word.length, knows);
    } else if (quote) {
      const kind = quoteSide(quote, text, at, segments, inQuotation);
      if (quote === '"') inQuotation = kind === 'opening';
      found = [{ kind, text: quote }];
    } else {
      found = [{ kind: 'whole', text: matchAt(MARK, text, at) ?? text[at] }];
    }
    for (const part of found) {
      at += part.text.length;
      segments.push(part.text === '. . .' ? { kind: 'whole', text: '...' } : part);
    }
    // One full stop ends both an abbreviation and the sentence; treebanks write it twice.
    if (word && !whole && text[at - 1] === '.' && endsSentence(text, at - 1) && knows('.')) {
      segments.push({ kind: 'whole', text: '.' });
    }
  }
  return segments;
}
