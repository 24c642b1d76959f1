/** Dependencies by the head rules, in the columns of https://universaldependencies.org/format.html. */
import type { HeadTable } from '../tree/head-table.ts';
import { governors, lexicalize } from '../tree/heads.ts';
import type { RichTree } from '../tree/original.ts';
import { isTag, tokensOf } from '../tree/tree.ts';
import type { Written } from './entry.ts';
import { type Notes, tokenParents } from './token-notes.ts';

const NONE = '_';

/** The values of NEGRA and TIGER morphology that have one meaning. */
const GERMAN_FEATURES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Case: 'Nom Gen Dat Acc Akk:Acc',
    Degree: 'Pos Comp:Cmp Sup',
    Gender: 'Masc Fem Neut',
    Mood: 'Ind Subj:Sub Konj:Sub Imp',
    Number: 'Sg:Sing Pl:Plur',
    Person: '1 2 3',
    Tense: 'Pres Past',
  }).flatMap(([feature, values]) =>
    values.split(' ').map((pair): [string, string] => {
      const [source, value = source] = pair.split(':');
      return [source.toLowerCase(), `${feature}=${value}`];
    }),
  ),
);
const FEATURE_NOTES = ['case', 'degree', 'gender', 'mood', 'number', 'person', 'tense'];

function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function featureOf(part: string): string | undefined {
  const pair = /^([a-z][a-z\d]*)=([a-z\d]+(?:,[a-z\d]+)*)$/i.exec(part);
  if (!pair) return GERMAN_FEATURES.get(part.toLowerCase());
  const known = GERMAN_FEATURES.get(pair[2].toLowerCase());
  if (known?.startsWith(`${capitalized(pair[1])}=`)) return known;
  return `${capitalized(pair[1])}=${pair[2].split(',').map(capitalized).sort().join(',')}`;
}

/** `Name=Value` pairs, each name once, in alphabetical order whatever their case. */
function featuresOf(notes: Notes = {}): string {
  const parts = [...(notes.morph?.split(/[.|]/) ?? []), ...FEATURE_NOTES.flatMap((key) => notes[key] ?? [])];
  const features = new Map(
    parts.flatMap((part) => featureOf(part) ?? []).map((pair) => [pair.split('=')[0].toLowerCase(), pair]),
  );
  return [...features]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, pair]) => pair)
    .join('|');
}

/** No cell is empty, or holds a tab or a line end. */
function cell(text: string | undefined): string {
  return (
    text
      ?.replace(/[\t-\r \u0085\u2028\u2029]+/g, ' ')
      .trim()
      .normalize() || NONE
  );
}

function unspaced(text: string | undefined): string {
  return cell(text).replace(/\s/g, '_');
}

function tagOf(parent: RichTree): string | undefined {
  const { label, notes } = parent;
  if (!isTag(parent)) return undefined;
  return notes?.edge && label.endsWith(`-${notes.edge}`) ? label.slice(0, -notes.edge.length - 1) : label;
}

function tokenLines(sentence: Written, forms: readonly string[], table: HeadTable): string[] {
  const heads = governors(lexicalize(sentence.tree, table));
  return tokenParents(sentence).map((parent, token) => {
    const { notes } = parent;
    const features = featuresOf(notes);
    const morph = notes?.morph && notes.morph !== features && notes.morph !== '--' ? notes.morph : undefined;
    return [
      token + 1,
      forms[token],
      cell(notes?.lemma),
      NONE,
      unspaced(tagOf(parent)),
      cell(features),
      heads[token],
      heads[token] === 0 ? 'root' : 'dep',
      NONE,
      unspaced(morph && `Morph=${morph.replaceAll('|', ',').replaceAll('=', ':')}`),
    ].join('\t');
  });
}

/** A sentence without an ID gets its number, and a repeated ID gets a suffix, because `sent_id` must be unique. */
export function* writeConllu(sentences: Iterable<Written>, table: HeadTable): Generator<string> {
  const used = new Set<string>();
  let document: string | undefined;
  for (const sentence of sentences) {
    const forms = tokensOf(sentence.tree).map(({ word }) => cell(word));
    if (forms.length === 0) continue;
    const number = used.size + 1;
    let id = unspaced(sentence.name ?? String(number));
    while (used.has(id)) id += `-${number}`;
    used.add(id);
    const lines: string[] = [];
    if (sentence.document !== document)
      lines.push(sentence.document ? `# newdoc id = ${unspaced(sentence.document)}` : '# newdoc');
    document = sentence.document;
    for (const comment of sentence.comments ?? []) {
      if (!/^(?:text|sent_id|newdoc)\b[^=]*=/.test(comment)) lines.push(`# ${cell(comment)}`);
    }
    lines.push(`# sent_id = ${id}`, `# text = ${forms.join(' ')}`);
    yield `${lines.concat(tokenLines(sentence, forms, table)).join('\n')}\n\n`;
  }
}
