import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scoreSentence } from '../../../core/evaluation/parseval.ts';
import { guessLanguage } from '../../../core/language/guess.ts';
import { PENN_ENGLISH } from '../../../core/language/language.ts';
import { phrasesOf } from '../../../core/lexicalized/phrases.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { readHeadTable, writeHeadTable } from '../../../core/tree/head-table.ts';
import { governors, lexicalizeStripped } from '../../../core/tree/heads.ts';
import { KEEP_NOTHING, stripTree } from '../../../core/tree/strip.ts';
import { listFiles } from '../../../main/files/sources.ts';
import { readTreebank } from '../../../main/files/treebank-files.ts';
import { dataPath, needData } from '../../shared-data.ts';

const GERMAN = '(VROOT (S (NP-SB (ART-NK Der) (NN-NK Hund)) (VVFIN-HD bellt)) ($. .))';
const guess = (...trees) => guessLanguage(trees.map((tree) => fromBrackets(tree)));
const headOf = (tree, table) => lexicalizeStripped(fromBrackets(tree), readHeadTable(table)).headWord;
const treesAt = (path) =>
  readTreebank(path, listFiles([{ path }]), { warn() {}, skip() {} }).map(({ tree }) => tree);

describe('guesses', () => {
  test("Penn's tags keep Penn's settings, and few trees are read", () => {
    let read = 0;
    function* endless() {
      for (; ; read++) yield fromBrackets('(S1 (S (NP (PRP she)) (VP (VBD sang)) (-RRB- -RRB-)))');
    }
    expect(guessLanguage(endless())).toBe(PENN_ENGLISH);
    expect(read).toBeLessThan(500);
  });

  test('a wrapper and punctuation are found, and are not scored', () => {
    const language = guess(GERMAN);
    expect(language).toMatchObject({ roots: ['', 'ROOT', 'TOP', 'VROOT'], tokenizer: 'general' });
    const parse = fromBrackets('(VROOT (S (NP (ART Der) (NN Hund)) (VVFIN bellt) ($. .)))');
    expect(scoreSentence(fromBrackets(GERMAN), parse, language)).toMatchObject({
      matched: 2,
      gold: 2,
      test: 2,
      words: 3,
    });
  });

  test('a clause that tops every tree is no wrapper, and a percent sign no punctuation', () => {
    const clause = '(IP (NP (N a) (PCT %)) (V b) (PU 。))';
    expect(guess(...Array(30).fill(clause))).toMatchObject({
      roots: PENN_ENGLISH.roots,
      punctuation: ['PU'],
    });
    expect(guess(...Array(30).fill(`(UTT ${clause})`)).roots).toContain('UTT');
  });

  test("one foreign tree is too little to induce from, and keeps Collins's table", () => {
    expect(guess('(IP-MAT (NP-SBJ (PRO she)) (VBD sang))').headSource).toBe('collins');
  });
});

describe('head marks', () => {
  const TABLE = '%marks HD NK\nS left NP\nNP right NN\n';

  test('beat the rules, which choose among the marked and serve where none is', () => {
    expect(headOf(GERMAN, TABLE)).toBe('bellt');
    expect(headOf('(NP (ART-NK der) (NN-NK Herr) (NN-APP Chef))', TABLE)).toBe('Herr');
    expect(headOf('(S (NP (NN Hund)) (VVFIN bellt))', TABLE)).toBe('Hund');
    expect(readHeadTable(writeHeadTable(readHeadTable(TABLE)))).toEqual(readHeadTable(TABLE));
  });

  test('decide in the lexicalized model, whose labels lose them', () => {
    const phrases = phrasesOf(fromBrackets(GERMAN), KEEP_NOTHING, readHeadTable(TABLE));
    expect(phrases.find(({ label }) => label === 'S')).toMatchObject({ word: 'bellt' });
    expect(phrases.map(({ label }) => label).join()).not.toContain('-');
  });

  test("Alpino's teach rules that head a parse", () => {
    const { heads } = guess('(top (smain (np-su (det-det de) (noun-hd hond)) (verb-hd blaft)) (punct .))');
    expect(headOf('(top (punct -) (smain (verb blaft) (np (det de) (noun hond))))', heads)).toBe('blaft');
  });
});

test("a table induced from renamed GUM trees mostly gives CollinsHeadFinder's governors", (context) => {
  needData(context);
  const renamed = (node) =>
    typeof node === 'string'
      ? node
      : { label: `x${Buffer.from(node.label).toString('hex')}`, children: node.children.map(renamed) };
  const part = (name) =>
    treesAt(
      dataPath(
        'gum',
        readdirSync(dataPath('gum')).find((file) => file.startsWith(name)),
      ),
    ).map((tree) => renamed(stripTree(tree)));
  const { heads, headSource } = guessLanguage(part('train'));
  const table = readHeadTable(heads);
  const found = [...part('dev')].flatMap((tree) => governors(lexicalizeStripped(tree, table)));
  const known = readFileSync(dataPath('gum/answers/dev.governors.txt'), 'utf8').trim().split(/\s+/);
  const agreement = found.filter((governor, at) => governor === Number(known[at])).length / known.length;
  expect([headSource, found.length]).toEqual(['induced', known.length]);
  expect(agreement).toBeGreaterThan(0.85);
});
