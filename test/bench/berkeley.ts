import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toBrackets } from '../../core/tree/brackets.ts';
import { stripTree } from '../../core/tree/strip.ts';
import { treebank } from '../reference/treebanks.ts';
import { scratch, timed } from './measure.ts';

/** The parser's default gives up on CRAFT's longest sentences. */
const MAX_LENGTH = '1000';

/** The CPU seconds of a whole Java command. The last line of the shell's `times` is that of its children. */
function java(jar, program, args) {
  const command = ['java', '-XX:+UseSerialGC', '-cp', jar, `edu.berkeley.nlp.PCFGLA.${program}`, ...args];
  const { output } = timed('sh', ['-c', '"$@" >/dev/null && times', 'sh', ...command]);
  const times = [
    ...output
      .trim()
      .split('\n')
      .at(-1)
      .matchAll(/(\d+)m([\d.]+)s/g),
  ];
  return times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

function bracketsOf(name) {
  return treebank(name).map((tree) => toBrackets(stripTree(tree)));
}

function write(name, lines) {
  writeFileSync(join(scratch, name), lines.map((line) => `${line}\n`).join(''));
  return join(scratch, name);
}

export function trainBerkeley(jar, corpus) {
  const trees = write('berkeley-train.mrg', bracketsOf(`${corpus}/train`));
  const grammar = join(scratch, `berkeley-${corpus}.gr`);
  const cpu = java(jar, 'GrammarTrainer', [
    '-path',
    trees,
    '-treebank',
    'SINGLEFILE',
    '-SMcycles',
    '5',
    '-out',
    grammar,
  ]);
  return { grammar, cpu };
}

/** Parses dev on one thread. Words are spelled as in the training file, brackets escaped. */
export function parseBerkeley(jar, grammar, corpus, maxLength = Infinity) {
  const sentences = bracketsOf(`${corpus}/dev`)
    .map((tree) => Array.from(tree.matchAll(/ ([^ ()]+)\)/g), ([, word]) => word))
    .filter(({ length }) => length <= maxLength);
  const input = write(
    'berkeley-input.txt',
    sentences.map((words) => words.join(' ')),
  );
  const parses = join(scratch, `berkeley-${corpus}-${maxLength}.mrg`);
  const cpu = java(jar, 'BerkeleyParser', [
    '-gr',
    grammar,
    '-inputFile',
    input,
    '-outputFile',
    parses,
    '-nThreads',
    '1',
    '-maxLength',
    MAX_LENGTH,
  ]);
  return { parses, speed: sentences.length / cpu };
}
