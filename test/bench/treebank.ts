import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createParser } from '../../core/grammar/grammar.ts';
import { scalarCky } from '../reference/scalar-cky.ts';
import { estimate, taggedOf, treebank, wordsOf } from '../reference/treebanks.ts';
import { dataPath } from '../shared-data.ts';
import { bitParSeconds } from './bitpar.ts';
import { coppice, cpuSeconds, median, report, scratch, skip } from './measure.ts';
import { drawingTimes } from './typed-sentence.ts';

const SHORT = ['--max-length', '40'];

function prepare() {
  console.log('GUM: whole commands');
  report('import train', coppice('import', 'train', dataPath('gum/train')).seconds, 's', { atMost: 3 });
  coppice('import', 'dev', dataPath('gum/dev'));
  for (const model of ['plain', 'markov']) {
    const { seconds } = coppice('train', model, '--corpus', 'train', '--model', model);
    report(`estimate ${model}`, seconds, 's', { atMost: 3 });
  }
}

function goldTags() {
  const grammar = estimate(treebank('gum/train'), { model: 'plain' });
  const sentences = treebank('gum/dev')
    .map(taggedOf)
    .filter(({ tags }) => tags.length <= 40);
  console.log(`plain, on the ${sentences.length} GUM dev sentences of up to 40 gold tags`);
  const parse = (...flags) =>
    coppice('parse', 'plain', '--corpus', 'dev', '--gold-tags', ...SHORT, '--format', 'jsonl', ...flags);
  const best = parse('--best-only', '--jobs', '1');
  const full = parse('--jobs', '1');
  const twice = parse('--jobs', '2');
  report('best parse, whole command', best.cpu, 'CPU s');
  report('with count, probability and entropy, whole command', full.cpu, 'CPU s');
  report('two workers against one', full.seconds / twice.seconds, '×', { atLeast: 1.7 });
  const lines = sentences.map(({ tags }) => `${tags.map((tag) => `w/${tag}`).join(' ')}\n`);
  writeFileSync(join(scratch, 'fivefold.txt'), lines.join('').repeat(5));
  const fivefold = (jobs) =>
    coppice(
      'parse',
      'plain',
      join(scratch, 'fivefold.txt'),
      '--input',
      'tagged',
      '--format',
      'jsonl',
      '--jobs',
      jobs,
    ).seconds;
  report('the same on five copies of the sentences', fivefold('1') / fivefold('2'), '×');
  report('peak memory with two workers', twice.megabytes, 'MB', { atMost: 500 });

  const ours = cpuSeconds(() => {
    const parser = createParser(grammar);
    for (const sentence of sentences) parser.parse(sentence, { best: 1, bestOnly: true });
  });
  const scalar = cpuSeconds(() => sentences.map(({ tags }) => tags).forEach(scalarCky(grammar)));
  report('best parse, the parser alone', ours, 'CPU s');
  report('scalar reference, scores only', scalar, 'CPU s');
  report('the parser alone against the scalar reference', scalar / ours, '×');

  if (!process.env.BITPAR) return skip('BitPar', 'set BITPAR to the path of its program');
  const bitPar = bitParSeconds(process.env.BITPAR, grammar, sentences);
  report('BitPar', bitPar, 's');
  report('best parse against BitPar', bitPar / best.cpu, '×', { atLeast: 15 });
  report('with count, probability and entropy against BitPar', bitPar / full.cpu, '×', { atLeast: 3 });
}

function fromWords() {
  for (const corpus of ['gum', 'craft']) {
    console.log(`markov, from words, on the ${corpus.toUpperCase()} dev sentences of up to 40 words`);
    const dev = dataPath(corpus, 'dev');
    coppice('train', corpus, '--corpus', dataPath(corpus, 'train'));
    const run = coppice('parse', corpus, '--corpus', dev, ...SHORT, '--best-only', '--save', `${corpus}-run`);
    const { f1, sentences } = JSON.parse(coppice('eval', dev, `${corpus}-run`, '--format', 'jsonl').output);
    report('F1', f1, '', corpus === 'gum' ? { atLeast: 77 } : undefined);
    report('sentences a CPU second', sentences / run.cpu, '');
  }
}

function perplexity() {
  console.log('markov, from words, on all of GUM dev');
  coppice('train', 'predictor', '--corpus', dataPath('gum/train'));
  const run = coppice(
    'surprisal',
    'predictor',
    '--corpus',
    dataPath('gum/dev'),
    '--summary',
    '--format',
    'jsonl',
  );
  report('perplexity', JSON.parse(run.output).perplexity, '');
  report('time', run.cpu, 'CPU s');
}

function longest() {
  console.log("CRAFT's longest sentence, with count, probability and entropy");
  const sentences = [...treebank('craft/train'), ...treebank('craft/dev')].map(
    (tree) => wordsOf(tree).tokens,
  );
  const tokens = sentences.reduce((a, b) => (b.length > a.length ? b : a));
  writeFileSync(join(scratch, 'long.txt'), tokens.join(' '));
  coppice('train', 'long', '--corpus', dataPath('craft/train'));
  const run = coppice('parse', 'long', join(scratch, 'long.txt'), '--input', 'tokens', '--format', 'jsonl');
  report(`markov, ${tokens.length} words: ${JSON.parse(run.output).status}`, run.seconds, 's');
  report('peak memory', run.megabytes, 'MB');
}

async function typed() {
  console.log('A typed sentence of 20 words, from Enter to its drawn tree, with markov');
  const sentences = treebank('gum/dev')
    .map((tree) => wordsOf(tree).tokens)
    .filter(({ length }) => length === 20);
  const times = await drawingTimes('markov', sentences.slice(0, 9));
  report('the first', times[0], 'ms', { atMost: 200 });
  report('median of nine', median(times), 'ms', { atMost: 200 });
}

export async function benchTreebank() {
  prepare();
  await typed();
  goldTags();
  fromWords();
}

/** The runs that take minutes each. */
export function benchLong() {
  perplexity();
  longest();
}
