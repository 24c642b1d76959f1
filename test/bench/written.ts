import nearley from 'nearley';
import { loadCfg } from '../../core/grammar/cfg-file.ts';
import { createParser } from '../../core/grammar/grammar.ts';
import { answerRows, grammarText } from '../reference/written-grammars.ts';
import { clockSeconds, cpuSeconds, median, report } from './measure.ts';
import { nltkSeconds } from './nltk.ts';

/** nearley lists every parse, so it is given only sentences with few. */
const NEARLEY_PARSES = 100;
const NEARLEY_SENTENCES = 15;

function nearleySeconds({ start, productions }, sentences) {
  const ParserRules = productions.map(({ lhs, rhs }) => ({
    name: lhs,
    symbols: rhs.map((symbol) => (typeof symbol === 'string' ? symbol : { literal: symbol.word })),
  }));
  const grammar = nearley.Grammar.fromCompiled({ ParserRules, ParserStart: start });
  return cpuSeconds(() => sentences.forEach((tokens) => new nearley.Parser(grammar).feed(tokens)));
}

function largeGrammar(name) {
  const text = grammarText('large-grammars', `${name}.cfg`);
  const rows = answerRows('large-grammars', `${name}.answers.jsonl`);
  const sentences = rows.map(({ tokens }) => tokens);
  console.log(`${name}, ${rows.length} sentences: count, first tree, and the reason for a failure`);
  const started = performance.now();
  const grammar = loadCfg(text);
  const parser = createParser(grammar);
  report('load', (performance.now() - started) / 1000, 's', { atMost: 1 });
  const pass = (inputs) =>
    cpuSeconds(() => inputs.forEach((tokens) => parser.parse({ tokens }, { best: 1 })));
  let first;
  const firstOnClock = clockSeconds(() => (first = pass(sentences)));
  const warm = median([1, 2, 3, 4, 5].map(() => pass(sentences)));
  report('first pass, compiler threads included', rows.length / first, 'a CPU s');
  report('median of five more', rows.length / warm, 'a CPU s');

  const nltk = nltkSeconds('left-corner', text, sentences);
  if (nltk) {
    report("NLTK's LeftCornerChartParser", rows.length / nltk, 'a CPU s');
    report('against NLTK, first pass on the clock', nltk / firstOnClock, '×', { atLeast: 50 });
    report('against NLTK, first pass, compiler threads included', nltk / first, '×', { atLeast: 50 });
    report('against NLTK, later passes', nltk / warm, '×', { atLeast: 50 });
  }
  const few = rows
    .filter(({ count }) => count > 0 && count <= NEARLEY_PARSES)
    .slice(0, NEARLEY_SENTENCES)
    .map(({ tokens }) => tokens);
  report(
    `against nearley, on ${few.length} sentences with few parses`,
    nearleySeconds(grammar, few) / pass(few),
    '×',
  );
}

function growth() {
  console.log('Time for 10,000 tokens over that for 1,000');
  const grammars = { 'left recursion': "S -> S 'a' | 'a'", 'right recursion': "S -> 'a' S | 'a'" };
  for (const [name, text] of Object.entries(grammars)) {
    const parser = createParser(loadCfg(text));
    const each = (size, times) => {
      const tokens = Array(size).fill('a');
      return (
        cpuSeconds(() => Array.from({ length: times }, () => parser.parse({ tokens }, { best: 1 }).count)) /
        times
      );
    };
    report(name, median([1, 2, 3, 4, 5].map(() => each(10_000, 5) / each(1000, 50))), '×');
  }
}

export function benchWritten() {
  largeGrammar('atis');
  largeGrammar('commandtalk');
  growth();
}
