import { SaxesParser } from 'saxes';
import { InputError } from '../../errors.ts';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  readonly line: number;
  text: string;
  /** Its last processing instruction. */
  instruction?: string;
}

/** A whole sentence, or a tag between sentences, whose name starts with a slash if it is an end tag. */
export interface Piece {
  readonly name: string;
  readonly xml: string;
  readonly line: number;
}

/** Whether the text is XML, and has all of the elements. */
export function isXmlWith(text: string, ...names: string[]): boolean {
  return /^\s*</.test(text) && names.every((name) => new RegExp(`<${name}[\\s>]`).test(text));
}

/**
 * Cuts a file into its `sentence` elements and the `others` tags between them. Each piece is parsed alone,
 * so that a fault in one spoils no other. A sentence without its end tag stops where the next starts.
 */
export function* piecesOf(text: string, sentence: string, others: readonly string[] = []): Generator<Piece> {
  const names = [sentence, ...others].join('|');
  const inert = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^>\r\n]*`;
  const marks = new RegExp(
    String.raw`${inert}|<(/?(?:${names}))(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>?`,
    'g',
  );
  const breaks = text.matchAll(/\r\n?|\n/g);
  let nextBreak = breaks.next().value;
  let line = 1;
  function piece(name: string, start: number, end: number): Piece {
    for (; nextBreak && nextBreak.index < start; nextBreak = breaks.next().value) line++;
    return { name, xml: text.slice(start, end), line };
  }
  let open: number | undefined;
  for (const { 0: tag, 1: name, index } of text.matchAll(marks)) {
    if (!name) continue;
    const end = index + tag.length;
    const closes = open !== undefined && name === `/${sentence}`;
    if (open !== undefined) yield piece(sentence, open, closes ? end : index);
    open = name === sentence ? index : undefined;
    if (!closes && open === undefined) yield piece(name, index, end);
  }
  if (open !== undefined) yield piece(sentence, open, text.length);
}

/** Throws an `InputError` if the piece is not well formed. No DTD is read, so no entity is declared or fetched. */
function parsePiece({ xml, line }: Omit<Piece, 'name'>): XmlElement {
  const parser = new SaxesParser();
  const here = (): number => line + parser.line - 1;
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], line, text: '' }];
  const inner = (): XmlElement => open[open.length - 1];
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], line: here(), text: '' };
    inner().children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => (inner().text += text));
  parser.on('cdata', (text) => (inner().text += text));
  parser.on('processinginstruction', ({ target, body }) => (inner().instruction = `${target} ${body}`));
  parser.on('error', ({ message }) => {
    // The parser reads on from a bare ampersand to the next semicolon, and fails far from the cause.
    const bare = xml.slice(0, parser.position).search(/&(?!#?\w+;)/);
    const curly = /[“”„‘’]/.test(xml.charAt(parser.position - 1)) ? ': XML needs straight quotes' : '';
    const cause = bare < 0 ? message.replace(/^\d+:\d+: |\.$/g, '') + curly : 'write & as &amp;';
    const at = bare < 0 ? here() : line + xml.slice(0, bare).split(/\r\n?|\n/).length - 1;
    throw new InputError(`its XML is not well formed (${cause})`, { line: at });
  });
  parser.write(xml).close();
  return open[0].children[0];
}

/** The element, or the error that `parsePiece` throws. */
export function tryPiece(piece: Omit<Piece, 'name'>): XmlElement | InputError {
  try {
    return parsePiece(piece);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function childrenNamed(elements: readonly XmlElement[], name: string): XmlElement[] {
  return elements.flatMap(({ children }) => children.filter((child) => child.name === name));
}
