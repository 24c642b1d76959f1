import type { Command } from 'commander';

/** What a file in commands/ exports: it gives the command its arguments, flags and action. */
interface Definition {
  define(command: Command): void;
}

/** Name, summary and file, in the order of `--help`. Only the file of the command in use is loaded. */
export const COMMANDS: readonly (readonly [string, string, () => Promise<Definition>])[] = [
  ['serve', 'serve the app to a browser on this machine', () => import('./commands/serve.ts')],
  ['import', 'store a treebank or a grammar file', () => import('./commands/import.ts')],
  ['download', 'fetch an openly licensed treebank and store it', () => import('./commands/download.ts')],
  ['list', "list the workspace's contents", () => import('./commands/list.ts')],
  ['rename', 'rename a corpus, grammar or run', () => import('./commands/rename.ts')],
  ['remove', 'remove corpora, grammars or runs', () => import('./commands/remove.ts')],
  ['stats', "show a corpus's sizes and distributions", () => import('./commands/stats.ts')],
  ['settings', "show or change a corpus's language settings", () => import('./commands/settings.ts')],
  ['search', 'find trees by a Tregex pattern, or words', () => import('./commands/search.ts')],
  ['queries', 'list, save or remove saved queries', () => import('./commands/queries.ts')],
  ['subcorpus', 'store a part of a corpus as a corpus', () => import('./commands/subcorpus.ts')],
  [
    'frequencies',
    "count a corpus's words, labels, rules or dependencies",
    () => import('./commands/frequencies.ts'),
  ],
  [
    'contrast',
    'find the rules that tell two corpora or grammars apart',
    () => import('./commands/contrast.ts'),
  ],
  ['train', 'estimate a grammar from a corpus and store it', () => import('./commands/train.ts')],
  ['rules', "list a grammar's rules", () => import('./commands/rules.ts')],
  ['parse', 'parse sentences, one a line, or a corpus', () => import('./commands/parse.ts')],
  ['check', 'find the faults and properties of a grammar', () => import('./commands/check.ts')],
  ['test', "run a grammar's test sentences", () => import('./commands/test.ts')],
  ['trace', "list a parsing algorithm's steps, or a derivation", () => import('./commands/trace.ts')],
  ['forest', 'print all parses of one input as a grammar', () => import('./commands/forest.ts')],
  ['unify', 'unify and compare two feature structures', () => import('./commands/unify.ts')],
  ['types', "show a typed grammar's types and their constraints", () => import('./commands/types.ts')],
  ['edges', "list a typed grammar's chart, or try a rule on its edges", () => import('./commands/edges.ts')],
  ['mrs', "show and compare a sentence's MRSs", () => import('./commands/mrs.ts')],
  ['convert', 'normalize a grammar, or put it in Chomsky normal form', () => import('./commands/convert.ts')],
  ['weigh', "estimate a written grammar's probabilities", () => import('./commands/weigh.ts')],
  ['generate', 'generate random sentences', () => import('./commands/generate.ts')],
  ['surprisal', "give each word's surprisal, or perplexity", () => import('./commands/surprisal.ts')],
  ['eval', 'score parses against gold trees (PARSEVAL)', () => import('./commands/eval.ts')],
  ['compare', 'compare two runs or treebanks by sentence', () => import('./commands/compare.ts')],
  [
    'ambiguity',
    'say where a sentence is ambiguous, and how its gold tree fares',
    () => import('./commands/ambiguity.ts'),
  ],
  ['choose', "narrow a sentence's parses down by discriminants", () => import('./commands/choose.ts')],
  ['annotate', 'keep, replay and save the choices made in a run', () => import('./commands/annotate.ts')],
  ['rank', 'learn to rank parses from chosen trees', () => import('./commands/rank.ts')],
  ['errors', "break a run's scores down, and classify its errors", () => import('./commands/errors.ts')],
  ['regress', 'compare two versions of a grammar on test sentences', () => import('./commands/regress.ts')],
  [
    'experiment',
    'cross-validate a model, or draw its learning curve',
    () => import('./commands/experiment.ts'),
  ],
  ['heads', 'show head-lexicalized trees and dependencies', () => import('./commands/heads.ts')],
  ['beliefs', "show a parse's lexicalized rules and their counts", () => import('./commands/beliefs.ts')],
  ['dependents', "list a head word's likeliest dependents", () => import('./commands/dependents.ts')],
  ['subcategories', "list a latent grammar's subcategories", () => import('./commands/subcategories.ts')],
  ['export', 'write a corpus, grammar or run as a file', () => import('./commands/export.ts')],
];
