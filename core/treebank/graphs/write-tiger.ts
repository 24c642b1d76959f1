import type { Written } from '../entry.ts';
import { escapeValue, writeOptional } from './escapes.ts';
import { type Extras, writeExtras } from './extras.ts';
import { extrasOf, flatten, ROOT_ID } from './flatten.ts';
import { type GraphNode, VIRTUAL_ROOT } from './graph.ts';

const XML_NAME = /^(?!xml)[a-z_][\w.-]*$/i;
const OWN_FEATURES = new Set(['id', 'word', 'pos', 'cat']);
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(value: string): string {
  return escapeValue(value).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function isFeature(name: string): boolean {
  return XML_NAME.test(name) && !OWN_FEATURES.has(name);
}

function instruction(extras: Extras): string[] {
  const text = writeExtras(extras);
  return text ? [`<?${text}?>`] : [];
}

function element(name: string, attributes: string, content: readonly string[]): string {
  const inside = content.map((line) => `    ${line}\n`).join('');
  return inside ? `  <${name} ${attributes}>\n${inside}  </${name}>\n` : `  <${name} ${attributes}/>\n`;
}

function sentence({ tree, original, name, comments }: Written, id: string): string {
  const { terminals, phrases, root } = flatten(original ?? tree);
  const nodes = [...terminals, ...phrases];
  const daughters = Map.groupBy(nodes, ({ edge }) => edge?.mother);
  const reference = (node: string): string => `${id}_${node === ROOT_ID ? VIRTUAL_ROOT : node}`;
  const edgeTag = (tag: string, label: string | undefined, node: string): string =>
    `<${tag} label="${writeOptional(label || undefined, escapeXml)}" idref="${reference(node)}"/>`;

  function write(node: GraphNode): string {
    const { word, category, secondary } = node;
    const own =
      word === undefined
        ? `cat="${escapeXml(category)}"`
        : `word="${escapeXml(word)}" pos="${escapeXml(category)}"`;
    // Programs expect every word to have the same features.
    const expected = word === undefined ? [] : ['lemma', 'morph'];
    const given = Object.keys(node.notes).filter((note) => isFeature(note) && node.notes[note] !== undefined);
    const features = [...new Set([...expected, ...given])].map(
      (feature) => ` ${feature}="${writeOptional(node.notes[feature], escapeXml)}"`,
    );
    return element(word === undefined ? 'nt' : 't', `id="${reference(node.id)}" ${own}${features.join('')}`, [
      ...instruction(extrasOf(node, isFeature)),
      ...(daughters.get(node.id) ?? []).map((daughter) => edgeTag('edge', daughter.edge?.label, daughter.id)),
      ...secondary.map(({ label, mother }) => edgeTag('secedge', label, mother)),
    ]);
  }
  const extras = {
    id: id === name ? undefined : (name ?? null),
    root,
    comments: comments?.length ? comments : undefined,
  };
  return [
    `<s id="${id}">${instruction(extras).join('')}\n<graph root="${reference(nodes[nodes.length - 1].id)}">\n`,
    `<terminals>\n${terminals.map(write).join('')}</terminals>\n`,
    `<nonterminals>\n${phrases.map(write).join('')}</nonterminals>\n</graph>\n</s>\n`,
  ].join('');
}

/** Gives out XML IDs: a sentence's own if it can be one, and if neither it nor its nodes' are then taken. */
function identifiers(): (name: string | undefined) => string {
  const sentences = new Set<string>();
  const stems = new Set<string>();
  const stemOf = (id: string): string => /^(.*)_(?:\d+|VROOT)$/.exec(id)?.[1] ?? '';
  const isFree = (id: string): boolean =>
    XML_NAME.test(id) &&
    id !== 'corpus' &&
    !sentences.has(id) &&
    !stems.has(id) &&
    !sentences.has(stemOf(id));
  let count = 0;
  return (name = '') => {
    let id = /^\d+$/.test(name) ? `s${name}` : name;
    while (!isFree(id)) id = `s${++count}`;
    sentences.add(id);
    stems.add(stemOf(id));
    return id;
  };
}

export function* writeTiger(sentences: Iterable<Written>): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<corpus id="corpus">\n<body>\n';
  const identify = identifiers();
  let document: string | undefined;
  for (const written of sentences) {
    if (written.document !== document) {
      if (document !== undefined) yield '</subcorpus>\n';
      document = written.document;
      if (document !== undefined) yield `<subcorpus name="${escapeXml(document)}">\n`;
    }
    yield sentence(written, identify(written.name));
  }
  if (document !== undefined) yield '</subcorpus>\n';
  yield '</body>\n</corpus>\n';
}
