import { InputError } from '../../core/errors.ts';
import { scoreSentence } from '../../core/evaluation/parseval.ts';
import { alignByWords, looseSpelling, type Partner } from '../../core/experiments/align.ts';
import { withWords } from '../../core/experiments/with-words.ts';
import type { Analysis } from '../../core/grammar/parser.ts';
import { plainSpelling } from '../../core/text/penn-spelling.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import { wordsOf, type Tree } from '../../core/tree/tree.ts';
import type { Source } from '../api/api.ts';
import { type Mismatch, MISMATCH_KINDS } from '../api/experiments.ts';
import type { RunItem } from '../api/items.ts';
import { VERSION } from '../files/locations.ts';
import { listFiles } from '../files/sources.ts';
import { readPlacedTrees } from '../files/treebank-files.ts';
import { Draft } from '../store/draft.ts';
import { freeName } from '../store/items.ts';
import { addMismatch, addResult, publishRun } from '../store/runs.ts';
import { describeSources } from './import.ts';
import { languageOf } from './language.ts';
import { corpusSentences, nameOf } from './references.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Named, Reference, Workspace } from './workspace.ts';

const QUOTED_WORDS = 8;

export interface RunImportRequest extends Named {
  readonly sources: readonly Source[];
  /** The sentences that were parsed, with their gold trees unless it is plain text. */
  readonly corpus?: Reference;
  /** The corpus's longer sentences are left out, and so are not missed. */
  readonly maxLength?: number;
}

/** One place in the parser's output. A failed parse has no tree and no words. */
interface Output {
  readonly tree: Tree | null;
  readonly words: readonly string[] | null;
  readonly file: string;
  readonly line: number;
}

interface Expected {
  readonly id: number;
  readonly words: readonly string[];
  readonly gold?: Tree;
}

/** What the run holds for a sentence: a tree, or why there is none. */
interface Settled {
  readonly tree: Tree | null;
  readonly reason?: string;
  readonly mismatches: readonly Mismatch[];
}

function opening(words: readonly string[]): string {
  return `"${words.slice(0, QUOTED_WORDS).join(' ')}${words.length > QUOTED_WORDS ? ' …' : ''}"`;
}

/** Says where two sentences first differ in this spelling, if they do. */
function difference(
  expected: readonly string[],
  found: readonly string[],
  spell: (word: string) => string,
): string | undefined {
  for (let at = 0; at < Math.max(expected.length, found.length); at++) {
    const [wanted, given] = [expected.at(at), found.at(at)];
    if (wanted === given || (wanted && given && spell(wanted) === spell(given))) continue;
    const [there, here] = [wanted, given].map((word) => (word === undefined ? 'missing' : `"${word}"`));
    return `token ${at + 1} is ${here} in the output and ${there} in the corpus`;
  }
  return undefined;
}

function settle({ id, words }: Expected, output: Output | undefined, moved: boolean): Settled {
  const mismatch = (kind: Mismatch['kind'], what: string, tree?: Tree): Mismatch => ({
    kind,
    sentence: id,
    file: output?.file ?? null,
    line: output?.line ?? null,
    message: `sentence ${id} ${what}`,
    tree: tree ? toBrackets(tree) : null,
  });
  if (!output) {
    const what = `is not in the output, so it counts as a failed parse: ${opening(words)}`;
    return { tree: null, reason: "the parser's output lacks it", mismatches: [mismatch('missing', what)] };
  }
  if (!output.tree || !output.words) {
    const mismatches = [mismatch('failed', 'has no parse')];
    return { tree: null, reason: `line ${output.line} of the parser's output has no tree`, mismatches };
  }
  const other = difference(words, output.words, looseSpelling);
  if (other) {
    const what = `has different words, so it counts as a failed parse: ${other}`;
    return { tree: null, reason: other, mismatches: [mismatch('words', what, output.tree)] };
  }
  const respelled = difference(words, output.words, plainSpelling);
  const mismatches = [
    ...(moved ? [mismatch('moved', 'is out of order, and was put in its place')] : []),
    ...(respelled ? [mismatch('respelled', `takes the corpus's spelling: ${respelled}`)] : []),
  ];
  return { tree: withWords(output.tree, words), mismatches };
}

function extra({ tree, words, file, line }: Output): Mismatch {
  const message = words
    ? `this tree is of no sentence left in the corpus, so it is not in the run: ${opening(words)}`
    : 'this failed parse stands for no sentence of the corpus';
  return { kind: 'extra', sentence: null, file, line, message, tree: tree && toBrackets(tree) };
}

function analysisOf(tokens: readonly string[], { tree, reason }: Settled): Analysis {
  if (!tree) return { tokens, status: 'no-parse', reason, parses: [] };
  return { tokens, status: 'parsed', parses: [{ tree: toBrackets(tree) }] };
}

/** Stores another parser's output as a run. Every mismatch is a warning, and is kept with the run. */
export async function importRun(
  workspace: Workspace,
  request: RunImportRequest,
  watch: Watch = {},
): Promise<{ run: RunItem; mismatches: Mismatch[] }> {
  const started = performance.now();
  const { name, sources, encoding, from, maxLength = Infinity } = request;
  const { warn } = watch;
  freeName(workspace.existing, name);
  const corpus = request.corpus && workspace.locate(request.corpus, 'corpus');
  const origin = describeSources(sources);
  const outputs: Output[] = [];
  const placed = readPlacedTrees(origin, listFiles(sources), { encoding, from, warn, skip: warn });
  await inTurns(placed, watch, (each) => outputs.push({ ...each, words: each.tree && wordsOf(each.tree) }));
  const found = outputs.map(({ words }) => words);

  let expected: Expected[] = [];
  let partners: (Partner | undefined)[];
  if (corpus) {
    await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ id, tree, bare }) =>
      expected.push({ id, words: wordsOf(tree), gold: bare ? undefined : tree }),
    );
    partners = alignByWords(
      expected.map(({ words }) => words),
      found,
    );
    if (found.some(Boolean) && !partners.some((partner) => partner && found[partner.at]))
      throw new InputError(`none of these trees is of a sentence of "${nameOf(corpus)}"`, { file: origin });
  } else {
    expected = found.map((words, at) => ({ id: at + 1, words: words ?? [] }));
    partners = found.map((_, at) => ({ at, moved: false }));
  }
  if (expected.every(({ words }) => words.length > maxLength))
    throw new InputError(`there is no sentence of up to ${maxLength} tokens to save as a run`);

  const golds = expected.values().flatMap(({ gold }) => (gold ? [gold] : []));
  const language = corpus && languageOf(workspace, corpus, golds);
  const used = new Set(partners.map((partner) => partner?.at));
  const mismatches = outputs.filter((_, at) => !used.has(at)).map(extra);
  const draft = new Draft(workspace.store, 'run', name);
  try {
    await inTurns(expected, watch, (sentence, at) => {
      const { id, words, gold } = sentence;
      if (words.length > maxLength) return;
      const partner = partners[at];
      const settled = settle(sentence, partner && outputs[partner.at], partner?.moved ?? false);
      mismatches.push(...settled.mismatches);
      const result = { id, analysis: analysisOf(words, settled), gold: gold && toBrackets(gold) };
      addResult(draft, result, gold && scoreSentence(gold, settled.tree, language));
      watch.progress?.(at + 1, expected.length);
    });
    mismatches.sort((a, b) => MISMATCH_KINDS.indexOf(a.kind) - MISMATCH_KINDS.indexOf(b.kind));
    await inTurns(mismatches, watch, (mismatch, index) => {
      addMismatch(draft, index + 1, mismatch);
      warn?.({ file: mismatch.file ?? origin, line: mismatch.line ?? undefined, message: mismatch.message });
    });
    const run = publishRun(draft, {
      grammar: null,
      grammarName: origin,
      grammarKind: 'treebank',
      weighted: false,
      corpus: corpus?.item?.id ?? null,
      corpusName: corpus ? nameOf(corpus) : null,
      hasGold: expected.some(({ gold }) => gold),
      options: {
        goldTags: false,
        maxLength: request.maxLength ?? null,
        best: 1,
        bestOnly: true,
        imported: { mismatches: mismatches.length },
      },
      version: VERSION,
      seconds: (performance.now() - started) / 1000,
    });
    return { run, mismatches };
  } finally {
    draft.close();
  }
}
