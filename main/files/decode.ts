import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { InputError, type Problem } from '../../core/errors.ts';

export interface Decoding {
  /** Overrides detection, though not a byte-order mark. */
  readonly encoding?: string;
  readonly warn?: (problem: Problem) => void;
}

/** Longest first, because UTF-32LE's mark starts with UTF-16LE's. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const PACKED = [
  ['1f8b', 'a gzip archive: unpack it first'],
  ['504b0304', 'a zip archive or an office document: unpack it, or save it as plain text'],
  ['fd377a58', 'an xz archive: unpack it first'],
  ['377abcaf', 'a 7z archive: unpack it first'],
  ['425a6839', 'a bzip2 archive: unpack it first'],
  ['25504446', 'a PDF document, not plain text'],
] as const;

/** Bytes looked at to recognize UTF-16 and binary files, and to guess a code page. */
const SAMPLE = 65_536;

/** Below this confidence, out of 100, chardet's choice among single-byte code pages is no better than chance. */
const CONFIDENT = 30;

/** Valid characters beyond ASCII for each invalid one. Legacy encodings give well under one by chance. */
const MOSTLY_VALID = 3;

function bySignature(bytes: Buffer, table: readonly (readonly [string, string])[]): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return table.find(([signature]) => start.startsWith(signature))?.[1];
}

/** The encoding that the first bytes show. Unmarked UTF-16 has zeros in every other byte of its ASCII. */
export function evidentEncoding(bytes: Buffer): string | undefined {
  const marked = bySignature(bytes, BYTE_ORDER_MARKS);
  if (marked) return marked;
  const length = Math.min(bytes.length, SAMPLE);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (Math.max(...zeros) < length / 16) return undefined;
  if (zeros[1] > 8 * zeros[0]) return 'utf-16le';
  return zeros[0] > 8 * zeros[1] ? 'utf-16be' : undefined;
}

/** Unmarked UTF-16 with little ASCII, as in Chinese prose: in just one byte order it is clean text with white space. */
function sparseUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  // Words in UTF-8 with a stray zero at the end of a line can pass for Chinese.
  if (isUtf8(bytes) && /[a-z]{2} [a-z]{2}/i.test(sample.toString('latin1'))) return undefined;
  const fitting = ['utf-16le', 'utf-16be'].filter((name) => {
    const text = iconv.decode(sample, name).replace(/\p{Cs}$/u, '');
    return /[\r\n ]/.test(text) && !/[^\P{Cc}\s]|[\p{Cs}\p{Cn}]/u.test(text);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function fits(bytes: Buffer, encoding: string): boolean {
  return iconv.encodingExists(encoding) && !/[\ufffd\x80-\x9f]/.test(iconv.decode(bytes, encoding));
}

/** What an XML declaration names, if the bytes bear it out: converting a file leaves its declaration as it was. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (name === undefined || /^(utf|ucs)/i.test(name)) return undefined;
  const meant = /^(iso-?8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
  return fits(bytes, meant) ? meant : undefined;
}

export function checkEncoding(encoding: string | undefined): void {
  if (encoding === undefined || iconv.encodingExists(encoding)) return;
  throw new InputError(`"${encoding as string}" is no known encoding (try utf-8, windows-1252 or gb18030)`);
}

/** Whether this is UTF-8, but for a few stray bytes. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  let balance = 0;
  for (const [character] of bytes.toString('utf8').matchAll(/\P{ASCII}/gu))
    balance += character === '\ufffd' ? -MOSTLY_VALID : 1;
  return balance >= 0;
}

/** Brackets and tags would drown the statistics, so chardet sees only the words of lines beyond ASCII. */
function guessEncoding(bytes: Buffer): string {
  const lines = bytes.toString('latin1').split(/[\r\n]/);
  const words = lines
    .filter((line) => /[\x80-\xff]/.test(line))
    .join(' ')
    .replace(/\([!-'*-~]* (?=.)|\)|<\/?[\w:]+|[\w:]+="[ !#-~]*"|[\w:]+=(?=")/g, '')
    .replace(/[ \t]+/g, ' ');
  const sample = Buffer.from(words.slice(0, SAMPLE), 'latin1');
  // GB18030 also spells Latin letters, in sequences that no text of a code page has throughout.
  const asChinese = iconv.decode(sample, 'gb18030').replace(/\ufffd$/, '');
  const isLatin = !/[^\p{ASCII}\p{sc=Latin}\p{P}\p{Z}\p{S}]/u.test(asChinese);
  if (isLatin && fits(bytes, 'gb18030')) return 'GB18030';
  const ranking = chardet.analyse(sample);
  // A few words are too little for statistics, but only Chinese and Korean keep to the rows of the commonest hanzi.
  const isCommonHanzi = !/[\x80-\xff]/.test(words.replace(/[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g, ''));
  if (isCommonHanzi && ranking[0]?.name !== 'EUC-KR' && fits(bytes, 'gb18030')) return 'GB18030';
  const guess = ranking.find(({ name, confidence }) => {
    if (name.startsWith('UTF')) return false;
    // Accents among ASCII letters stand alone; other scripts come in runs.
    return (confidence >= CONFIDENT || /[\x80-\xff]{4}/.test(words)) && fits(bytes, name);
  })?.name;
  return guess === undefined || guess === 'ISO-8859-1' ? 'windows-1252' : guess;
}

interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  readonly encoding: string;
  /** The encoding, when it had to be guessed. */
  readonly guess?: string;
}

/** The one place where bytes become text. */
export function decode(bytes: Buffer, file: string, { encoding, warn }: Decoding = {}): Decoded {
  checkEncoding(encoding);
  const packed = bySignature(bytes, PACKED);
  if (packed) throw new InputError(`this is ${packed}`, { file });

  const known =
    bySignature(bytes, BYTE_ORDER_MARKS) ?? encoding ?? evidentEncoding(bytes) ?? sparseUtf16(bytes);
  if (!known && bytes.subarray(0, SAMPLE).includes(0))
    throw new InputError('this is not a text file', { file });
  const isLegacy = !known && !isMostlyUtf8(bytes);
  const declared = isLegacy ? declaredEncoding(bytes) : undefined;
  const guess = isLegacy && !declared ? guessEncoding(bytes) : undefined;
  const used = known ?? declared ?? guess ?? 'utf-8';
  // Files joined by `cat` keep a mark at the start of each part.
  const text = iconv
    .decode(bytes, used)
    .replace(/\r+\n?/g, lineEnds)
    .replace(/^\ufeff/gm, '');

  if (guess) {
    warn?.({ file, message: `not UTF-8, so read as ${guess}; name the encoding if letters look wrong` });
  } else if (text.includes('\ufffd') && !(isUtf8(bytes) && /^utf-?8$/i.test(used))) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    warn?.({ file, line, message: `some bytes are not valid ${used}, and were read as \ufffd` });
  }
  return { text, encoding: used, guess };
}

/** CR CR LF, which a second conversion to Windows leaves, is one line end. */
function lineEnds(ends: string): string {
  return ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length);
}
