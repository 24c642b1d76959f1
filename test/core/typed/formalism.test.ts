import { describe, expect, test } from 'vitest';
import { filesOf, parse, parserOf } from '../../reference/typed-grammars.ts';

const BASE = `string := *top*. list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
sign := *top* & [ STEM list, CAT *top*, ARGS list ]. a := *top*. b := *top*. s := *top*.`;
const TOP = `:begin :type. :include "base". :include "types". :end :type.
:begin :instance :status lex-entry. :include "words". :end :instance.
:begin :instance :status rule. :include "rules". :end :instance.
:begin :instance :status lex-rule. :include "affixes". :end :instance.
:begin :instance. root := sign & [ CAT s ]. :end :instance.`;

function tiny({ types = '', words = '', rules = '', affixes = '', config = '', ...others }) {
  return parserOf(
    filesOf({
      'config.tdl': `grammar-top := "top.tdl". parsing-roots := root. deleted-daughters := ARGS.\n${config}`,
      'top.tdl': TOP,
      'base.tdl': BASE,
      'types.tdl': types,
      'words.tdl': words,
      'rules.tdl': rules,
      'affixes.tdl': affixes,
      ...others,
    }),
  );
}

const word = (name, category) => `${name} := sign & [ STEM < "${name}" >, CAT ${category} ].\n`;
const counts = (parser, ...sentences) => sentences.map((each) => Number(parse(parser, each).count));
const remarks = ({ grammar }) =>
  grammar.findings.map(({ file, line, message }) => `${file}:${line} ${message}`);
const SAME = 'same := sign & [ CAT s, ARGS < [ CAT #x ], [ CAT #x ] > ].';

describe('types', () => {
  test('may be used before they are defined, take addenda first, and share names with instances', () => {
    const parser = tiny({
      types: 'late :+ [ CAT s ]. x := late. late := sign.',
      words: 'x := x & [ STEM < "x" > ]. y := x & [ STEM < "y" >, CAT a ].',
    });
    expect(counts(parser, 'x', 'y')).toEqual([1, 0]);
  });

  test('get a greatest lower bound, and a feature implies the type that introduces it', () => {
    const parser = tiny({
      types: 'c := a & b. d := a & b. e := *top* & [ F a ].',
      words: word('a', 'a') + word('b', 'b') + word('f', '[ F b ]') + word('e', 'e'),
      rules: SAME,
    });
    expect(counts(parser, 'a b', 'f e', 'f a')).toEqual([1, 1, 0]);
    expect(remarks(parser)).toEqual([]);
  });

  test('bring their constraint when unification reaches them, and a cyclic result fails', () => {
    const parser = tiny({
      types: 'p := *top* & [ F *top*, G *top* ]. q := *top*. both := p & q & [ F a ].',
      words: [
        word('q', 'q') + word('pa', '[ F a ]') + word('pb', '[ F b ]'),
        word('equal', '[ F #1, G #1 ]') + word('inside', '[ F #1, G.F #1 ]'),
      ].join(''),
      rules: SAME,
    });
    expect(counts(parser, 'q pa', 'q pb', 'equal equal', 'equal inside')).toEqual([1, 0, 1, 0]);
  });

  test('have each string as a leaf, and only strings heed case', () => {
    const words = word('Up', '"A"') + word('low', '"a"') + word('any', 'STRING');
    expect(counts(tiny({ words, rules: SAME }), 'uP ANY', 'up up', 'up low')).toEqual([1, 1, 0]);
  });
});

describe('parsing', () => {
  const affixed = (others) =>
    tiny({
      types: 'c := *top*.',
      words: word('go', 'a') + word('run', 'a'),
      affixes: `inner := %suffix (* x) sign & [ CAT b, ARGS < [ CAT a ] > ].
        silent := sign & [ CAT c, ARGS < [ CAT b ] > ].
        outer := %suffix (* y) sign & [ CAT s, ARGS < [ CAT c ] > ].`,
      ...others,
    });

  test('affix rules consume just the affixes found, innermost first, with other rules between', () => {
    expect(counts(affixed(), 'goXY', 'goyx', 'goy', 'gox', 'go', 'goxyy')).toEqual([1, 0, 0, 0, 0, 0]);
  });

  test('an irregular form, in any of the tables, blocks the regular one', () => {
    const tables = { 'one.tab': '"\nwent inner go\n"', 'two.tab': 'ran INNER run' };
    const parser = affixed({ config: 'irregular-forms := one.tab two.tab.', ...tables });
    expect(counts(parser, 'wenty', 'goxy', 'rany')).toEqual([1, 0, 1]);
  });

  test('phrasal rules wait for the last affix', () => {
    const parser = affixed({ rules: 'lift := sign & [ CAT s, ARGS < [ CAT a ] > ].' });
    expect(counts(parser, 'go', 'gox')).toEqual([1, 0]);
  });

  test('at most seven lexical rules apply', () => {
    const affixes = 'again := sign & [ CAT s, ARGS < [ CAT s ] > ].';
    expect(counts(tiny({ words: word('x', 's'), affixes }), 'x')).toEqual([8]);
  });

  test('daughters are the ARGS, which the mother loses, and a reading spans the input and fits a root', () => {
    const rules = 'three := sign & [ CAT s, ARGS < [ CAT a ], [ CAT b ], [ CAT a ] > ].';
    const parser = tiny({ words: word('a', 'a') + word('b', 'b'), rules });
    expect(counts(parser, 'a b a', 'a b', 'a', 'a b a a')).toEqual([1, 0, 0, 0]);
    expect(parse(parser, 'a b a').parses[0].features).not.toContain('ARGS');
  });

  test('what the restrictor leaves out is checked in unpacking', () => {
    const parser = tiny({
      types: 'p := *top* & [ F *top* ].',
      words: word('x', '[ F a ]') + word('y', '[ F b ]'),
      rules: SAME,
      config: 'parsing-packing-restrictor := F.',
    });
    expect(counts(parser, 'x x', 'x y')).toEqual([1, 0]);
  });

  test('REPP makes the tokens, and an unknown one means no reading', () => {
    const files = { config: 'preprocessor := "t.rpp".', 't.rpp': ':[ +]\n!é\t\te' };
    const parser = tiny({ words: word('e', 'a'), rules: SAME, ...files });
    expect(counts(parser, 'é+e')).toEqual([1]);
    expect(parse(parser, 'e+z')).toMatchObject({ count: '0', diagnosis: { unknown: [expect.anything()] } });
  });

  test('a top is invented, and the first line of the VPM that subsumes a value wins', () => {
    const parser = tiny({
      types: `sign :+ [ SEM sem ]. sem := *top* & [ LTOP h, INDEX e, RELS list ]. h := *top*.
        e := *top* & [ T *top*, U a, V a ]. a2 := a.`,
      words: 'x := sign & [ STEM < "x" >, SEM [ INDEX.T a2, RELS < > ] ].',
      config: 'invent-ltop := true. variable-property-mapping := "m.vpm".',
      'm.vpm': 'h <> h\ne <> e\nT : TENSE\n b <> no\n a <> first\n a2 <> second\nU : U\n * <> *',
    });
    expect(parse(parser, 'x').parses[0].mrs).toBe(
      '[ LTOP: h0 INDEX: e2 [ e TENSE: first U: a ] RELS: < > HCONS: < h0 qeq h1 > ]',
    );
  });
});

describe('faults', () => {
  test('an ill-formed entry is reported and left out', () => {
    const parser = tiny({ words: word('good', 's') + word('bad', 's & a') });
    parser.grammar.lexicon.check();
    expect(remarks(parser)).toEqual(['words.tdl:2 in bad: s and a do not unify at CAT; it is left out']);
    expect(counts(parser, 'good', 'bad')).toEqual([1, 0]);
  });

  test('all come in one pass, with file, line, type and path, and none is repeated for its users', () => {
    const parser = tiny({
      types: `one := sign & [ CAT a .
        two := nothing.
        three := sign & [ ARGS < [ CAT a ] > ].
        four := three & [ ARGS.FIRST.CAT b ].
        five := sign & [ CAT.NOWHERE a ].
        six := one & two. seven := four.`,
      rules: 'r := sign & [ ARGS < four > ].\nq := sign & [ CAT #1 & [ FIRST #1 ], ARGS < sign > ].',
    });
    expect(remarks(parser).sort()).toEqual([
      expect.stringMatching(/^rules.tdl:2 in q: the structure holds itself at CAT.FIRST/),
      expect.stringMatching(/^types.tdl:1 in one: expected "," or "]"/),
      'types.tdl:2 in two: there is no type nothing',
      'types.tdl:4 in four: a and b do not unify at ARGS.FIRST.CAT',
      'types.tdl:5 in five: no type has the feature NOWHERE at CAT',
    ]);
  });

  test('a rule may be of a faulty type', () => {
    const parser = tiny({ types: 'bad := sign & [ CAT a & b ].', rules: 'r := bad.' });
    expect(remarks(parser)[0]).toBe('types.tdl:1 in bad: a and b do not unify at CAT');
  });

  test.each([
    ['x := y. y := x.', /its own supertype/],
    ['x := *top* & [ F x ].', /never ends|needs this one/],
    ['x := *top* & [ F y ]. y := *top* & [ G x ].', /never ends|needs this one/],
    [`x := sign & ${'[ CAT '.repeat(5000)} a ${']'.repeat(5000)}.`, /more than 500/],
    [`x := sign & [ ${'CAT.'.repeat(20_000)}CAT a ].`, /more than 500/],
    [`x := sign & [ CAT < ${'a, '.repeat(20_000)} a > ].`, /more than 500/],
  ])('an endless or huge type is refused (%#)', (types, message) => {
    expect(remarks(tiny({ types }))).toEqual([expect.stringMatching(message)]);
  });

  test('a list just within the limit is parsed', () => {
    const parser = tiny({ words: word('x', `< ${'a, '.repeat(490)} a >`), rules: SAME });
    expect(counts(parser, 'x x')).toEqual([1]);
  });

  test.each([
    'loop := sign & [ CAT s, ARGS < [ CAT s ] > ].',
    'grow := sign & [ STEM < "x" . #rest >, ARGS < [ STEM #rest ] > ].',
  ])('an endless unary rule is named: %s', (rules) => {
    expect(parse(tiny({ words: word('x', 's'), rules }), 'x')).toMatchObject({
      status: 'limit',
      reason: expect.stringContaining(rules.slice(0, 4)),
    });
  });

  test('token mapping gets a warning', () => {
    expect(tiny({ config: 'token-mapping := enabled.' }).grammar.findings).toMatchObject([
      { severity: 'warning', code: 'token-mapping', file: 'config.tdl', line: 2 },
    ]);
  });
});
