import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Sample } from '../api/items.ts';
import { packageRoot } from './locations.ts';
import { readText } from './text.ts';

/** `path` is in corpora/. A grammar's test sentences are beside it, in NAME.EXTENSION.sentences or NAME.sentences. */
const SAMPLES: readonly (Omit<Sample, 'sentences'> & { path: string; sentences?: readonly string[] })[] = [
  {
    id: 'english-sample',
    path: 'english-sample',
    kind: 'corpus',
    title: 'English sample',
    description:
      'A small English treebank in Penn style, with attachment and coordination ambiguity. ' +
      'Its trees are model-labelled: use it to try Coppice, not as evidence about English.',
    sentences: [
      'I saw the man with the telescope.',
      'Old men and women watched the birds in the park.',
      'She ate the soup with a spoon.',
      'The teacher said that the students left on Monday.',
    ],
  },
  {
    id: 'large-can',
    path: 'grammars/large-can.cfg',
    kind: 'grammar',
    title: 'The large can',
    description: 'A classroom grammar for chart parsing, in which "can" is both a noun and an auxiliary.',
  },
  {
    id: 'book-that-flight',
    path: 'grammars/book-that-flight.cfg',
    kind: 'grammar',
    title: 'Book that flight',
    description: 'A small grammar of requests about flights, for following the Earley algorithm.',
  },
  {
    id: 'miniature',
    path: 'grammars/miniature.pcfg',
    kind: 'grammar',
    title: 'Miniature PCFG',
    description: 'A small grammar with probabilities, which rank the readings of an ambiguous question.',
  },
  {
    id: 'telescope',
    path: 'grammars/telescope.lpcfg',
    kind: 'grammar',
    title: 'Lexicalized PCFG',
    description: 'Rules with head words, in which the verb decides where "with" attaches.',
  },
  {
    id: 'anbn',
    path: 'grammars/anbn.cfg',
    kind: 'grammar',
    title: 'aⁿbⁿ',
    description: 'A language that is context-free and not regular: some a, then as many b.',
  },
  {
    id: 'english-fcfg',
    path: 'grammars/english.fcfg',
    kind: 'grammar',
    title: 'English with features',
    description: "Agreement, subcategorization and long-distance dependencies, in NLTK's notation.",
  },
  {
    id: 'semantics-fcfg',
    path: 'grammars/semantics.fcfg',
    kind: 'grammar',
    title: 'English with semantics',
    description: "Lambda terms that build a formula of logic for each reading, in NLTK's notation.",
  },
  {
    id: 'english-patr',
    path: 'grammars/english.patr',
    kind: 'grammar',
    title: 'English in PATR-II',
    description: 'Agreement, subcategorization and long-distance dependencies, with path equations.',
  },
  {
    id: 'john-sleeps',
    path: 'grammars/john-sleeps.patr',
    kind: 'grammar',
    title: 'John sleeps',
    description: "A tiny PATR-II grammar on which Shieber's algorithm finds a parse that is not minimal.",
  },
  {
    id: 'english-lfg',
    path: 'grammars/english.lfg',
    kind: 'grammar',
    title: 'English in LFG',
    description: 'Agreement, subcategorization and long-distance dependencies, with f-structures.',
  },
  {
    id: 'english-tdl',
    path: 'grammars/english-tdl',
    kind: 'grammar',
    title: 'English in TDL',
    description: 'A typed grammar with inflection, long-distance dependencies and an MRS for each reading.',
  },
];

export function findSample(id: string): (typeof SAMPLES)[number] {
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  if (sample) return { ...sample, path: join(packageRoot(), 'corpora', sample.path) };
  throw new InputError(`there is no sample named "${id}" (try ${SAMPLES.map((each) => each.id).join(', ')})`);
}

export function testSentencesOf(id: string): string {
  const { dir, base, name } = parse(findSample(id).path);
  const path = [base, name].map((stem) => join(dir, `${stem}.sentences`)).find(existsSync);
  return path === undefined ? '' : readText(path);
}

/** A grammar suggests its good test sentences. */
export function listSamples(): Sample[] {
  return SAMPLES.map(({ id, kind, title, description, sentences }) => ({
    id,
    kind,
    title,
    description,
    sentences:
      sentences ??
      testSentencesOf(id)
        .split('\n')
        .filter((line) => /^\s*[^\s*#]/.test(line)),
  }));
}
