import type { EvalbResult, EvalbSentence } from './evalb.ts';
import { percent, type SentenceScore, totalOf } from './parseval.ts';
import type { Scores } from './scores.ts';

const RULE = '='.repeat(76);
const HEADINGS = [
  '  Sent.                        Matched  Bracket   Cross        Correct Tag',
  ' ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy',
];
const STATUS_CODES = { valid: 0, error: 1, skip: 2 };

/** Two decimals as C prints them: an exact tie, which only an odd number of eighths can be, goes to the even digit. */
function decimal(value: number): string {
  const isTie = (value * 8) % 2 === 1;
  return (isTie ? Math.round(value * 50) / 50 : value).toFixed(2);
}

/** Sets each value right in its run of `#`. A value that is too wide pushes the rest along. */
function fill(layout: string, values: readonly (number | string)[]): string {
  let next = 0;
  return layout.replace(/#+/g, (field) => String(values[next++]).padStart(field.length));
}

function rate(part: number, whole: number): string {
  return decimal(percent(part, whole));
}

function bracketColumns({ matched, gold, test, crossing }: SentenceScore): (number | string)[] {
  return [rate(matched, gold), rate(matched, test), matched, gold, test, crossing];
}

function tagColumns({ words, correctTags }: SentenceScore): (number | string)[] {
  return [words, correctTags, rate(correctTags, words)];
}

function sentenceLine(sentence: EvalbSentence, index: number): string {
  return (
    fill('####  ###    #', [index + 1, sentence.length, STATUS_CODES[sentence.status]]) +
    fill('  ###### ######   ###    ###  ###    ###', bracketColumns(sentence)) +
    fill('   ####  ####   ######', tagColumns(sentence))
  );
}

function totalLine(sentences: readonly EvalbSentence[]): string {
  const total = totalOf(sentences);
  const brackets = fill('                ###### ###### ###### ##### #####  #####', bracketColumns(total));
  return (
    (total.gold > 0 && total.test > 0 ? brackets : '') + fill('  ##### #####   ######', tagColumns(total))
  );
}

function summary(title: string, sentences: readonly EvalbSentence[], scores: Scores): string[] {
  const { precision, recall } = scores;
  const count = (wanted: EvalbSentence['status']): number =>
    sentences.filter(({ status }) => status === wanted).length;
  const crossingAtMost = (most: number): string =>
    decimal(
      percent(
        sentences.filter(({ status, crossing }) => status === 'valid' && crossing <= most).length,
        scores.sentences,
      ),
    );
  const rows: [string, number | string][] = [
    ['Number of sentence', sentences.length],
    ['Number of Error sentence', count('error')],
    ['Number of Skip  sentence', count('skip')],
    ['Number of Valid sentence', count('valid')],
    ['Bracketing Recall', decimal(recall)],
    ['Bracketing Precision', decimal(precision)],
    // From the two rates, as in EVALB, so that the last digit rounds the same way.
    ['Bracketing FMeasure', decimal(recall === 0 ? 0 : (2 * precision * recall) / (precision + recall))],
    ['Complete match', decimal(scores.exactMatch)],
    ['Average crossing', decimal(scores.crossing)],
    ['No crossing', crossingAtMost(0)],
    ['2 or less crossing', crossingAtMost(2)],
    ['Tagging accuracy', decimal(scores.tagging)],
  ];
  return [
    '',
    `-- ${title} --`,
    ...rows.map(([name, value]) => `${name.padEnd(26)}= ${String(value).padStart(6)}`),
  ];
}

/** The report in EVALB's layout, which scripts read by column. */
export function formatEvalb({ sentences, cutoffLength, all, short }: EvalbResult): string {
  const shortSentences = sentences.filter(({ length }) => length <= cutoffLength);
  return [
    ...HEADINGS,
    RULE,
    ...sentences.map(sentenceLine),
    RULE,
    totalLine(sentences),
    '=== Summary ===',
    ...summary('All', sentences, all),
    ...summary(`len<=${cutoffLength}`, shortSentences, short),
    '',
  ].join('\n');
}
