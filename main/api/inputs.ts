import * as v from 'valibot';
import { InputError } from '../../core/errors.ts';
import { PARSE_STRATEGIES } from '../../core/grammar/parser.ts';
import { STRATEGIES } from '../../core/trace/trace.ts';
import { EXPERIMENTS_INPUTS, EXPERIMENTS_SELECTIONS } from './experiments-inputs.ts';
import { SCORING_INPUTS, SCORING_SELECTIONS } from './scoring-inputs.ts';
import { TREEBANKING_INPUTS, TREEBANKING_SELECTIONS } from './treebanking-inputs.ts';
import { CHOOSING_INPUTS } from './choosing-inputs.ts';
import type { Api, GrammarOrText } from './api.ts';
import { BROWSING_INPUTS } from './browsing-inputs.ts';
import { PROJECTS_INPUTS } from './projects-inputs.ts';
import { LANGUAGE_INPUTS } from './language-inputs.ts';
import { flag, id, type InputsOf, name, none, seed, share, whole } from './schemas.ts';
import { training } from './training-input.ts';
import { SEARCH_INPUTS, SEARCH_SELECTIONS } from './search-inputs.ts';
import { STATISTICS_INPUTS, STATISTICS_SELECTIONS } from './statistics-inputs.ts';
import { TREEBANKS_INPUTS } from './treebanks-inputs.ts';

const MAX_BEST = 10_000;
const MAX_GENERATED = 10_000;

const best = whole(1, MAX_BEST);

const strategy = v.optional(v.picklist(PARSE_STRATEGIES));
const parseOptions = v.object({
  best,
  bestOnly: flag,
  exactCount: flag,
  posteriors: flag,
  structures: flag,
  structuresOf: v.optional(whole(0)),
  strategy,
  exact: flag,
});
const runOptions = v.object({
  goldTags: v.boolean(),
  maxLength: v.nullable(whole(1)),
  best,
  bestOnly: v.boolean(),
  strategy,
  exact: flag,
});
const comparison = { a: id, b: id, gold: v.optional(id) };
const length = v.optional(whole(0));

const idOrText = v.lazy((input) => (typeof input === 'object' ? v.object({ text: v.string() }) : id));
const typed = {
  grammar: idOrText,
  text: v.string(),
  input: v.picklist(['text', 'tokens', 'tagged', 'lattice']),
};
const testSentences = v.string();
const maxLength = v.optional(whole(1));

function grammarOrText<E extends v.ObjectEntries>(
  more: E,
): v.GenericSchema<unknown, GrammarOrText & v.InferOutput<v.ObjectSchema<E, undefined>>> {
  return v.lazy((input) =>
    v.object({ ...('text' in Object(input) ? { text: v.string() } : { grammar: id }), ...more }),
  ) as never;
}

const insideOutside = {
  method: v.literal('inside-outside'),
  iterations: v.optional(whole(1)),
  seed: v.optional(seed),
};
const weighing = v.variant('method', [
  v.object({
    method: v.literal('trees'),
    corpus: id,
    smoothing: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0))),
  }),
  v.object({ ...insideOutside, corpus: id }),
  v.object({ ...insideOutside, text: v.string() }),
]);

const SELECTIONS = {
  ...SEARCH_SELECTIONS,
  ...TREEBANKING_SELECTIONS,
  ...SCORING_SELECTIONS,
  ...EXPERIMENTS_SELECTIONS,
  ...STATISTICS_SELECTIONS,
  sentences: { corpus: id, length, label: v.optional(v.string()) },
  skipped: { corpus: id },
  rules: { grammar: id, lexical: flag, lhs: v.optional(v.string()) },
  occurrences: {
    grammar: id,
    rule: v.object({ lhs: v.string(), rhs: v.array(v.string()), lexical: v.boolean() }),
  },
  dependents: { grammar: id, word: v.string(), side: v.optional(v.picklist(['left', 'right'])) },
  subcategories: { grammar: id, member: v.optional(id), category: v.optional(v.string()), isTag: flag },
  results: { run: id, status: v.optional(v.picklist(['parsed', 'no-parse', 'limit'])), length },
  comparison: { ...comparison, differingOnly: flag },
};

/** The store checks the column to sort by, as it has the list. */
function tableQuery<T>(more: v.ObjectEntries): v.GenericSchema<unknown, T> {
  const search = v.optional(v.string());
  const sort = v.optional(v.object({ column: v.string(), descending: v.boolean() }));
  const queries = Object.entries(SELECTIONS).map(([table, of]) =>
    v.object({ table: v.literal(table), of: v.object(of), search, sort, ...more }),
  );
  return v.variant('table', queries) as v.GenericSchema as v.GenericSchema<unknown, T>;
}

const INPUTS: InputsOf<Api> = {
  ...BROWSING_INPUTS,
  ...PROJECTS_INPUTS,
  ...CHOOSING_INPUTS,
  ...TREEBANKING_INPUTS,
  ...SCORING_INPUTS,
  ...EXPERIMENTS_INPUTS,
  ...TREEBANKS_INPUTS,
  ...LANGUAGE_INPUTS,
  ...SEARCH_INPUTS,
  ...STATISTICS_INPUTS,
  about: none,
  items: none,
  rename: v.object({ item: id, name }),
  remove: v.object({ item: id }),
  samples: none,
  startTraining: v.object({
    name,
    corpus: id,
    training,
    holdOut: v.optional(v.object({ share, seed, name: v.optional(name) })),
  }),
  startRun: v.object({ name, grammar: id, corpus: id, options: runOptions }),
  interruptedRuns: none,
  discardInterrupted: v.object({ id }),
  startDownload: v.object({ name, treebank: v.string() }),
  jobs: none,
  cancel: v.object({ job: id }),
  table: tableQuery({ offset: whole(0), limit: whole(0) }),
  exportTable: tableQuery({ raw: flag }),
  parse: v.object({ ...typed, options: parseOptions }),
  cancelParsing: v.object({ grammar: id }),
  prepare: v.object({ grammar: id }),
  explain: v.object({ grammar: idOrText, trees: v.array(v.string()), tagged: v.boolean() }),
  beliefs: v.object({ grammar: id, tree: v.string() }),
  grammarSource: v.object({ grammar: id }),
  createGrammar: v.object({ name, text: v.string(), testSentences: v.optional(testSentences) }),
  saveGrammar: v.object({ grammar: id, text: v.string() }),
  saveTestSentences: v.object({ grammar: id, testSentences }),
  checkGrammar: grammarOrText({}),
  runTestSentences: grammarOrText({ testSentences }),
  convertGrammar: grammarOrText({ to: v.picklist(['normalized', 'cnf']) }),
  startWeighing: v.object({ name, grammar: id, from: weighing }),
  generate: grammarOrText({ seed, count: whole(1, MAX_GENERATED), maxLength }),
  trace: v.object({ ...typed, strategy: v.picklist([...STRATEGIES, 'shieber']) }),
  lattice: v.object({ text: v.string() }),
  forest: v.object({ ...typed, maxNodes: v.optional(whole(1)) }),
  exportForest: v.object(typed),
  surprisal: v.object(typed),
  startSurprisal: v.object({ grammar: id, corpus: id, goldTags: flag, maxLength }),
  exportSurprisal: v.object({ job: id }),
  unify: v.object({ a: v.string(), b: v.string() }),
  runSummary: v.object({ run: id }),
  runSentence: v.object({ run: id, id }),
  reparse: v.object({ run: id, id, options: parseOptions }),
  comparisonSummary: v.object(comparison),
  comparisonTrees: v.object({ ...comparison, id }),
  setting: v.object({ key: v.string() }),
  saveSetting: v.object({ key: v.string(), value: v.optional(v.unknown(), null) }),
};

/** The call's input as it may be trusted, or an InputError that names the faulty field. */
export function checkInput(call: keyof Api, input: unknown): unknown {
  const result = v.safeParse(INPUTS[call] as v.GenericSchema, input, {
    abortEarly: true,
    message: ({ expected, received }) =>
      received === 'undefined' ? 'is missing' : `must be ${expected ?? 'something else'}, not ${received}`,
  });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new InputError(`${call}: ${v.getDotPath(issue) ?? 'the input'} ${issue.message}`);
}
