import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConfig } from '../../../core/tdl/config.ts';
import { readStatements } from '../../../core/tdl/statements.ts';
import { ENGLISH, filesOf, parse, parserOf, textsIn } from '../../reference/typed-grammars.ts';

function read(text) {
  const findings = [];
  return { statements: readStatements(text, 'a.tdl', (finding) => findings.push(finding)), findings };
}

const type = (name) => ({ kind: 'type', name });

test.each([
  ['< >', { kind: 'list', items: [] }],
  ['< ... >', { kind: 'list', items: [], tail: [] }],
  ['< a, ... >', { kind: 'list', items: [[type('a')]], tail: [] }],
  ['<a.#b>', { kind: 'list', items: [[type('a')]], tail: [{ kind: 'tag', name: 'b' }] }],
  ['<!a!>', { kind: 'difference-list', items: [[type('a')]] }],
  ['[ F #| c |# . ; c\n G a ]', { kind: 'matrix', pairs: [[['F', 'G'], [type('a')]]] }],
  ['"a;\\"b"', { kind: 'string', name: 'a;"b' }],
  ["'old", { kind: 'string', name: 'old' }],
  ['*名詞+3*', type('*名詞+3*')],
])('the term %s is read', (text, term) => {
  expect(read(`x := ${text}.`)).toMatchObject({ statements: [{ terms: [term] }], findings: [] });
});

test('docstrings stand before any term or the final dot, and may hold quotes', () => {
  const { statements } = read('x := """one""" a & """a "b" \\""" c""" b """\\"end\\"""".\nx :+ """more""".');
  expect(statements.map(({ documentation }) => documentation)).toEqual([
    'one\n\na "b" """ c\n\n"end"',
    'more',
  ]);
});

test.each(['#| a #| b |# c := d. |# x := y.', '#| a #| b |# x := y.'])(
  'comments nest if they can: %s',
  (text) => {
    expect(read(text)).toMatchObject({ statements: [{ name: 'x' }], findings: [] });
  },
);

test('letter-sets and affixes may hold escaped brackets', () => {
  expect(read('%(letter-set (!p \\)a))\nr := %prefix (* \\() (!p x\\)!p) t.').statements).toMatchObject([
    { name: '!p', letters: ')a' },
    { affix: { side: 'prefix', patterns: [expect.anything(), ['!p', 'x\\)!p']] } },
  ]);
});

test('reading goes on after a fault, even a missing dot', () => {
  const { statements, findings } = read('a := b\r\nc := d.\r\ne := [ F “x” ].\r\ng := h.\r\n#| open');
  expect(statements.map(({ name }) => name)).toEqual(['c', 'g']);
  expect(findings.map(({ line }) => line)).toEqual([2, 3, 5]);
});

test('a setting has quoted or bare values, over several lines', () => {
  const settings = readConfig(
    'A := "x y.tdl".\nb := ../qc.tdl ; c\n  two.',
    'config.tdl',
    expect.unreachable,
  );
  expect([...settings]).toEqual([
    ['a', { values: ['x y.tdl'], line: 1 }],
    ['b', { values: ['../qc.tdl', 'two'], line: 2 }],
  ]);
});

test.each([
  ['#1\n!([^ ])([.)])( |$)\t\\1 \\2\\3\n#\n>1', 'a.) b', ['a', '.', ')', 'b']],
  ['>on\n>off', 'ab', ['xb']],
  ['<off.rpp', 'ab', ['ay']],
  [':[[:space:][:punct:]]+\n!\\Aa\tb', 'aa, é!', ['ba', 'é']],
  ['#1\n!a\tc\n!b\ta\n!c\tb\n>1\n#\n>1\n![ab]\tx', 'a', ['x']],
])('REPP %j', (text, input, tokens) => {
  const config = 'grammar-top := "t.tdl". preprocessor := "t.rpp". preprocessor-modules := on.rpp.';
  const files = { 'config.tdl': config, 't.tdl': '', 't.rpp': text, 'on.rpp': '!a\tx', 'off.rpp': '!b\ty' };
  expect(parserOf(filesOf(files)).tokenize(input)).toEqual(tokens);
});

test('a grammar with a slip in any file loads and parses without a crash', { timeout: 60_000 }, () => {
  const texts = textsIn(ENGLISH);
  const marks = ['', ...'.,&[]<>#"%(!;\\', ':=', '#|', '"""', '<!', ' sign ', ' #x ', ' & list '];
  const slips = fc.tuple(
    fc.constantFrom(...Object.keys(texts)),
    fc.nat(),
    fc.nat(12),
    fc.constantFrom(...marks),
  );
  const statuses = fc.sample(slips, { seed: 7, numRuns: 60 }).map(([name, place, length, mark]) => {
    const at = place % texts[name].length;
    const changed = texts[name].slice(0, at) + mark + texts[name].slice(at + length);
    const parser = parserOf(filesOf({ ...texts, [name]: changed }));
    parser.grammar.lexicon.check();
    return parse(parser, 'bagels the dog likes', 1).status;
  });
  expect(statuses).toContain('parsed');
  expect(statuses).toContain('no-parse');
});
