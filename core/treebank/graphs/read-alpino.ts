/** Alpino XML, the format of the Alpino Treebank, Lassy and the converted CGN. */
import { InputError, type Problem } from '../../errors.ts';
import { EMPTY_TAG } from '../../tree/tree.ts';
import type { Entry } from '../entry.ts';
import { assemble } from './assemble.ts';
import { BLANK } from './escapes.ts';
import type { GraphNode } from './graph.ts';
import { childrenNamed, isXmlWith, piecesOf, tryPiece, type XmlElement } from './xml.ts';

const SENTENCE = 'alpino_ds';

export function isAlpino(text: string): boolean {
  return isXmlWith(text, SENTENCE);
}

function given(value: string | undefined): string | undefined {
  return value === BLANK || value === '' ? undefined : value;
}

/** The CGN tag if there is one, and else Alpino's own. */
function categoryOf({ attributes: { word, cat, pt, postag, pos } }: XmlElement): string {
  const tag = given(pt) ?? given(postag)?.split('(')[0].toLowerCase() ?? given(pos);
  return (word === undefined ? (given(cat) ?? tag) : (tag ?? given(cat))) ?? BLANK;
}

function isEmpty(element: XmlElement): boolean {
  return element.attributes.word === undefined && childrenNamed([element], 'node').length === 0;
}

function spanOf({ attributes: { word, begin = '', end }, line }: XmlElement): [number, number] {
  if (!/^\d+$/.test(begin)) throw new InputError(`the word "${word}" has no number in "begin"`, { line });
  return [Number(begin), Math.max(Number(begin) + 1, Number(end) || 0)];
}

/** Older files leave punctuation out of the tree. It is found in the sentence's text, if that agrees with the tree. */
function leftOut(words: readonly XmlElement[], text: string): [number, GraphNode][] {
  const tokens = text.split(/[ \t\r\n]+/).filter((token) => token !== '');
  const covered = tokens.map(() => false);
  for (const word of words) {
    const [begin, end] = spanOf(word);
    if (end > tokens.length || (end === begin + 1 && tokens[begin] !== word.attributes.word)) return [];
    covered.fill(true, begin, end);
  }
  return tokens.flatMap((word, place): [number, GraphNode][] => {
    const category = /[\p{L}\p{N}]/u.test(word) ? BLANK : 'punct';
    return covered[place]
      ? []
      : [[place, { id: `token ${place}`, category, word, secondary: [], notes: {} }]];
  });
}

/** A co-indexed empty node becomes a trace, as in the Penn Treebank: `(np-su-1 …)` and `(np-su (-NONE- *-1))`. */
function nodesOf(sentence: XmlElement): GraphNode[] {
  const elements = childrenNamed([sentence], 'node').map((element): [XmlElement, string?] => [element]);
  for (const [id, [mother]] of elements.entries()) {
    for (const element of childrenNamed([mother], 'node')) elements.push([element, String(id)]);
  }
  const full = elements.map(([element]) => element).filter((element) => !isEmpty(element));
  const antecedents = new Map(full.map((element) => [element.attributes.index, element]));
  const words = full.filter(({ attributes }) => attributes.word !== undefined);
  const placed = leftOut(words, childrenNamed([sentence], 'sentence').at(0)?.text ?? '');
  const others: GraphNode[] = [];
  elements.forEach(([element, mother], number) => {
    const { attributes, line } = element;
    const { word, rel, index, lemma, root, postag } = attributes;
    const isTrace = index !== undefined && isEmpty(element);
    const meant = isTrace ? antecedents.get(index) : element;
    if (!meant) throw new InputError(`an empty node has the index ${index}, which no other has`, { line });
    const label = [given(rel), isTrace ? undefined : index].filter((part) => part !== undefined).join('-');
    const id = String(number);
    const edge = mother === undefined ? undefined : { label, mother };
    const notes = word === undefined ? {} : { lemma: lemma ?? root, morph: given(postag) };
    const node = { id, category: categoryOf(meant), word, edge, secondary: [], notes, line };
    if (word === undefined) others.push(node);
    else placed.push([spanOf(element)[0], node]);
    if (!isTrace) return;
    const trace = { id: `trace ${id}`, category: EMPTY_TAG, word: `*-${index}`, floats: true };
    others.push({ ...node, ...trace, edge: { label: '', mother: id } });
  });
  placed.sort(([a], [b]) => a - b);
  const twice = placed.find(([place], index) => index > 0 && place === placed[index - 1][0]);
  if (twice) throw new InputError(`two words begin at ${twice[0]}`, { line: twice[1].line });
  return [...placed.map(([, node]) => node), ...others];
}

export function* readAlpino(text: string, file: string): Generator<Entry | Problem> {
  for (const piece of piecesOf(text, SENTENCE)) {
    const { line } = piece;
    if (piece.name !== SENTENCE) {
      yield { file, line, message: `the sentence that ends here is skipped: it has no <${SENTENCE}> tag` };
      continue;
    }
    const parsed = tryPiece(piece);
    const known = parsed instanceof InputError ? [] : [parsed];
    const name = childrenNamed(known, 'sentence').at(0)?.attributes.sentid ?? known.at(0)?.attributes.id;
    const comments = [
      ...childrenNamed(childrenNamed(known, 'comments'), 'comment').map((comment) => comment.text),
      ...childrenNamed(childrenNamed(known, 'metadata'), 'meta').map(
        ({ attributes }) => `${attributes.name} = ${attributes.value}`,
      ),
    ].map((comment) => comment.replace(/\s+/g, ' ').trim());
    yield assemble({ file, line, name, comments: comments.filter((comment) => comment !== '') }, () => {
      if (parsed instanceof InputError) throw parsed;
      return nodesOf(parsed);
    });
  }
}
