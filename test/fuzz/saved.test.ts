/** Text as word processors and other locales leave it. test/main/files has the encodings and line ends. */
import { expect, test } from 'vitest';
import { createParser } from '../../core/grammar/grammar.ts';
import { readLattice } from '../../core/lattice/read.ts';
import { readTreebankGrammar } from '../../core/pcfg/grammar-file.ts';
import { decode } from '../../main/files/decode.ts';
import { openGrammar } from '../../main/files/grammar-formats.ts';
import { READERS } from './readers.ts';
import { TRAINED } from './seeds.ts';

const CHANGES = {
  'curly quotes': (text) => text.replace(/"(.*?)"/g, '“$1”').replace(/'(.*?)'/g, '‘$1’'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'decimal commas': (text) => text.replace(/(\d)\.(\d)/g, '$1,$2'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'blank lines': (text) => text.replaceAll('\n', '\n\n'),
};

const GRAMMARS = {
  cfg: `S -> Né V [1.0]\nNé -> 'café' [0.25] | 'tea' [0.75]\nV -> "is" [1.0]\n`,
  fcfg: `S -> N[A=?x] V[A=?x] [1.0]\nN[A='é'] -> 'café' [0.25]\nN[A=z] -> 'tea' [0.75]\nV[A=é] -> "is" [1.0]\n`,
  patr: `Rule S -> N V [1.0]\n <N a> = <V a>.\nWord 'café': <cat> = N <a> = 'é' [0.25].\nWord is: <cat> = V <a> = é [1.0].\n`,
};

test.each(Object.keys(CHANGES))('a grammar with %s gives the same probability', (change) => {
  for (const [kind, text] of Object.entries(GRAMMARS)) {
    const parser = createParser(openGrammar({ kind, text: CHANGES[change](text) }).grammar);
    expect(parser.parse({ tokens: ['café', 'is'] }, { best: 1 }).logProb, kind).toBeCloseTo(Math.log(0.25));
  }
});

test.each([
  ['decimal commas', 'the (cat[0.7] | dog[0.3])'],
  ['curly quotes', `"New York" 'sleeps'`],
  ['no-break spaces', '0 1 cat 0.5\n1'],
])('a lattice with %s is the same', (change, text) => {
  expect(readLattice(CHANGES[change](text))).toEqual(readLattice(text));
});

test.each([
  ['tiger', 'curly quotes', 'XML needs straight quotes'],
  ['alpino', 'curly quotes', 'XML needs straight quotes'],
  ['config.tdl', 'curly quotes', 'TDL needs straight quotes'],
  ['mrs', 'curly quotes', 'an MRS needs straight quotes'],
  ['lattices', 'decimal commas', 'write a decimal point'],
  ['conll2012', 'no-break spaces', 'a no-break space does not part words'],
  ['penn', 'no-break spaces', 'a no-break space does not part words'],
])('%s with %s: the message names the cause', (name, change, cause) => {
  const { read, seeds } = READERS[name];
  expect(() => {
    throw new Error(read(CHANGES[change](seeds[0]))[0].message);
  }).toThrow(cause);
});

test('a word that is unknown for its no-break space says so', () => {
  const parser = createParser(openGrammar({ kind: 'cfg', text: GRAMMARS.cfg }).grammar);
  const { reason } = parser.parse({ tokens: [], lattice: readLattice('tea\u00a0is') }, { best: 1 });
  expect(reason).toContain('a no-break space does not part words');
});

test('a REPP separator with a space after it is warned of', () => {
  expect(READERS.repp.read(':[ \\t]+ ')).toMatchObject([
    { line: 1, message: expect.stringContaining('ends in white space') },
  ]);
  expect(READERS.repp.read(':\\t| ')).toEqual([]);
});

test('an exported grammar whose keys are in another order is the same', () => {
  const sorted = TRAINED.replace(/^.+$/gm, (line) =>
    JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(line)).reverse())),
  );
  expect(readTreebankGrammar(sorted, 'a')).toEqual(readTreebankGrammar(TRAINED, 'a'));
});

test('a stray zero does not make UTF-16 of a text', () => {
  for (const text of ['the dog sleeps all day\0\n', 'the dogs sleep all day\n\0'])
    expect(() => decode(Buffer.from(text), 'a')).toThrow('not a text file');
});
