import { readFileSync } from 'node:fs';
import { readText } from '../../main/files/text.ts';
import { dataPath } from '../shared-data.ts';

export const grammarText = (...path) => readText(dataPath(...path));

/** The rows of a JSON Lines file of the reference data, each with the tokens of its sentence. */
export function answerRows(...path) {
  const rows = readFileSync(dataPath(...path), 'utf8')
    .trimEnd()
    .split('\n');
  return rows
    .map((line) => JSON.parse(line))
    .map((row) => ({ ...row, tokens: row.sentence.split(' ').filter(Boolean) }));
}
