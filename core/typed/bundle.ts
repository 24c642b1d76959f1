/** A typed grammar's files as one text, which is what the workspace stores and threads are sent. */
import { InputError } from '../errors.ts';
import type { GrammarFiles } from '../tdl/sources.ts';

export interface Bundle {
  /** The configuration or the TDL file to start from, unless it is the usual one. */
  readonly entry?: string;
  /** Whether files outside the grammar's folder were allowed. */
  readonly outside: boolean;
  readonly texts: ReadonlyMap<string, string>;
  /** Files that exist and were not read, each with the reason. */
  readonly unread: ReadonlyMap<string, string>;
}

const FIRST_LINE = ';;; Coppice typed grammar';
const MARK = ';;;==== ';
const QUOTED = String.raw`"(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*"`;
const HEADER = new RegExp(
  `\\n${MARK}(file|unread|entry|outside)(?: (${QUOTED}))?(?: (${QUOTED}))?(?=\\n|$)`,
  'u',
);

export function isOutside(name: string): boolean {
  return /^(\.\.(\/|$)|([a-z]:)?[/\\])/i.test(name);
}

export function refusalOf(name: string): string {
  return `${name} is outside the grammar's folder: to allow that, give --allow-outside, or tick "Allow files outside the folder" when importing`;
}

export function isBundle(text: string): boolean {
  return text.startsWith(FIRST_LINE);
}

/** Headers are comments in TDL. A line of a file that looks like one gets another semicolon. */
export function bundleText({ entry, outside, texts, unread }: Bundle): string {
  const header = (kind: string, ...values: string[]): string =>
    MARK + [kind, ...values.map((value) => JSON.stringify(value))].join(' ');
  return [
    FIRST_LINE,
    ...(entry === undefined ? [] : [header('entry', entry)]),
    ...(outside ? [header('outside')] : []),
    ...[...unread].map(([name, reason]) => header('unread', name, reason)),
    ...[...texts].flatMap(([name, text]) => [header('file', name), text.replace(/^;{3,}==== /gm, ';$&')]),
  ].join('\n');
}

/** Any other text is a grammar of one file. */
export function readBundle(text: string): Bundle {
  const [texts, unread] = [new Map<string, string>(), new Map<string, string>()];
  if (!isBundle(text))
    return { entry: 'grammar.tdl', outside: false, texts: texts.set('grammar.tdl', text), unread };
  let entry: string | undefined;
  let outside = false;
  const parts = text.replaceAll('\r\n', '\n').split(HEADER);
  for (let at = 1; at < parts.length; at += 4) {
    const [kind, quotedName = '""', quotedReason = '""', body] = parts.slice(at, at + 4);
    const name = JSON.parse(quotedName) as string;
    if (kind === 'file') texts.set(name, body.slice(1).replace(/^;(;{3,}==== )/gm, '$1'));
    else if (kind === 'unread') unread.set(name, JSON.parse(quotedReason) as string);
    else if (kind === 'entry') entry = name;
    else outside = true;
  }
  return { entry, outside, texts, unread };
}

export function filesOf({ entry, outside, texts, unread }: Bundle): GrammarFiles {
  return {
    entry,
    names: [...texts.keys(), ...unread.keys()],
    read(name) {
      if (texts.has(name)) return texts.get(name);
      if (unread.has(name)) throw new InputError(unread.get(name)!);
      if (isOutside(name) && !outside) throw new InputError(refusalOf(name));
      return undefined;
    },
  };
}
