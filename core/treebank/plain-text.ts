/** Text without trees, to be parsed. Each sentence is a flat tree of its words. */
import { segment } from '../text/segments.ts';
import { splitTokens, tokenize } from '../text/tokenize.ts';
import type { Entry } from './entry.ts';
import { SAMPLE_SIZE } from './guess-dialect.ts';
import { numberedLines } from './lines.ts';

/** `lines` and `tokens` have a sentence a line, `paragraphs` several, and `wrapped` lines end anywhere. */
type Layout = 'tokens' | 'lines' | 'paragraphs' | 'wrapped';

const STOP =
  /(?<![.!?…])[.!?…؟।]+["'”’»«)\]]*\s+(?=["'“‘„«»([¿¡]*[\p{Lu}\p{Lo}\d])|[。！？]+[」』”’）]*(?![」』と])/gu;
const ENDS_SENTENCE = /[.!?…؟।。！？]["'”’»«)\]」』）\s]*$/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，]/u;

/** Words are kept as they are typed, since no grammar is chosen yet. */
const knowsNothing = (): boolean => false;

/** Whether a text has words, and is not markup, data or a table of tokens. */
export function isPlainText(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const controls = sample.match(/(?![\t-\r])\p{Cc}/gu)?.length ?? 0;
  if (!/\p{L}/u.test(sample) || controls > 1 + sample.length / 100) return false;
  if (/^\s*(?:<[?!a-z][^<>]*>|[[{]\s*["{]\S*"\s*:|%PDF|\{\\rtf)/i.test(sample)) return false;
  const lines = sample.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  return lines.filter((line) => line.trim().split('\t').length > 3).length * 2 <= lines.length;
}

/** Whether the full stop at `at` belongs to an abbreviation, an initial or the number of a list item. */
function isInnerStop(text: string, at: number, end: number, start: number): boolean {
  if (text[at] !== '.' || /\S/.test(text[at + 1])) return false;
  const before = text.slice(Math.max(start, at - 24), at);
  if (/^\s*\d+$/.test(before)) return true;
  const word = before.split(/\s/).at(-1) ?? '';
  const segments = segment(`${word}. ${text[end]}x`, knowsNothing);
  return !segments.some((found) => found.text === '.');
}

/** Where each sentence of a paragraph starts. */
function sentenceStarts(paragraph: string): number[] {
  const starts = [0];
  for (const { index, 0: stop } of paragraph.matchAll(STOP)) {
    const end = index + stop.length;
    if (end < paragraph.length && !isInnerStop(paragraph, index, end, starts[starts.length - 1]))
      starts.push(end);
  }
  return starts;
}

function layoutOf(text: string): Layout {
  const all = text
    .slice(0, SAMPLE_SIZE)
    .normalize()
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const lines = all.filter((line) => line !== '');
  const ended = lines.filter((line) => ENDS_SENTENCE.test(line.slice(-8)));
  const several = lines.filter((line) => sentenceStarts(line).length > 1).length;
  const spaced = lines.filter(
    (line) => /\s[.!?。](?:\s+\S{1,5})?$/.test(line.slice(-12)) && !/\p{L}[,.]$|\p{L}, /u.test(line),
  );
  if (
    spaced.length * 2 > lines.length &&
    spaced.some((line) => /\s[.。]/.test(line)) &&
    several * 2 <= lines.length
  )
    return 'tokens';
  const followed = all.filter((line, at) => line !== '' && all[at + 1]);
  const broken = followed.filter(
    (line) => !ENDS_SENTENCE.test(line.slice(-8)) && line.length >= (UNSPACED.test(line) ? 15 : 30),
  );
  const runsOn = all.some((line, at) => at > 0 && all[at - 1] !== '' && /^\p{Ll}/u.test(line));
  const isPunctuated = (ended.length + several) * 8 >= lines.length;
  if (isPunctuated && broken.length * 2 >= Math.max(1, followed.length) && (runsOn || several > 0))
    return 'wrapped';
  return several * 4 >= lines.length ? 'paragraphs' : 'lines';
}

interface Passage {
  readonly line: number;
  readonly text: string;
}

/** Runs of lines up to a blank one. Their line ends are kept, so that a sentence's line can be counted. */
function* paragraphsOf(text: string, isWrapped: boolean): Generator<Passage> {
  let lines: string[] = [];
  for (const [line, content] of numberedLines(`${text}\n\n`)) {
    const isBlank = content.trim() === '';
    if (lines.length > 0 && (isBlank || !isWrapped)) {
      yield { line: line - lines.length, text: lines.join('\n') };
      lines = [];
    }
    if (!isBlank) lines.push(content.trim());
  }
}

function* sentencesOf({ line, text }: Passage): Generator<Passage> {
  const starts = sentenceStarts(text);
  for (const [index, start] of starts.entries()) {
    const sentence = text.slice(start, starts[index + 1]);
    const joined = sentence.replace(/\n/g, (_, at: number) =>
      UNSPACED.test(sentence.charAt(at - 1)) ? '' : ' ',
    );
    yield { line: line + (sentence.startsWith('\n') ? 1 : 0), text: joined };
    line += sentence.split('\n').length - 1;
  }
}

export function* readPlainText(text: string, file: string): Generator<Entry> {
  const layout = layoutOf(text);
  for (const paragraph of paragraphsOf(text, layout === 'wrapped')) {
    const isSentence = layout === 'tokens' || layout === 'lines';
    for (const { line, text: sentence } of isSentence ? [paragraph] : sentencesOf(paragraph)) {
      const children = layout === 'tokens' ? splitTokens(sentence) : tokenize(sentence, knowsNothing);
      if (children.length > 0) yield { tree: { label: '', children }, file, line };
    }
  }
}
