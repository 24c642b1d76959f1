import { InputError } from '../../core/errors.ts';
import { PROPERTIES, type Property } from '../api/search.ts';

export interface GroupKey {
  /** As written: `head`, or `verb.head`. */
  readonly title: string;
  /** The place of its node among the pattern's names, or -1 for the match. */
  readonly named: number;
  readonly property: Property;
}

export interface Grouping {
  readonly keys: readonly GroupKey[];
  readonly byDocument: boolean;
}

function readKey(title: string, names: readonly string[]): GroupKey {
  const dot = title.lastIndexOf('.');
  const property = PROPERTIES.find((each) => each === title.slice(dot + 1));
  if (!property) {
    throw new InputError(
      `cannot group by "${title}": give ${PROPERTIES.join(', ')} or document, or for a named node such as NAME.head`,
    );
  }
  if (dot < 0) return { title, named: -1, property };
  const name = title.slice(0, dot);
  if (names.includes(name)) return { title, named: names.indexOf(name), property };
  const advice = names.length > 0 ? `it names ${names.join(', ')}` : `name one as in NP=${name}`;
  throw new InputError(`cannot group by "${title}": the pattern names no node "${name}" (${advice})`);
}

/** Reads keys such as `verb.head,label,document`. */
export function readGrouping(text: string, names: readonly string[]): Grouping {
  const titles = new Set(text.split(',').map((title) => title.trim()));
  const byDocument = titles.delete('document');
  return { keys: Array.from(titles, (title) => readKey(title, names)), byDocument };
}
