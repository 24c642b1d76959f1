/** The `item` table of an [incr tsdb()] profile, as a list of test sentences. */
import { InputError } from '../errors.ts';

/** Where a record has `i-input` and `i-wf`. */
export interface ItemFields {
  readonly input: number;
  readonly wellFormed: number;
}

export interface TestLine {
  readonly sentence: string;
  readonly starred: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { s: '@', n: ' ', '\\': '\\' };

/** From a profile's `relations`, in which each table's name is followed by its fields, a line each. */
export function itemFieldsIn(relations: string, file: string): ItemFields {
  const table = /^item:[^\n]*\n((?:(?:[ \t]+\S|#)[^\n]*(?:\n|$))*)/m.exec(relations)?.[1] ?? '';
  const names = Array.from(table.matchAll(/^[ \t]+([^\s#]+)/gm), (match) => match[1]);
  if (names.includes('i-input'))
    return { input: names.indexOf('i-input'), wellFormed: names.indexOf('i-wf') };
  throw new InputError('this has no table "item" with a field i-input', { file });
}

/** Without `relations`: today's 15 fields, or the 12 of older profiles. Undefined for a line that is no record. */
export function usualItemFields(line: string): ItemFields | undefined {
  if (!/^\d+(@[^@]*){11,}$/.test(line)) return undefined;
  return { input: 6, wellFormed: line.split('@').length >= 15 ? 10 : 7 };
}

/** A record as a line of a plain list. One that is to be ignored becomes a comment. */
export function listLineOf(record: string, { input, wellFormed }: ItemFields): string | undefined {
  const fields = record.split('@');
  if (fields.length <= Math.max(input, wellFormed)) return undefined;
  const sentence = fields[input].replace(/\\([sn\\])/g, (_, mark: string) => ESCAPES[mark]).trim();
  if (fields[wellFormed] === '2') return `# ${sentence}`;
  if (fields[wellFormed] === '0') return `*${sentence.replace(/^\*\s*/, '')}`;
  return sentence.replace(/^[*∗＊#;]/, '\\$&');
}

/**
 * A line of a list, or a record. `*` marks a sentence that should have no parse, `#` starts a comment, as does `;`
 * for a typed grammar, and a backslash before one of these makes it the start of the sentence.
 */
export function testLineOf(written: string, typed: boolean): TestLine | undefined {
  const fields = usualItemFields(written);
  const line = (fields ? listLineOf(written, fields)! : written).trim();
  if (line.startsWith('#') || (typed && line.startsWith(';'))) return undefined;
  const starred = /^[*∗＊]/.test(line);
  const sentence = starred ? line.slice(1).trim() : line.replace(/^\\(?=[*∗＊#;])/, '');
  return sentence === '' ? undefined : { sentence, starred };
}
