import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sameMrs } from '../../../core/mrs/compare.ts';
import { readMrs } from '../../../core/mrs/read.ts';
import { ENGLISH, filesIn, filesOf, parse, parserOf, textsIn } from '../../reference/typed-grammars.ts';

const parser = parserOf(filesIn(ENGLISH));
const sentences = readFileSync(`${ENGLISH}.sentences`, 'utf8').match(/^[^#\s].*/gm);
const withPhrases = (count) => `Kim saw the dog${' in the park'.repeat(count)}`;

test('the grammar loads without a remark', () => {
  parser.grammar.lexicon.check();
  expect(parser.grammar.findings).toEqual([]);
});

test('"the dog barks" has the MRS of the slides', () => {
  const expected = `[ LTOP: h0 INDEX: e1 [ e SF: prop TENSE: pres ] RELS: <
    [ "_bark_v" LBL: h6 ARG0: e1 ARG1: x2 [ x PERS: 3 NUM: sg ] ] [ "_dog_n" LBL: h5 ARG0: x2 ]
    [ "_the_q" LBL: h7 ARG0: x2 RSTR: h3 BODY: h4 ] > HCONS: < h3 qeq h5 h0 qeq h6 > ]`;
  const { parses } = parse(parser, 'the dog barks');
  expect(parses.map(({ mrs }) => sameMrs(readMrs(mrs), readMrs(expected)))).toEqual([true]);
});

test('a starred sentence has no reading though its words are known, and only PPs are ambiguous', () => {
  for (const sentence of sentences.filter((each) => !/^Kim saw|childs|sleeped/.test(each))) {
    const { count, diagnosis } = parse(parser, sentence.replace('*', ''));
    expect([sentence, count, diagnosis?.unknown ?? []]).toEqual([
      sentence,
      sentence[0] === '*' ? '0' : '1',
      [],
    ]);
  }
});

test.each([
  ['Which book did you say that you thought Kim liked?', '_like_v', 'ARG2', '_book_n'],
  ['To which author has Kim written several fan letters?', '_write_v', 'ARG3', '_author_n'],
  ['Which author has Kim written several fan letters to?', '_write_v', 'ARG3', '_author_n'],
  ['Which author has Kim written several fan letters?', '_write_v', 'ARG3', '_author_n'],
  ['Bagels, I like.', '_like_v', 'ARG2', '_bagel_n'],
  ['Bagels, I know Kim likes.', '_like_v', 'ARG2', '_bagel_n'],
  ['Of bagels, I know Kim is fond.', '_fond_a', 'ARG2', '_bagel_n'],
  ['Bagels, I know Kim is fond of.', '_fond_a', 'ARG2', '_bagel_n'],
  ['This is the house that Jack built.', '_build_v', 'ARG2', '_house_n'],
  ['This book is easy to read.', '_read_v', 'ARG2', '_book_n'],
  ['Those shoes are a challenge to walk in.', '_in_p', 'ARG2', '_shoe_n'],
  ['Violins this well crafted, these sonatas are easy to play on.', '_play_v', 'ARG2', '_sonata_n'],
  ['Violins this well crafted, these sonatas are easy to play on.', '_on_p', 'ARG2', '_violin_n'],
])('in "%s", %s has as %s the %s', (sentence, head, role, filler) => {
  const { rels } = readMrs(parse(parser, sentence).parses[0].mrs);
  const valueOf = (name, key) => new Map(rels.find(({ predicate }) => predicate === name).args).get(key);
  expect(valueOf(head, role)).toMatch(/^x/);
  expect(valueOf(head, role)).toBe(valueOf(filler, 'ARG0'));
});

test('a label shows the gap that the filler gives it, on just the nodes above that gap', () => {
  expect(parse(parser, 'of lox I am fond').parses[0].tree).toBe(
    '(S (PP (P of) (NP (N lox))) (S/PP (NP I) (VP/PP (V am) (AP/PP (A fond)))))',
  );
});

test('prepositional phrases attach in Catalan many ways, each with its own meaning', () => {
  const counts = [0, 1, 2, 3, 4, 5, 6].map((count) => parse(parser, withPhrases(count), 0).count);
  expect(counts).toEqual(['1', '2', '5', '14', '42', '132', '429']);
  const all = parse(parser, 'Kim saw the dog in the park near the house with the garden').parses.map(
    ({ mrs }) => readMrs(mrs),
  );
  expect(all.map((a) => all.filter((b) => sameMrs(a, b)).length)).toEqual(Array(14).fill(1));
});

/** Every rule on every sequence of whole signs: no filter, no restrictor and no packing. */
function countUnpacked(tokens) {
  const { grammar, applier } = parser;
  const { chart } = parser.search({ tokens });
  const apply = (rule, daughters) => {
    const structure = applier.unify(rule, daughters) < 0 && applier.mother(rule);
    return structure ? [{ structure }] : [];
  };
  const wholeOf = ({ rule, entry, daughters }) =>
    rule
      ? apply(rule, daughters.map(wholeOf))[0]
      : { structure: applier.instance(grammar.lexicon.structureOf(entry)) };
  const rulesOf = (arity) => grammar.rules.filter(({ lexical, paths }) => !lexical && paths.length === arity);
  const cells = new Map();
  const over = (start, end) => {
    if (cells.has(`${start} ${end}`)) return cells.get(`${start} ${end}`);
    const signs = chart.words[end - 1].whole.filter((edge) => edge.start === start).map(wholeOf);
    for (let split = start + 1; split < end; split++)
      for (const left of over(start, split))
        for (const right of over(split, end))
          signs.push(...rulesOf(2).flatMap((rule) => apply(rule, [left, right])));
    for (const sign of signs) signs.push(...rulesOf(1).flatMap((rule) => apply(rule, [sign])));
    cells.set(`${start} ${end}`, signs);
    return signs;
  };
  return over(0, tokens.length).filter(({ structure }) => applier.fits(grammar.roots[0].structure, structure))
    .length;
}

test('packing changes no count, even when agreement and gaps are left to the unpacking', () => {
  const texts = textsIn(ENGLISH);
  texts['config.tdl'] = texts['config.tdl'].replace('STEM RELS', 'PERNUM CASE WH HOOK STEM RELS');
  const loose = parserOf(filesOf(texts));
  const more = ['which dog is the cat in the park', 'bagels I know Kim saw the dog in the park with'];
  for (const sentence of [...sentences, ...more].map((each) => each.replace('*', ''))) {
    const expected = String(countUnpacked(parser.tokenize(sentence)));
    const counts = [parser, loose].map((each) => parse(each, sentence, 0).count);
    expect([sentence, ...counts]).toEqual([sentence, expected, expected]);
  }
});
