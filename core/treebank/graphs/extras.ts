/**
 * What neither the export format nor TIGER-XML can say goes where other programs pass over it:
 * `coppice {…}`, in JSON, as a comment or as a processing instruction.
 */
export const EXTRAS_MARK = 'coppice';

export interface Extras {
  /** Of a sentence: its ID, where the format needed another. Null when it has none. */
  readonly id?: string | null;
  /** Of a sentence: the label of the virtual root. Null when the tree has no such wrapper. */
  readonly root?: string | null;
  readonly comments?: readonly string[];
  /** Of a terminal that is no tagged word. */
  readonly lacks?: 'tag' | 'word';
  readonly silent?: true;
  readonly notes?: Readonly<Record<string, string>>;
}

const isText = (value: unknown): boolean => typeof value === 'string';

const CHECKS: Readonly<Record<string, (value: unknown) => boolean>> = {
  id: (value) => value === null || isText(value),
  root: (value) => value === null || isText(value),
  comments: (value) => Array.isArray(value) && value.every(isText),
  lacks: (value) => value === 'tag' || value === 'word',
  silent: (value) => value === true,
  notes: (value) => typeof value === 'object' && value !== null && Object.values(value).every(isText),
};

/** '' when there is nothing to say. */
export function writeExtras(extras: Extras): string {
  const json = JSON.stringify(extras).replace(
    /[>\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return json === '{}' ? '' : `${EXTRAS_MARK} ${json}`;
}

/** Undefined for any other text, which is then an ordinary comment. */
export function readExtras(text: string | undefined): Extras | undefined {
  if (!text?.startsWith(`${EXTRAS_MARK} {`)) return undefined;
  try {
    const extras = JSON.parse(text.slice(EXTRAS_MARK.length)) as Extras;
    const valid = Object.entries(extras).every(
      ([key, value]) => Object.hasOwn(CHECKS, key) && CHECKS[key](value),
    );
    return valid ? extras : undefined;
  } catch {
    return undefined;
  }
}
