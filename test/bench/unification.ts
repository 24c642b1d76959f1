import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createParser } from '../../core/grammar/grammar.ts';
import { readFcfg } from '../../core/notation/fcfg/read.ts';
import { attachmentGrammars, withPhrases } from '../reference/attachment.ts';
import { answerRows, grammarText } from '../reference/written-grammars.ts';
import { dataPath } from '../shared-data.ts';
import { clockSeconds, coppice, cpuSeconds, median, report, scratch } from './measure.ts';
import { nltkSeconds } from './nltk.ts';

/** NLTK takes minutes on the longer sentences. */
const NLTK_SENTENCES = 20;

function alvey() {
  const rows = answerRows('large-grammars', 'alvey.answers.jsonl');
  console.log(`Alvey, ${rows.length} sentences: count and first parse with its structures`);
  writeFileSync(join(scratch, 'alvey.txt'), rows.map(({ sentence }) => sentence).join('\n'));
  const path = dataPath('large-grammars', 'alvey.fcfg');
  const flags = ['--input', 'tokens', '--jobs', '1', '--format', 'jsonl'];
  const whole = coppice('parse', path, join(scratch, 'alvey.txt'), ...flags);
  report('whole command with one worker, loading included', whole.seconds, 's', { atMost: 5 });
  report('peak memory', whole.megabytes, 'MB', { atMost: 1024 });

  const text = grammarText('large-grammars', 'alvey.fcfg');
  const parser = createParser(readFcfg(text).grammar);
  const few = rows.slice(0, NLTK_SENTENCES).map(({ tokens }) => tokens);
  const pass = () => cpuSeconds(() => few.forEach((tokens) => parser.parse({ tokens }, { best: 1 })));
  let first;
  const firstOnClock = clockSeconds(() => (first = pass()));
  const warm = median([1, 2, 3, 4, 5].map(pass));
  const nltk = nltkSeconds('feature', text, few);
  if (!nltk) return;
  report(`NLTK's FeatureChartParser on the first ${few.length}`, nltk, 'CPU s');
  report('against NLTK, first pass on the clock', nltk / firstOnClock, '×', { atLeast: 200 });
  report('against NLTK, first pass, compiler threads included', nltk / first, '×', { atLeast: 200 });
  report('against NLTK, median of five more', nltk / warm, '×', { atLeast: 200 });
}

function attachment() {
  console.log('20 prepositional phrases, each reading with its own structure: count and first reading');
  for (const [name, grammar] of Object.entries(attachmentGrammars())) {
    const started = performance.now();
    const { count } = createParser(grammar).parse({ tokens: withPhrases(20) }, { best: 1 });
    report(`${name}: ${count} readings`, (performance.now() - started) / 1000, 's', { atMost: 1 });
  }
}

export function benchUnification() {
  attachment();
  alvey();
}
