import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createParser } from '../../../core/grammar/grammar.ts';
import { estimate, treesIn } from '../../reference/treebanks.ts';

const folder = new URL('../../../corpora/english-sample/', import.meta.url);
const trees = readdirSync(folder).flatMap((file) => treesIn(readFileSync(new URL(file, folder), 'utf8')));

test.each(['plain', 'markov'])(
  "the sample's %s grammar parses what a new user types, full stop or not",
  (model) => {
    const parser = createParser(estimate(trees, { model }));
    const typed = [
      'The quick brown fox jumps over the lazy dog',
      'She likes tea',
      `"Don't go," she said (quietly).`,
      'Did you see it?',
    ];
    const statuses = typed.map((text) => parser.parse({ tokens: parser.tokenize(text) }, { best: 1 }).status);
    expect(statuses).toEqual(typed.map(() => 'parsed'));
  },
);
