// Typed grammars for tests and benchmarks: from a folder, from texts, and the answers that come with the shared ones.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sameMrs } from '../../core/mrs/compare.ts';
import { readMrs } from '../../core/mrs/read.ts';
import { TypedGrammar } from '../../core/typed/grammar.ts';
import { TypedParser } from '../../core/typed/typed-parser.ts';

export const ENGLISH = join(import.meta.dirname, '..', '..', 'corpora', 'grammars', 'english-tdl');

export const filesIn = (folder) => ({
  names: readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/')),
  read: (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined),
});

export const filesOf = (texts) => ({ names: Object.keys(texts), read: (name) => texts[name] });

export const textsIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

export const parserOf = (files) => new TypedParser(new TypedGrammar(files));

export const parse = (parser, sentence, best = 100) =>
  parser.parse({ tokens: parser.tokenize(sentence) }, { best });

export const itemsIn = (folder) =>
  readFileSync(join(folder, 'answers.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const parseItem = (parser, { sentence, tokens }, best) =>
  parser.parse({ tokens: tokens?.split(' ') ?? parser.tokenize(sentence) }, { best });

/** Whether an item gets its number of readings and, where they are known, the same multiset of MRSs. */
export function isRight(parser, item) {
  const { count, parses } = parseItem(parser, item, item.mrs ? item.readings : 0);
  if (count !== String(item.readings)) return false;
  const unmatched = item.mrs ? parses.map(({ mrs }) => readMrs(mrs)) : [];
  return (item.mrs ?? []).map(readMrs).every((gold) => {
    const at = unmatched.findIndex((found) => sameMrs(found, gold));
    return at >= 0 && unmatched.splice(at, 1).length === 1;
  });
}
