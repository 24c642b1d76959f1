import { InputError } from '../../core/errors.ts';
import type { Analysis } from '../../core/grammar/parser.ts';
import { perplexityOf } from '../../core/prefix/perplexity.ts';
import type { Surprisals } from '../../core/prefix/surprisal.ts';
import type { GrammarOrText, TypedSentence } from '../api/api.ts';
import { typedGrammar } from '../files/grammar-formats.ts';
import { SURPRISAL_COLUMNS, wordRows } from '../output/surprisals.ts';
import { loadGrammar, saveTestSentences, textsOf } from '../store/grammars.ts';
import { freeName, getItem } from '../store/items.ts';
import { rewriteGrammar } from '../store/written-grammars.ts';
import { refuseFeatures } from './context-free.ts';
import type { Errand } from './errands.ts';
import { asFile, csvChunks, fileName } from './export.ts';
import type { EngineParts, Handlers } from './handler-types.ts';
import { readSentence } from './sentences.ts';
import { Superseding } from './superseding.ts';
import { type SurprisalResult, surprisals } from './surprisal.ts';
import { WINDOW_SECONDS } from './typed-parsers.ts';
import { weigh } from './weigh.ts';
import type { Input } from './worker-calls.ts';
import { storeWritten } from './written.ts';

const SURPRISAL_JOBS_KEPT = 4;

type EditorCall =
  | 'grammarSource'
  | 'createGrammar'
  | 'saveGrammar'
  | 'saveTestSentences'
  | 'checkGrammar'
  | 'runTestSentences'
  | 'convertGrammar'
  | 'startWeighing'
  | 'generate';
type SentenceCall = 'parse' | 'explain' | 'trace' | 'lattice' | 'forest' | 'exportForest' | 'surprisal';

export function errandOn(
  { workspace: { store } }: EngineParts,
  given: GrammarOrText,
): Required<Pick<Errand, 'grammar' | 'seconds'>> {
  if ('text' in given) {
    const { text } = given;
    return { grammar: { key: `text ${text}`, source: () => typedGrammar(text) }, seconds: WINDOW_SECONDS };
  }
  const { id, revision } = getItem(store, given.grammar, 'grammar');
  return {
    grammar: { key: `${id} ${revision}`, source: () => loadGrammar(store, id) },
    seconds: WINDOW_SECONDS,
  };
}

/** The calls that write and examine grammars. */
export function editorHandlers(parts: EngineParts): Pick<Handlers, EditorCall> {
  const { workspace, jobs, inOrder, noticeChanges } = parts;
  const { store, errands } = workspace;
  const [checks, tests] = [new Superseding(), new Superseding()];
  return {
    grammarSource: ({ grammar }) => inOrder(() => textsOf(store, grammar)),
    createGrammar: ({ name, text, testSentences }) =>
      inOrder(() => {
        jobs.checkName(freeName(store, name));
        return storeWritten(workspace, { name, source: typedGrammar(text), testSentences, keepErrors: true });
      }).finally(noticeChanges),
    saveGrammar: ({ grammar, text }) =>
      inOrder(async () => {
        const { name, grammarKind } = getItem(store, grammar, 'grammar');
        if (grammarKind === 'treebank') {
          throw new InputError(`"${name}" was estimated from a treebank, so it has no text to edit`);
        }
        return rewriteGrammar(store, grammar, (await errands.run('read', typedGrammar(text))).record);
      }).finally(noticeChanges),
    saveTestSentences: ({ grammar, testSentences }) => saveTestSentences(store, grammar, testSentences),

    checkGrammar(given) {
      const { grammar, seconds } = errandOn(parts, given);
      return checks.run((signal) => errands.run('check', grammar.source(), { signal, seconds }));
    },
    runTestSentences: (given) =>
      tests.run((signal) => errands.run('test', given.testSentences, { ...errandOn(parts, given), signal })),
    convertGrammar: async (given) => ({
      text: await errands.run('convert', given.to, errandOn(parts, given)),
    }),
    generate: ({ seed, count, maxLength, ...given }) =>
      errands.run('generate', { seed, count, maxLength }, errandOn(parts, given)),

    startWeighing({ name: wanted, grammar, from }) {
      const name = freeName(store, wanted);
      refuseFeatures({ kind: getItem(store, grammar, 'grammar').grammarKind }, 'weigh');
      const { testSentences } = textsOf(store, grammar);
      const input =
        'text' in from
          ? { lines: from.text.split(/\r\n?|\n/), format: 'text' as const }
          : { corpus: { item: getItem(store, from.corpus, 'corpus').id } };
      return jobs.add({
        name,
        title: `Estimating ${name}`,
        lane: 'building',
        async run(watch) {
          const { text, note } = await weigh(
            workspace,
            { ...from, grammar: { item: grammar }, input },
            watch,
          );
          return {
            note,
            item: await storeWritten(workspace, { name, source: typedGrammar(text), testSentences }, watch),
          };
        },
      });
    },
  };
}

/** The calls on one sentence or lattice, typed in the window. */
export function sentenceHandlers(parts: EngineParts): Pick<Handlers, SentenceCall> {
  const { store, errands } = parts.workspace;
  const lattice: Handlers['lattice'] = ({ text }) =>
    errands.run('lattice', text, { seconds: WINDOW_SECONDS });
  const errandFor = ({ grammar }: Pick<TypedSentence, 'grammar'>): Errand =>
    errandOn(parts, typeof grammar === 'number' ? { grammar } : grammar);

  async function read({ text, input }: TypedSentence): Promise<Input> {
    if (text.trim() === '') throw new InputError('type a sentence to parse');
    return input === 'lattice' ? { tokens: [], lattice: await lattice({ text }) } : readSentence(text, input);
  }

  return {
    lattice,
    async parse(typed) {
      const [{ grammar, options }, sentence] = [typed, await read(typed)];
      if (typeof grammar === 'number') return parts.typed.parse(grammar, sentence, options);
      const { analyses } = await errands.run('parse', { sentences: [sentence], options }, errandFor(typed));
      return analyses[0] as Analysis;
    },
    explain: async ({ grammar, ...input }) =>
      typeof grammar === 'number'
        ? (await parts.typed.threadFor(grammar)).call('explain', input)
        : errands.run('explain', input, errandFor({ grammar })),
    trace: async (typed) =>
      errands.run('trace', { sentence: await read(typed), strategy: typed.strategy }, errandFor(typed)),
    forest: async (typed) =>
      errands.run('picture', { sentence: await read(typed), maxNodes: typed.maxNodes }, errandFor(typed)),
    async exportForest(typed) {
      const { grammar } = typed;
      const name = typeof grammar === 'number' ? getItem(store, grammar, 'grammar').name : 'grammar';
      const { text, extension } = await errands.run('specialize', await read(typed), errandFor(typed));
      return { name: fileName(`${name}-forest`, extension), text };
    },
    async surprisal(typed) {
      if (typed.input === 'lattice')
        throw new InputError('surprisal is of the words of one sentence, not of a lattice');
      const answer = await errands.run('predict', { sentences: [await read(typed)] }, errandFor(typed));
      return answer.surprisals[0] as Surprisals;
    },
  };
}

export function surprisalHandlers({
  workspace,
  jobs,
  threads,
}: EngineParts): Pick<Handlers, 'startSurprisal' | 'exportSurprisal'> {
  const finished = new Map<number, { name: string; results: SurprisalResult[] }>();
  return {
    startSurprisal({ grammar, corpus, goldTags = false, maxLength }) {
      const names = [
        getItem(workspace.store, grammar, 'grammar').name,
        getItem(workspace.store, corpus, 'corpus').name,
      ];
      const request = {
        grammar: { item: grammar },
        input: { corpus: { item: corpus }, goldTags },
        maxLength,
      };
      const job = jobs.add({
        title: `Surprisal of ${names[1]} under ${names[0]}`,
        lane: 'parsing',
        async run(watch) {
          const results = await Array.fromAsync(surprisals(workspace, { ...request, jobs: threads }, watch));
          finished.set(job.id, { name: fileName([...names, 'surprisal'].join('-'), 'csv'), results });
          for (const old of [...finished.keys()].slice(0, -SURPRISAL_JOBS_KEPT)) finished.delete(old);
          return { perplexity: perplexityOf(results) };
        },
      });
      return job;
    },
    exportSurprisal({ job }) {
      const kept = finished.get(job);
      if (!kept) throw new InputError('these surprisals are no longer at hand: measure them again');
      return asFile({
        name: kept.name,
        chunks: csvChunks(SURPRISAL_COLUMNS, kept.results.values().flatMap(wordRows)),
      });
    },
  };
}
