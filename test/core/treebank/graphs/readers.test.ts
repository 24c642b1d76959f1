import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeProblem } from '../../../../core/errors.ts';
import { toBrackets } from '../../../../core/tree/brackets.ts';
import { preorder } from '../../../../core/tree/original.ts';
import { tokensOf } from '../../../../core/tree/tree.ts';
import { GRAPH_FORMATS, GRAPH_WRITERS } from '../../../../core/treebank/graph-formats.ts';
import { dataPath, needData } from '../../../shared-data.ts';

const read = (text) => [
  ...Object.values(GRAPH_FORMATS)
    .find(({ detect }) => detect(text))
    .read(text, 'f'),
];
const shown = (text) => read(text).map((item) => (item.tree ? toBrackets(item.tree) : describeProblem(item)));
const negra = (rows, id = 1) => `#BOS ${id}\n${rows.replaceAll(' | ', '\n')}\n#EOS ${id}\n`;

test.for([
  ['negra-v3-sample.export', 10, 201],
  ['tiger-pcc-maz-9612.xml', 12, 186],
])('%s has %i trees and %i tokens', ([name, trees, tokens], context) => {
  needData(context);
  const entries = read(readFileSync(dataPath('formats', name), 'utf8'));
  expect([entries.length, entries.flatMap(({ tree }) => tokensOf(tree)).length]).toEqual([trees, tokens]);
});

describe('resolving', () => {
  test('a fronted object is raised out of its verb phrase', () => {
    const text = negra(
      'Das PDS -- OA 500 | hat VAFIN -- HD 501 | er PPER -- SB 501 | gesagt VVPP -- HD 500 | #500 VP -- OC 501 | #501 S -- -- 0',
    );
    expect(shown(text)).toEqual([
      '(ROOT (S (PDS-OA Das) (VAFIN-HD hat) (PPER-SB er) (VP-OC (VVPP-HD gesagt))))',
    ]);
    expect(preorder(read(text)[0].original).flatMap(({ position }) => position ?? [])).toEqual([0, 3, 1, 2]);
  });

  test('punctuation and unattached asides go into the phrase around them, and break none', () => {
    const rows =
      'a A -- NK 500 | , $, -- -- 0 | oh I -- HD 501 | , $, -- -- 0 | b N -- NK 500 | c V -- HD 502 | . $. -- -- 0';
    expect(shown(negra(`${rows} | #500 NP -- SB 502 | #501 DM -- -- 0 | #502 S -- -- 0`))).toEqual([
      '(ROOT (S (NP-SB (A-NK a) ($, ,) (DM (I-HD oh)) ($, ,) (N-NK b)) (V-HD c)) ($. .))',
    ]);
  });
});

describe('the export format', () => {
  test('origins name documents, and comments, lemmas and secondary edges are kept', () => {
    const head = '%% licence\r\n#FORMAT 4\r\n#BOT ORIGIN\r\n3\tnews\t%% May\r\n#EOT ORIGIN\r\n%% first\r\n';
    const rows = 'New York\tNew York\tNE\tns\t-\t500\trefint\t500\t%% sic\n#500\t--\tEN-ADD\t--\t--\t0';
    const [entry] = read(`${head}#BOS 9 1 0 3 %% HEADLINE\n${rows}\n#EOS 9`);
    expect(entry).toMatchObject({ name: '9', document: 'news', line: 7, comments: ['first', 'HEADLINE'] });
    expect(preorder(entry.original).map(({ label, notes }) => [label, notes])).toEqual([
      ['ROOT', undefined],
      ['EN-ADD', { edge: '--' }],
      ['NE', { lemma: 'New York', morph: 'ns', edge: '-', secondary: 'refint 1', comment: 'sic' }],
    ]);
  });

  test('a word may look like the number of a phrase', () => {
    expect(shown(negra('#2024 XY -- -- 0 | ! $. -- -- 0'))).toEqual(['(ROOT (XY #2024) ($. !))']);
  });

  test.each([
    [
      'a X -- -- 500 | #500 A -- -- 501 | #501 B -- -- 500',
      /f:3: sentence 1 is skipped: .*cycle through 500/,
    ],
    ['a X -- -- 507', /f:2: .*leads to 507/],
    ['a X --', /f:2: .*expected a word/],
    ['a a X -- -- 0 | b X -- -- 0', /f:3: .*differ by a column/],
    ['', /f:1: .*no words/],
  ])('%s is skipped alone', (rows, message) => {
    expect(shown(negra(rows) + negra('ok X -- -- 0', 2))).toEqual([
      expect.stringMatching(message),
      '(ROOT (X ok))',
    ]);
  });

  test('a lost #BOS or #EOS costs one sentence', () => {
    const good = negra('ok X -- -- 0');
    expect(shown(`#BOS 5\na X -- -- 0\n${good}b X -- -- 0\n#EOS 6\n${good}`).join('\n')).toMatch(
      /^f:1: .*no #EOS.*\n\(ROOT.*\nf:6: .*no sentence.*\n\(ROOT.*$/,
    );
  });

  test('a Penn tree is written with function tags as edge labels', () => {
    const rows = 'It\t--\tPRP\t--\t--\t500\n#500\t--\tNP\t--\tSBJ\t0\n';
    const tree = {
      label: 'ROOT',
      children: [{ label: 'NP-SBJ', children: [{ label: 'PRP', children: ['It'] }] }],
    };
    expect([...GRAPH_WRITERS.export.write([{ tree, name: '4' }])].at(-1)).toBe(
      `#BOS 4 0 0 0\n${rows}#EOS 4\n`,
    );
  });
});

describe('TIGER-XML', () => {
  const sentence = (id, word = 'ja', edge = 'a') =>
    `<s id="${id}"><graph root="n"><terminals><t id="a" word="${word}" pos="X" case="Nom"/><t id="b" word="." pos="$."/></terminals>
     <nonterminals><nt id="n" cat="S"><edge label="HD" idref="${edge}"/></nt></nonterminals></graph></s>\n`;
  const GOOD = '(ROOT (S (X-HD ja)) ($. .))';

  test('subcorpora name documents, and a token under no phrase goes under the root', () => {
    const text = `<corpus><body><subcorpus name="A &amp; B"><subcorpus name="1">${sentence('x')}</subcorpus></subcorpus>
      <!-- ${sentence('no')} -->${sentence('y')}</body></corpus>`;
    expect(read(text).map(({ name, document }) => [name, document])).toEqual([
      ['x', 'A & B/1'],
      ['y', undefined],
    ]);
    expect(shown(text)).toEqual([GOOD, GOOD]);
    expect(preorder(read(text)[0].original)[2].notes).toEqual({ case: 'Nom', edge: 'HD' });
  });

  test.each([
    [sentence('x', 'ja', 'z'), /^f:2: sentence x is skipped: an edge leads to z/],
    [sentence('x', 'ja', 'n'), /^f:2: .*cycle/],
    [sentence('x', 'A&P'), /^f:1: sentence x .*&amp;/],
    [sentence('x', '&outside;'), /^f:1: .*undefined entity/],
    [sentence('x').replace('</s>', ''), /sentence x .*unclosed tag/],
    ['<subcorpus name="p" external="file:p.xml"/>', /import file:p.xml too/],
  ])('fault %# is located, and spoils nothing else', (bad, message) => {
    const doctype = '<!DOCTYPE corpus [<!ENTITY outside SYSTEM "outside.txt">]>';
    expect(shown(`${doctype}<corpus>${bad}${sentence('y')}</corpus>`)).toEqual([
      expect.stringMatching(message),
      GOOD,
    ]);
  });

  test('a file that is cut between sentences says so', () => {
    expect(shown(`<corpus>${sentence('x')}`)).toEqual([GOOD, expect.stringContaining('cut short')]);
  });
});

describe('Alpino XML', () => {
  const text = `<?xml version="1.0"?><alpino_ds version="1.3"><node cat="top" rel="top"><node cat="smain" rel="--">
    <node begin="2" end="3" rel="su" index="1" pt="vnw" word="ik" lemma="ik" postag="VNW(pers)"/>
    <node begin="1" end="2" rel="hd" pos="verb" word="heb" root="heb"/>
    <node cat="ppart" rel="vc"><node begin="2" end="3" rel="su" index="1"/>
      <node begin="0" end="1" rel="obj1" pt="vnw" word="Dat"/><node begin="3" end="4" rel="hd" pt="ww" word="gezien"/>
    </node></node></node><sentence sentid="d.1">Dat heb ik gezien .</sentence>
    <comments><comment>checked</comment></comments></alpino_ds>\n`;

  test('words are in their order, empty nodes become traces, and punctuation outside the tree is kept', () => {
    const tree =
      '(ROOT (smain (vnw-obj1 Dat) (verb-hd heb) (vnw-su-1 ik) (ppart-vc (vnw-su (-NONE- *-1)) (ww-hd gezien))) (punct .))';
    expect(shown(text + text)).toEqual([tree, tree]);
    expect(read(text)[0]).toMatchObject({ name: 'd.1', comments: ['checked'] });
  });

  test.each(Object.values(GRAPH_WRITERS))('it comes back from $title', ({ write }) => {
    const [{ tree, original, name, comments }] = read(text);
    expect(read([...write(read(text))].join(''))).toMatchObject([{ tree, original, name, comments }]);
  });

  test('an index without an antecedent is located', () => {
    expect(shown(text.replace('index="1"/>', 'index="2"/>'))[0]).toMatch(/^f:4: sentence d.1 .*index 2/);
  });
});
