import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toBrackets } from '../../../core/tree/brackets.ts';
import { tokensOf } from '../../../core/tree/tree.ts';
import { writeConllu } from '../../../core/treebank/conllu.ts';
import { splitLemma } from '../../../core/treebank/dialects.ts';
import { TEXT_FORMATS, TEXT_WRITERS } from '../../../core/treebank/text-formats.ts';
import { tokenParents } from '../../../core/treebank/token-notes.ts';
import { dataPath, needData } from '../../shared-data.ts';

const detect = (text) => Object.keys(TEXT_FORMATS).find((name) => TEXT_FORMATS[name].detect(text));
const read = (text, format = detect(text)) => [...TEXT_FORMATS[format].read(text, 'a')];
const write = (sentences) => [...TEXT_WRITERS.commented.write(sentences)].join('');
const shown = (text) =>
  read(text).map((item) => (item.tree ? toBrackets(item.tree) : `${item.line}: ${item.message}`));
const words = ({ tree }) =>
  tokensOf(tree)
    .map(({ word }) => word)
    .join(' ');
const lemmas = (sentence) => tokenParents(sentence).map((node) => node.notes?.lemma);
const placeless = (items) => items.map((item) => ({ ...item, line: 0 }));

test.for([
  ['icepahc-1883.voggur.psd', 'psd-lemmas', 130, 2047],
  ['keyaki-aozora_Akutagawa-1922.psd', 'psd', 152, 2772],
  ['conll2012-dkpro.conll', 'conll2012', 4, 53],
  ['sst-train-nbsp.txt', 'penn', 3, 85],
  ['ctb-style.gb18030.fid', 'ctb', 3, 12],
])('%s is %s with %i trees and %i tokens, and survives export', ([file, format, trees, tokens], context) => {
  needData(context);
  const text = new TextDecoder(format === 'ctb' ? 'gb18030' : 'utf8').decode(
    readFileSync(dataPath('formats', file)),
  );
  const entries = read(text);
  expect([detect(text), entries.length, entries.flatMap(({ tree }) => tokensOf(tree)).length]).toEqual([
    format,
    trees,
    tokens,
  ]);
  expect(placeless(read(write(entries)))).toEqual(placeless(entries));
  for (const end of ['\r\n', '\r']) expect(read(text.replaceAll('\n', end))).toEqual(entries);
});

test.each([
  ['(S (NP Ada Byron) (VP wrote))', 'penn'],
  ['(S (NP Ada Byron) (VP wrote well))', 'penn'],
  ['(NP (N tea) and (N cake))', 'penn'],
  ['(S (NP (N a)\n(S (VP b\n(S (N c', 'penn'],
  ['A title\nand more\n(S a)', 'penn'],
  ['-12.5\t(S (NP (N a)) (VP (V b)))', 'penn'],
  ['(stmt (ID x) (op =) (ID y))', 'penn'],
  ['(S (NP (-NONE- *T*-1)) (CD 0) (SYM *pro*))', 'penn'],
  ['(S (NP (NNS Cats cat)) (VBD went go) (. . .))', 'penn-lemmas'],
  ['( (IP (NP *pro*) (VB go)))', 'psd'],
  ['( (IP (ADJ well-worn) (N tick-tock) (VB go) (. .)) (ID A,1))', 'psd'],
  ['( (IP (N Menn-maður) (VB fóru-fara) (. .-.)) (ID A,1))', 'psd-lemmas'],
  ['She left (or so (I think) he said) at noon.\nNobody (else) saw it.', 'text'],
  ['(1) The cat sat.\n(2) The dog (a pug) left.', 'text'],
  ['(Laughter) Thank you.\n(This is an aside.)', 'text'],
  ['1\tCats\tcat\tNOUN\t_\t_\t0\troot\t_\t_', undefined],
  ['<?xml version="1.0"?><a>text</a>', undefined],
])('%j is %s', (text, format) => expect(detect(text)).toBe(format));

describe('brackets', () => {
  test('comments may hold brackets, and a word at the start of a line is no comment', () => {
    const text = '# a :)\n%% (b\n(S (N 5)\n  % (.))\n/~*\n(c\n*~/\n(S (N d)\n; e\n(S f)\n// g';
    expect(
      read(text).map((item) => (item.tree ? [toBrackets(item.tree), item.line, item.comments] : item.line)),
    ).toEqual([['(S (N 5) % (. .))', 3, ['a :)', '(b']], 8, ['(S f)', 10, ['(c', 'g']]]);
  });

  test('IDs, headers, CODE and empty elements are no tokens, and are written back', () => {
    const text = `( (VERSION (FORMAT dash)))
( (CODE <P_1>) (ID A,1))
( (METADATA (AUTHOR X-Y)) (IP (CODE {a}) (C 0) (NP *T*-1) (NUM 0-0) (N Menn-maður) (. .-.)) (ID A,2))
`;
    const [entry, ...rest] = read(text);
    expect([toBrackets(entry.tree), entry.name, lemmas(entry), rest]).toEqual([
      '( (IP (C (-NONE- 0)) (NP (-NONE- *T*-1)) (NUM 0) (N Menn) (. .)))',
      'A,2',
      ['0', 'maður', '.'],
      [],
    ]);
    expect(write([{ ...entry, document: 'a' }])).toBe(`# newdoc id = a\n${text}`);
    const two = ['a', 'a', 'b'].map((document) => ({ ...entry, document }));
    expect(read(write(two)).map(({ document }) => document)).toEqual(['a', 'a', 'b']);
    expect(words(read(text, 'psd')[0])).toBe('0-0 Menn-maður .-.');
  });

  test.each([
    ['---', ['-', '-']],
    ['Vestur-Íslendinga-vestur-íslendingur', ['Vestur-Íslendinga', 'vestur-íslendingur']],
    ['to-day-today', ['to-day', 'today']],
    ['email-e-mail', ['email', 'e-mail']],
    ['-', undefined],
  ])('the leaf %s is %j', (leaf, halves) => expect(splitLemma(leaf)).toEqual(halves));

  test('features leave their labels', () => {
    const [entry] = read('( (NP (NC##lem=chat|n=p## chats)))');
    expect(entry.original.children[0].children[0]).toEqual({
      label: 'NC',
      children: ['chats'],
      notes: { lemma: 'chat', morph: 'n=p' },
    });
  });

  test('import, export and import again changes nothing, in any mix of dialects', () => {
    const word = fc.constantFrom(
      'a',
      'Ab',
      'a-a',
      'b-c-d',
      '-',
      '0',
      '*',
      '*T*-1',
      '#',
      '%20',
      '_',
      ':\\)',
      'x\u00a0y',
    );
    const tag = fc.constantFrom('N', 'NUM', 'CODE', '-NONE-', 'SYM');
    const leaf = fc
      .tuple(tag, fc.array(word, { minLength: 1, maxLength: 2 }))
      .map(([label, some]) => `(${label} ${some.join(' ')})`);
    const tree = fc
      .tuple(
        fc.constantFrom('', '# a (note\n', '# sent_id = 7\n', '( (CODE <p>))\n'),
        fc.constantFrom('', 'ROOT'),
        fc.array(leaf, { maxLength: 4 }),
        fc.constantFrom('', ' (ID t,1)'),
      )
      .map(([before, root, leaves, id]) => `${before}(${root} (S (V go-go) ${leaves.join(' ')})${id})`);
    const file = fc.tuple(
      fc.constantFrom('penn', 'psd', 'psd-lemmas', 'penn-lemmas'),
      fc.array(tree, { minLength: 1, maxLength: 3 }),
    );
    const property = fc.property(fc.array(file, { minLength: 1, maxLength: 3 }), (files) => {
      const entries = files
        .flatMap(([format, trees]) => read(trees.join('\n'), format))
        .filter((item) => item.tree);
      if (entries.length > 0) expect(placeless(read(write(entries)))).toEqual(placeless(entries));
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test('SGML names documents and sentences, even on one line', () => {
  const text =
    '<DOC><DOCNO> d1 </DOCNO><DATE>May (late)</DATE><S ID=1>( (NP (NN <b>)))</S><S ID="2">( (NP (PU <)))</S></DOC>';
  expect(read(text).map((entry) => [entry.document, entry.name, words(entry), entry.comments])).toEqual([
    ['d1', '1', '<b>', ['DATE: May (late)']],
    ['d1', '2', '<', undefined],
  ]);
});

test('Sinica roles are function tags', () => {
  expect(shown('#1:1.[7] S(agent:NP(Head:Nh:我)|Head:VA:來)#。(PERIOD)\n#2 S(Head:VA:來#')).toEqual([
    '(ROOT (S (NP-agent (Nh-Head 我)) (VA-Head 來)) (PERIOD 。))',
    '2: this tree is missing 1 closing bracket',
  ]);
});

test('CoNLL-2012 keeps documents and parts, and skips only a broken sentence', () => {
  const text = `#begin document (nw/a); part 000
nw/a 0 0 Go VB (TOP(VP* go - -

#end document
#begin document (nw/a); part 001
nw/a 1 0 Cats NNS (TOP(S(NP*) - - -
nw/a 1 1 ran VBD (VP*))) run 01 -
#end document`;
  expect(shown(text)).toEqual([
    '2: this tree is missing 2 closing brackets',
    '(TOP (S (NP (NNS Cats)) (VP (VBD ran))))',
  ]);
  const entry = read(text)[1];
  expect([entry.document, entry.name, lemmas(entry)]).toEqual(['nw/a', 'nw/a:1:0', [undefined, 'run']]);
});

test.each([
  ['the cat sat\nthe dog left', ['1 the cat sat', '2 the dog left']],
  ["Mr. Li ca n't go .\nHe left .", ["1 Mr. Li ca n't go .", '2 He left .']],
  [
    'Dr. Li met J. Doe. "Why?" he asked. It rained.',
    ['1 Dr. Li met J. Doe .', '1 " Why ? " he asked .', '1 It rained .'],
  ],
  [
    'It was late when the last of the\nguests left. Nobody saw them go or\ncared.\n\nA title',
    ['1 It was late when the last of the guests left .', '2 Nobody saw them go or cared .', '5 A title'],
  ],
  ['好。是！', ['1 好 。', '1 是 ！']],
])('the text %j is split into sentences', (text, sentences) => {
  expect(read(text).map((entry) => `${entry.line} ${words(entry)}`)).toEqual(sentences);
});

test('CoNLL-U has ten columns, unique IDs and sorted features', () => {
  const table = {
    rules: new Map([['S', [{ search: 'left', labels: ['V'] }]]]),
    punctuation: [],
    conjunctions: [],
  };
  const [entry] = read(
    '# newdoc id = d\n# sent_id = s\n# lemmas = er _\n# morphs = 3.Nom.Sg _\n(S (N Er) (X (-NONE- *)) (V kam))',
  );
  const tokens =
    '# text = Er kam\n1\tEr\ter\t_\tN\tCase=Nom|Number=Sing|Person=3\t2\tdep\t_\tMorph=3.Nom.Sg\n2\tkam\t_\t_\tV\t_\t0\troot\t_\t_\n\n';
  expect([...writeConllu([entry, entry], table)]).toEqual([
    `# newdoc id = d\n# sent_id = s\n${tokens}`,
    `# sent_id = s-2\n${tokens}`,
  ]);
});
