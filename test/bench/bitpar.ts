import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, timed } from './measure.ts';

/** BitPar smooths its lexicon. A count this large leaves each tag, used as a word, with itself as its only tag. */
const UNSMOOTHED = 1_000_000;

/** The seconds that BitPar takes for the best parse of each tag sequence. It runs on one core. */
export function bitParSeconds(program, grammar, sentences) {
  const file = (name, lines) => {
    writeFileSync(join(scratch, name), lines.map((line) => `${line}\n`).join(''));
    return join(scratch, name);
  };
  const phrasal = grammar.rules.filter((rule) => !rule.lexical);
  const tags = [...new Set(grammar.rules.filter((rule) => rule.lexical).map((rule) => rule.lhs))];
  const { seconds, output } = timed(program, [
    ...['-q', '-v', '-s', grammar.start],
    file(
      'bitpar.grammar',
      phrasal.map(({ count, lhs, rhs }) => `${count} ${lhs} ${rhs.join(' ')}`),
    ),
    file(
      'bitpar.lexicon',
      tags.map((tag) => `${tag}\t${tag} ${UNSMOOTHED}`),
    ),
    file(
      'bitpar.input',
      sentences.flatMap((sentence) => [...sentence.tags, '']),
    ),
  ]);
  const parsed = output.split('\n').filter((line) => line.startsWith('(')).length;
  if (parsed !== sentences.length)
    throw new Error(`BitPar parsed ${parsed} of ${sentences.length} sentences`);
  return seconds;
}
