import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { estimateGrammar } from '../../core/pcfg/estimate.ts';
import { DEFAULT_TRAINING } from '../../core/pcfg/treebank-grammar.ts';
import { tokensOf } from '../../core/tree/tree.ts';
import { isEntry } from '../../core/treebank/entry.ts';
import { readPenn } from '../../core/treebank/penn.ts';
import { dataPath } from '../shared-data.ts';

export function treesIn(text) {
  return [...readPenn(text, 'trees')].filter(isEntry).map(({ tree }) => tree);
}

/** The trees of a folder of the reference data, such as `gum/dev`. */
export function treebank(name) {
  const folder = dataPath(name);
  return readdirSync(folder)
    .sort()
    .flatMap((file) => treesIn(readFileSync(join(folder, file), 'utf8')));
}

export function estimate(trees, training = {}) {
  return estimateGrammar(trees, { ...DEFAULT_TRAINING, ...training });
}

export function wordsOf(tree) {
  return { tokens: tokensOf(tree).map(({ word }) => word) };
}

export function taggedOf(tree) {
  return { ...wordsOf(tree), tags: tokensOf(tree).map(({ tag }) => tag) };
}

/** The rows of a file of GUM's answers, without its header. */
export function answers(name) {
  const lines = readFileSync(dataPath('gum', 'answers', name), 'utf8')
    .trimEnd()
    .split('\n');
  return lines.slice(1).map((line) => line.split('\t'));
}
