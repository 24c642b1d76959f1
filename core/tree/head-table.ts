import { InputError, type Place } from '../errors.ts';

const SEARCHES = ['left', 'right', 'leftmost', 'rightmost'] as const;

/**
 * `left` and `right` try each label in turn, scanning the children from that side.
 * `leftmost` and `rightmost` take the first child from that side that has any of the labels.
 */
export interface HeadRule {
  readonly search: (typeof SEARCHES)[number];
  readonly labels: readonly string[];
}

export interface HeadTable {
  /** A phrase's rules, in the order in which they are tried. Those of `ANY_PHRASE` serve phrases without their own. */
  readonly rules: ReadonlyMap<string, readonly HeadRule[]>;
  /** A head that follows one of these moves to the conjunct before it. */
  readonly conjunctions: readonly string[];
  /** Tags that cannot be that conjunct. */
  readonly punctuation: readonly string[];
  /** Function tags by which a treebank marks its heads, the strongest first. The rules choose among the marked. */
  readonly marks?: readonly string[];
  /** Labels that head a phrase only if it has nothing else. */
  readonly skipped?: readonly string[];
}

export const ANY_PHRASE = '*';

const LISTS = ['marks', 'skipped', 'conjunctions', 'punctuation'] as const;

function readSearch(phrase: string, word: string | undefined, place: Place): HeadRule['search'] {
  const search = SEARCHES.find((known) => known === word?.toLowerCase());
  if (search) return search;
  const found = word === undefined ? 'nothing' : `"${word}"`;
  throw new InputError(
    `expected left, right, leftmost or rightmost after ${phrase}, but found ${found}`,
    place,
  );
}

/** Reads lines of `PHRASE SEARCH LABEL…`. Only a whole line can be a comment, because `#` is also a Penn tag. */
export function readHeadTable(text: string, file?: string): HeadTable {
  const rules = new Map<string, HeadRule[]>();
  const lists: Partial<Record<(typeof LISTS)[number], string[]>> = {};
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const fields = [...line.matchAll(/\S+/g)];
    const [phrase, ...rest] = fields.map((field) => field[0]);
    if (fields.length === 0 || phrase.startsWith('#')) continue;
    const placeOf = (field: number): Place => ({
      file,
      line: index + 1,
      column: (fields.at(field)?.index ?? line.trimEnd().length) + 1,
    });
    if (phrase.startsWith('%')) {
      const list = LISTS.find((name) => phrase === `%${name}`);
      if (!list) {
        const message = `unknown setting ${phrase}: use %conjunctions or %punctuation, %marks or %skipped`;
        throw new InputError(message, placeOf(0));
      }
      lists[list] = [...(lists[list] ?? []), ...rest];
      continue;
    }
    const rule = { search: readSearch(phrase, rest[0], placeOf(1)), labels: rest.slice(1) };
    const earlier = rules.get(phrase) ?? [];
    if (earlier.at(-1)?.labels.length === 0) {
      const message = `this rule is never tried, because an earlier rule for ${phrase} has no labels and takes any child`;
      throw new InputError(message, placeOf(0));
    }
    earlier.push(rule);
    rules.set(phrase, earlier);
  }
  if (rules.size === 0 && !lists.marks?.length)
    throw new InputError('the head table has no rules: write one a line, as in "VP left VBD VP"', { file });
  return { rules, conjunctions: [], punctuation: [], ...lists };
}

export function writeHeadTable(table: HeadTable): string {
  const lines = [...table.rules].flatMap(([phrase, own]) =>
    own.map(({ search, labels }) => `${phrase.padEnd(7)} ${search.padEnd(10)} ${labels.join(' ')}`.trimEnd()),
  );
  const [marks, ...others] = LISTS.map((name) =>
    table[name]?.length ? [`%${name} ${table[name].join(' ')}`] : [],
  );
  return `${[...marks, ...lines, ...others.flat()].join('\n')}\n`;
}

const BEYOND_ASCII = /\P{ASCII}/u;
const composedTables = new WeakMap<HeadTable, HeadTable | null>();

function hasAccents(table: HeadTable): boolean {
  const any = (labels: readonly string[] = []): boolean => labels.some((label) => BEYOND_ASCII.test(label));
  return (
    LISTS.some((name) => any(table[name])) ||
    table.rules.entries().some(([phrase, own]) => any([phrase]) || own.some(({ labels }) => any(labels)))
  );
}

function composeLabels(table: HeadTable): HeadTable {
  const all = (labels: readonly string[]): string[] => labels.map((label) => label.normalize());
  const rules = new Map<string, HeadRule[]>();
  for (const [phrase, own] of table.rules)
    rules.set(
      phrase.normalize(),
      own.map((rule) => ({ ...rule, labels: all(rule.labels) })),
    );
  const lists = Object.fromEntries(LISTS.map((name) => [name, table[name] && all(table[name])]));
  return { ...table, ...lists, rules };
}

/** The table with its accents composed, or null if its labels have none. */
export function withComposedLabels(table: HeadTable): HeadTable | null {
  let composed = composedTables.get(table);
  if (composed === undefined)
    composedTables.set(table, (composed = hasAccents(table) ? composeLabels(table) : null));
  return composed;
}
