/**
 * A treebank grammar as a file: JSON Lines, so that any label or word is safe and any tool can read it.
 * The header comes first, then a line a category, then a line a rule, then any weights.
 */
import * as v from 'valibot';
import { InputError, type Place } from '../errors.ts';
import { ruleKey } from '../grammar/rule.ts';
import { TOKENIZERS } from '../text/tokenizers.ts';
import { type Category, type CountedRule, MODELS, type TreebankGrammar } from './treebank-grammar.ts';
import { base64Lines, checksumOf, fromBase64, joinBytes } from './weights-text.ts';

const FORMAT = 'coppice-grammar';
/** Version 2 adds annotations, weights and history. A grammar without them is written as version 1. */
const VERSIONS: readonly unknown[] = [1, 2];

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Header = v.object({
  start: v.string(),
  training: v.object({
    model: v.picklist(MODELS),
    keep: v.object({ functionTags: v.boolean(), indices: v.boolean(), emptyElements: v.boolean() }),
    vertical: v.pipe(whole, v.minValue(1)),
    horizontal: whole,
    annotations: v.optional(v.boolean()),
    heads: v.optional(v.string()),
    rounds: v.optional(whole),
    grammars: v.optional(whole),
    seed: v.optional(whole),
    tokenizer: v.optional(v.picklist(TOKENIZERS)),
  }),
  rules: whole,
  weights: v.optional(v.object({ bytes: whole, checksum: v.string() })),
  history: v.optional(
    v.array(v.object({ round: whole, subcategories: whole, f1: v.nullable(v.number()), sentences: whole })),
  ),
});
const WeightsLine = v.object({ weights: v.string() });
const CategoryLine = v.object({ category: v.string(), label: v.nullable(v.string()) });
const RuleLine = v.object({
  lhs: v.string(),
  rhs: v.pipe(v.array(v.string()), v.minLength(1)),
  lexical: v.boolean(),
  count: v.pipe(whole, v.minValue(1)),
  probability: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
});

export function writeTreebankGrammar(grammar: TreebankGrammar): string {
  const { kind, training, start, categories, rules, weights, history } = grammar;
  const version = training.annotations || weights || history ? 2 : 1;
  const announced = weights && { bytes: weights.length, checksum: checksumOf(grammar, weights) };
  const lines = [
    { format: FORMAT, version, kind, training, start, rules: rules.length, weights: announced, history },
    ...categories.map(({ name, label }) => ({ category: name, label })),
    ...rules.map(({ lhs, rhs, lexical, count, probability }) => ({ lhs, rhs, lexical, count, probability })),
    ...Array.from(weights ? base64Lines(weights) : [], (text) => ({ weights: text })),
  ];
  return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
}

export function isTreebankGrammarFile(text: string): boolean {
  return /^\s*\{\s*(?:"[^\r\n]{0,100000}?)?"format"\s*:\s*"coppice-grammar"/.test(text);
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

const COPY_AGAIN = 'export the grammar again, or copy the whole file';

function checkedWeights(
  grammar: TreebankGrammar,
  announced: v.InferOutput<typeof Header>['weights'],
  parts: readonly Uint8Array[],
  place: Place,
): Uint8Array | undefined {
  const { model } = grammar.training;
  if (model === 'plain' || model === 'markov') {
    if (!announced && parts.length === 0) return undefined;
    throw new InputError(`a ${model} grammar has no weights, but this file has some; ${COPY_AGAIN}`, place);
  }
  if (!announced)
    throw new InputError(
      `a ${model} grammar needs weights, but the header announces none; ${COPY_AGAIN}`,
      place,
    );
  const weights = joinBytes(parts);
  if (weights.length !== announced.bytes) {
    const cause = `the header announces ${announced.bytes} bytes of weights but the file has ${weights.length}`;
    throw new InputError(`${cause}; ${COPY_AGAIN}`, place);
  }
  if (checksumOf(grammar, weights) !== announced.checksum) {
    throw new InputError(
      `the checksum does not match, so the file was edited or damaged; ${COPY_AGAIN}`,
      place,
    );
  }
  return weights;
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
  check(v.object({ version: v.number(), kind: v.string() }), first, top);
  if (!VERSIONS.includes(first.version) || first.kind !== 'treebank') {
    throw new InputError('this grammar was written by a newer release of Coppice; update to read it', top);
  }
  const header = check(Header, first, top);

  const categories = new Map<string, Category>();
  const rules: CountedRule[] = [];
  const parts: Uint8Array[] = [];
  const seen = new Map<string, number>();
  for (const { line, place } of lines.slice(1)) {
    const value = readObject(line, place);
    if ('category' in value) {
      const { category: name, label } = check(CategoryLine, value, place);
      categories.set(name, { name, label });
      continue;
    }
    if ('weights' in value) {
      const part = fromBase64(check(WeightsLine, value, place).weights);
      if (!part) throw new InputError(`these weights are not base64; ${COPY_AGAIN}`, place);
      parts.push(part);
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
    const remedy = header.weights ? COPY_AGAIN : 'if you edited it, correct "rules" in the header';
    throw new InputError(`${cause}; ${remedy}`, top);
  }
  if (!categories.has(header.start))
    throw new InputError(`the start symbol ${header.start} is not declared`, top);
  const { training, start, history } = header;
  const base: TreebankGrammar = {
    kind: 'treebank',
    training,
    start,
    categories: [...categories.values()],
    rules,
  };
  const weights = checkedWeights(base, header.weights, parts, top);
  return { ...base, ...(weights && { weights }), ...(history && { history }) };
}
