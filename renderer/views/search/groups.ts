/** How the view offers groupings, and keeps them in its address. */
import * as v from 'valibot';
import type { Group, Property } from '../../../main/api/search.ts';
import type { Column } from '../../table/column.ts';
import { decimal, NO_VALUE } from '../../wording.ts';

const DOCUMENT = 'document';
const TITLES: Record<Property, string> = {
  label: 'Label',
  category: 'Category',
  word: 'Words',
  head: 'Head',
};
const ROW = v.pipe(v.string(), v.parseJson(), v.tuple([v.nullable(v.string()), v.nullable(v.string())]));

export interface GroupChoice {
  /** Such as `verb.head`, or '' for none. */
  readonly key: string;
  readonly byDocument: boolean;
}

export function choiceOf(group = ''): GroupChoice {
  const keys = group.split(',');
  return { key: keys.find((key) => key !== DOCUMENT) ?? '', byDocument: keys.includes(DOCUMENT) };
}

export function groupOf({ key, byDocument }: GroupChoice): string | undefined {
  return [key, byDocument ? DOCUMENT : ''].filter(Boolean).join(',') || undefined;
}

/** The keys that a pattern with these named nodes can be grouped by. */
export function keysFor(names: readonly string[]): string[] {
  return ['', ...names.map((name) => `${name}.`)].flatMap((node) =>
    Object.keys(TITLES).map((each) => node + each),
  );
}

/** As much of a grouping as applies to a pattern with these named nodes. */
export function fittingGroup(group: string | undefined, names: readonly string[]): string | undefined {
  const { key, byDocument } = choiceOf(group);
  return groupOf({ key: keysFor(names).includes(key) ? key : '', byDocument });
}

/** `Head of verb` for `verb.head`. */
export function titleOf(key: string): string {
  const [property, ...name] = key.split('.').reverse();
  const title = TITLES[property as Property];
  return name.length > 0 ? `${title} of ${name.reverse().join('.')}` : title;
}

export function rowText({ value, document }: Omit<Group, 'group'>): string {
  return JSON.stringify([value, document]);
}

export function rowOf(group: string | undefined, text: string | undefined): Group | undefined {
  const row = v.safeParse(ROW, text);
  return group !== undefined && row.success
    ? { group, value: row.output[0], document: row.output[1] }
    : undefined;
}

export function describeRow({ value, document }: Group): string {
  return (
    [value && `“${value}”`, document].filter((part) => part !== null).join(' in ') || 'the node is absent'
  );
}

export function groupColumns({ key, byDocument }: GroupChoice): Column<'groups'>[] {
  const columns: (Column<'groups'> | false)[] = [
    key !== '' && {
      key: 'value',
      title: titleOf(key),
      width: 90,
      grow: 1,
      look: /(label|category)$/.test(key) ? 'symbols' : 'words',
      text: ({ value }) => value ?? NO_VALUE,
    },
    byDocument && {
      key: 'document',
      title: 'Document',
      width: 90,
      grow: 1,
      look: 'quiet',
      text: ({ document }) => document ?? NO_VALUE,
    },
    { key: 'count', title: 'Count', width: 68, look: 'number', text: ({ count }) => decimal(count) },
    {
      key: 'share',
      title: 'Share',
      width: 60,
      look: 'number',
      text: ({ share }) => `${decimal(100 * share, 1)}%`,
    },
    {
      key: 'perMillion',
      title: 'Per million',
      hint: `Matches in a million tokens of the ${byDocument ? 'document' : 'corpus'}`,
      width: 84,
      look: 'number',
      text: ({ perMillion }) => decimal(perMillion),
    },
  ];
  return columns.filter((column) => column !== false);
}
