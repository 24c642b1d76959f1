import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath } from '../shared-data.ts';
import { coppice, median, report, scratch } from './measure.ts';

const SENTENCES = 10_000;

/** The lines over and over, up to the number wanted. */
function repeated(name, text) {
  const lines = text.trimEnd().split('\n');
  const file = join(scratch, `${name}.mrg`);
  writeFileSync(file, Array.from({ length: SENTENCES }, (_, at) => `${lines[at % lines.length]}\n`).join(''));
  return file;
}

export function benchComparing() {
  console.log(`Comparing two runs of ${SENTENCES} sentences (GUM dev, repeated), as a whole command`);
  coppice('import', 'compared-dev', dataPath('gum', 'dev'));
  coppice('train', 'compared-plain', '--corpus', dataPath('gum', 'train'), '--model', 'plain');
  const plain = coppice(
    'parse',
    'compared-plain',
    '--corpus',
    'compared-dev',
    '--best-only',
    '--format',
    'brackets',
  );
  coppice(
    'import',
    'compared-gold',
    repeated('gold', coppice('export', 'compared-dev', '--format', 'brackets').output),
  );
  coppice('import', 'compared-a', repeated('a', plain.output), '--run', '--corpus', 'compared-gold');
  coppice(
    'import',
    'compared-b',
    repeated('b', readFileSync(dataPath('gum', 'answers', 'dev.berkeley.mrg'), 'utf8')),
    '--run',
    '--corpus',
    'compared-gold',
  );
  const compare = (...flags) => coppice('compare', 'compared-a', 'compared-b', ...flags);
  const times = [1, 2, 3].map(() => compare('--summary', '--samples', '10000').seconds);
  report('all measures, with 10,000 bootstrap samples', median(times), 's', { atMost: 3 });
  report('by label', compare('--by', 'label').seconds, 's');
  report('error classes', compare('--by', 'error').seconds, 's');
}
