/**
 * A treebank grammar as a file: JSON Lines, so that any label or word is safe and any tool can read it.
 * The header comes first, then a line a category, then a line a rule.
 */
import * as v from 'valibot';
import { InputError, type Place } from '../errors.ts';
import { ruleKey } from '../grammar/rule.ts';
import { type Category, type CountedRule, MODELS, type TreebankGrammar } from './treebank-grammar.ts';

const FORMAT = 'coppice-grammar';
const VERSION = 1;

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Header = v.object({
  start: v.string(),
  training: v.object({
    model: v.picklist(MODELS),
    keep: v.object({ functionTags: v.boolean(), indices: v.boolean(), emptyElements: v.boolean() }),
    vertical: v.pipe(whole, v.minValue(1)),
    horizontal: whole,
  }),
  rules: whole,
});
const CategoryLine = v.object({ category: v.string(), label: v.nullable(v.string()) });
const RuleLine = v.object({
  lhs: v.string(),
  rhs: v.pipe(v.array(v.string()), v.minLength(1)),
  lexical: v.boolean(),
  count: v.pipe(whole, v.minValue(1)),
  probability: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
});

export function writeTreebankGrammar({ kind, training, start, categories, rules }: TreebankGrammar): string {
  const lines = [
    { format: FORMAT, version: VERSION, kind, training, start, rules: rules.length },
    ...categories.map(({ name, label }) => ({ category: name, label })),
    ...rules.map(({ lhs, rhs, lexical, count, probability }) => ({ lhs, rhs, lexical, count, probability })),
  ];
  return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
}

export function isTreebankGrammarFile(text: string): boolean {
  return /^\s*\{\s*"format"\s*:\s*"coppice-grammar"/.test(text);
}

function readObject(line: string, place: Place): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(line);
    if (typeof value === 'object' && value !== null) return value as Record<string, unknown>;
  } catch {
    // Reported below, like any other line that is no object.
  }
  throw new InputError('this line is not a JSON object; the file was cut short or edited wrongly', place);
}

function check<S extends v.GenericSchema>(schema: S, value: unknown, place: Place): v.InferOutput<S> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new InputError(`the field "${v.getDotPath(issue)}" is wrong: ${issue.message}`, place);
}

function checkRule(rule: CountedRule, categories: ReadonlyMap<string, Category>, place: Place): void {
  if (rule.lexical && rule.rhs.length !== 1)
    throw new InputError('a lexical rule has exactly one word', place);
  const missing = [rule.lhs, ...(rule.lexical ? [] : rule.rhs)].find((name) => !categories.has(name));
  if (missing !== undefined) throw new InputError(`the category ${missing} is not declared above`, place);
}

export function readTreebankGrammar(text: string, file: string): TreebankGrammar {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line, place: { file, line: index + 1 } }))
    .filter(({ line }) => line.trim() !== '');
  if (!isTreebankGrammarFile(text))
    throw new InputError('this is not a grammar exported by Coppice', { file });
  const top = lines[0].place;
  const first = readObject(lines[0].line, top);
  if (first.version !== VERSION || first.kind !== 'treebank') {
    throw new InputError('this grammar was written by a newer release of Coppice; update to read it', top);
  }
  const header = check(Header, first, top);

  const categories = new Map<string, Category>();
  const rules: CountedRule[] = [];
  const seen = new Map<string, number>();
  for (const { line, place } of lines.slice(1)) {
    const value = readObject(line, place);
    if ('category' in value) {
      const { category: name, label } = check(CategoryLine, value, place);
      categories.set(name, { name, label });
      continue;
    }
    const rule = check(RuleLine, value, place);
    checkRule(rule, categories, place);
    const earlier = seen.get(ruleKey(rule));
    if (earlier) throw new InputError(`this rule is already on line ${earlier}`, place);
    seen.set(ruleKey(rule), place.line);
    rules.push(rule);
  }
  if (rules.length !== header.rules) {
    const cause = `the header announces ${header.rules} rules but the file has ${rules.length}`;
    throw new InputError(`${cause}; if you edited it, correct "rules" in the header`, top);
  }
  if (!categories.has(header.start))
    throw new InputError(`the start symbol ${header.start} is not declared`, top);
  const { training, start } = header;
  return { kind: 'treebank', training, start, categories: [...categories.values()], rules };
}
