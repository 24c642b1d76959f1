/** TIGER-XML (König, Lezius and Voormann 2003, TIGERSearch manual, chapter V). */
import { InputError, type Problem } from '../../errors.ts';
import type { Entry } from '../entry.ts';
import { assemble } from './assemble.ts';
import { BLANK, readOptional, unescapeValue } from './escapes.ts';
import { readExtras } from './extras.ts';
import type { Edge, GraphNode } from './graph.ts';
import { childrenNamed, isXmlWith, type Piece, piecesOf, tryPiece, type XmlElement } from './xml.ts';

/** Each corpus names its own features. These are the usual names, best first. */
const WORD_FEATURES = ['word', 'form', 'orth', 'token'];
const CATEGORY_FEATURES = { t: ['pos', 'postag', 'tag', 'cat'], nt: ['cat', 'label'] };

export function isTiger(text: string): boolean {
  return isXmlWith(text, 'graph', 'terminals');
}

function required({ name, attributes, line }: XmlElement, attribute: string): string {
  const value = attributes[attribute] ?? attributes[`xml:${attribute}`];
  if (value === undefined) throw new InputError(`this <${name}> has no "${attribute}"`, { line });
  return value;
}

function edgeTo(mother: string, { attributes }: XmlElement): Edge {
  return { label: readOptional(attributes.label) ?? '', mother };
}

/** Of two edges to one node, the later becomes a secondary edge. */
function nodeOf(element: XmlElement, edges: readonly Edge[]): GraphNode {
  const { name, attributes, line } = element;
  const among = (features: string[]): string | undefined => features.find((each) => each in attributes);
  const word = name === 't' ? (among(WORD_FEATURES) ?? 'word') : undefined;
  const category = among(CATEGORY_FEATURES[name === 't' ? 't' : 'nt']);
  const features = Object.entries(attributes)
    .filter(([feature]) => ![word, category, 'id', 'xml:id'].includes(feature))
    .map(([feature, value]) => [feature, readOptional(value)] as const);
  const secondary = childrenNamed([element], 'secedge').map((each) => edgeTo(required(each, 'idref'), each));
  const extras = readExtras(element.instruction);
  return {
    id: required(element, 'id'),
    word: word && unescapeValue(required(element, word)),
    category: unescapeValue((category && attributes[category]) || BLANK),
    edge: edges.at(0),
    secondary: [...edges.slice(1), ...secondary],
    notes: { ...Object.fromEntries(features), ...extras?.notes },
    lacks: extras?.lacks,
    silent: extras?.silent,
    line,
  };
}

function nodesOf(sentence: XmlElement): GraphNode[] {
  const graphs = childrenNamed([sentence], 'graph');
  const elements = [
    ...childrenNamed(childrenNamed(graphs, 'terminals'), 't'),
    ...childrenNamed(childrenNamed(graphs, 'nonterminals'), 'nt'),
  ];
  const edges = new Map(elements.map((element) => [required(element, 'id'), [] as Edge[]]));
  for (const mother of elements) {
    for (const edge of childrenNamed([mother], 'edge')) {
      const id = required(edge, 'idref');
      const above = edges.get(id);
      if (!above) throw new InputError(`an edge leads to ${id}, which is not there`, { line: edge.line });
      above.push(edgeTo(required(mother, 'id'), edge));
    }
  }
  return elements.map((element) => nodeOf(element, edges.get(required(element, 'id')) ?? []));
}

function startTag({ xml, line }: Piece): XmlElement | InputError {
  return tryPiece({ xml: xml.slice(0, xml.search(/\/?>\s*(?:<|$)/)) + '/>', line });
}

function sentenceOf(piece: Piece, file: string, document: string | undefined): Entry | Problem {
  const parsed = tryPiece(piece);
  const start = parsed instanceof InputError ? startTag(piece) : parsed;
  const known = start instanceof InputError ? undefined : start;
  const name = known?.attributes.id ?? known?.attributes['xml:id'];
  return assemble({ file, line: piece.line, name, document, extras: readExtras(known?.instruction) }, () => {
    if (parsed instanceof InputError) throw parsed;
    return nodesOf(parsed);
  });
}

export function* readTiger(text: string, file: string): Generator<Entry | Problem> {
  const subcorpora: (string | undefined)[] = [];
  let last: Piece | undefined;
  let unclosed = false;
  for (const piece of piecesOf(text, 's', ['subcorpus', 'corpus'])) {
    const { name, xml, line } = (last = piece);
    if (name === 's') {
      const names = subcorpora.filter((each) => each !== undefined);
      yield sentenceOf(piece, file, names.length > 0 ? names.join('/') : undefined);
    } else if (name === '/s') {
      yield { file, line, message: 'the sentence that ends here is skipped: it has no <s> tag' };
    } else if (name === 'subcorpus') {
      const tag = startTag(piece);
      if (tag instanceof InputError)
        yield {
          ...tag.problem,
          file,
          message: `this subcorpus is left without a name: ${tag.problem.message}`,
        };
      const { name: title, external } = tag instanceof InputError ? {} : tag.attributes;
      if (external)
        yield { file, line, message: `this subcorpus is in another file; import ${external} too` };
      if (!xml.endsWith('/>')) subcorpora.push(title ? unescapeValue(title) : undefined);
    } else if (name === '/subcorpus') {
      subcorpora.pop();
    } else {
      unclosed = name === 'corpus';
    }
  }
  // A sentence that was cut off has been reported already.
  if (unclosed && last?.xml.endsWith('</s>')) {
    yield {
      file,
      line: last.line,
      message: 'the file ends after this sentence without </corpus>, so it may be cut short',
    };
  }
}
