import type { Written } from '../entry.ts';
import { escapeCharacter, escapeField, escapeValue, writeOptional } from './escapes.ts';
import { EXTRAS_MARK, writeExtras } from './extras.ts';
import { extrasOf, flatten, ROOT_ID } from './flatten.ts';
import type { GraphNode } from './graph.ts';
import { COLUMN_HEADINGS } from './read-export.ts';

/** A column must not read as a comment, a phrase's number or a keyword. */
function column(value: string): string {
  return escapeField(value).replace(/^(?:%(?=%)|#(?=\d{3}|[BE]O[ST]$|FORMAT$))/, escapeCharacter);
}

function isPlainComment(text: string): boolean {
  return text === escapeValue(text).trim() && !text.startsWith(EXTRAS_MARK) && !COLUMN_HEADINGS.test(text);
}

function withComment(columns: string, comment: string | undefined): string {
  return comment ? `${columns}\t%% ${comment}\n` : `${columns}\n`;
}

function row(node: GraphNode): string {
  const { id, word, category, edge = { label: '', mother: ROOT_ID }, secondary, notes } = node;
  const columns = [
    word === undefined ? `#${id}` : column(word),
    writeOptional(notes.lemma, column),
    column(category),
    writeOptional(notes.morph, column),
    ...[edge, ...secondary].flatMap(({ label, mother }) => [
      writeOptional(label || undefined, column),
      mother,
    ]),
  ];
  const extras = (...written: string[]): string =>
    writeExtras(extrasOf(node, (name) => written.includes(name)));
  const plain = notes.comment && isPlainComment(notes.comment) && !extras('lemma', 'morph', 'comment');
  return withComment(columns.join('\t'), plain ? notes.comment : extras('lemma', 'morph'));
}

function sentence({ tree, original, name, comments = [] }: Written, count: number, origin: number): string {
  const { terminals, phrases, root } = flatten(original ?? tree);
  const number = name !== undefined && /^\d+$/.test(name) ? name : String(count);
  const plain = comments.every(isPlainComment);
  const id = number === name ? undefined : (name ?? null);
  return [
    ...(plain ? comments.map((comment) => `%% ${comment}\n`) : []),
    withComment(
      `#BOS ${number} 0 0 ${origin}`,
      writeExtras({ id, root, comments: plain ? undefined : comments }),
    ),
    ...[...terminals, ...phrases].filter((node) => node.id !== ROOT_ID).map(row),
    `#EOS ${number}\n`,
  ].join('');
}

/** Version 4. The table of documents comes first, so nothing is given out until all sentences are seen. */
export function* writeExport(sentences: Iterable<Written>): Generator<string> {
  const origins = new Map<string | undefined, number>();
  const body: string[] = [];
  for (const written of sentences) {
    const origin = origins.get(written.document) ?? origins.size;
    origins.set(written.document, origin);
    body.push(sentence(written, body.length + 1, origin));
  }
  yield '#FORMAT 4\n#BOT ORIGIN\n';
  for (const [document, origin] of origins) yield `${origin}\t${writeOptional(document, column)}\n`;
  yield '#EOT ORIGIN\n#BOT EDITOR\n0\t--\n#EOT EDITOR\n%% word\tlemma\ttag\tmorph\tedge\tparent\tsecedge\n';
  yield* body;
}
