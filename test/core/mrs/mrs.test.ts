import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sameMrs } from '../../../core/mrs/compare.ts';
import { compareMrs } from '../../../core/mrs/differences.ts';
import { indentedMrs } from '../../../core/mrs/indent.ts';
import { mrsText } from '../../../core/mrs/mrs.ts';
import { readMrs } from '../../../core/mrs/read.ts';
import { dataPath, needData } from '../../shared-data.ts';

let state = 1;
const below = (n) => (state = (state * 48271) % 2147483647) % n;
const shuffled = (list) =>
  list
    .map((item) => [below(1e6), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const permutations = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((first, at) => permutations(list.toSpliced(at, 1)).map((rest) => [first, ...rest]));

/** The same MRS in other names and orders. */
function disguised(mrs) {
  const numbers = shuffled([...Array(200).keys()]);
  const text = mrsText({
    ...mrs,
    rels: shuffled(mrs.rels),
    hcons: shuffled(mrs.hcons),
    icons: shuffled(mrs.icons ?? []),
  });
  return readMrs(text.replace(/(?<= [hexiup])\d+(?= )/g, (number) => numbers[number]));
}
const rels = (...each) => readMrs(`[ RELS: < ${each.map((rel) => `[ ${rel} ]`).join(' ')} > ]`);
const told = (a, b) => compareMrs(a, b).differences.map(({ subject, a, b }) => `${subject}: ${a} / ${b}`);

describe('reading', () => {
  test('spans, surface strings, escapes and any case are read', () => {
    const text = `[ <0:5> "Kim's" top: h0 Index: e2 [ e sf: prop ]\r\n RELS: < [ named<0:3> "Kim" LBL: h4 carg: "K \\"]\\" m" ARG0: x3 ]
      [ "_Sleep_v"<-1:-1> LBL: h1 ARG0: e2 [ SF: prop TENSE: "a: b" ] ] > HCONS: <h0 qeq h1> ]`;
    const mrs = {
      top: 'h0',
      index: 'e2',
      rels: [
        {
          predicate: 'named',
          quoted: false,
          label: 'h4',
          args: [['ARG0', 'x3']],
          constants: [['CARG', 'K "]" m']],
        },
        { predicate: '_Sleep_v', quoted: true, label: 'h1', args: [['ARG0', 'e2']], constants: [] },
      ],
      hcons: [['h0', 'qeq', 'h1']],
      properties: {
        e2: [
          ['SF', 'prop'],
          ['TENSE', 'a: b'],
        ],
      },
    };
    expect(readMrs(text)).toEqual(mrs);
    expect(readMrs(indentedMrs(mrs))).toEqual(mrs);
    expect(indentedMrs(mrs).split('\n')).toHaveLength(5);
  });

  test.for([
    ['', 'line 1:1: expected [ to open the MRS, but the MRS ends here'],
    ['[ RELS: <\n [ p ARG0: dog ] > ]', 'line 2:12: expected a variable such as x3, but found dog'],
    ['[ RELS: < [ "p ] > ]', 'line 1:13: this string has no closing quote'],
    ['[ RELS: < [ p A: x1 A: x2 ] > ]', 'line 1:21: p has A twice'],
    ['[ HCONS: < h0 qeq h1 ]', 'line 1:22: expected > to close HCONS, but found ]'],
    ['[ INDEX: e2 [ x ] ]', 'line 1:15: expected the sort e of e2, but found x'],
    ['[ INDEX: e2 [ e A: b A: c ] ]', 'line 1:22: A of e2 is c here, but was b before'],
    ['[ ] [ ]', 'line 1:5: expected nothing after the MRS, but found ['],
  ])('%j is refused at its place', ([text, message]) => {
    expect(() => readMrs(text)).toThrow(message);
  });
});

describe('equality', () => {
  test('it agrees with trying every renaming', () => {
    const names = ['x0', 'x1', 'x2', 'x3'];
    const any = () => names[below(4)];
    const random = () => ({
      rels: [0, 1, 2].map(() => ({
        predicate: 'p',
        quoted: false,
        args: [
          ['A', any()],
          ['B', any()],
        ],
        constants: [],
      })),
      hcons: below(4) ? [] : [[any(), 'qeq', any()]],
      properties: {},
    });
    const spelled = ({ rels, hcons }, order) =>
      [...rels.map(({ args }) => args), ...hcons]
        .map((each) => each.join().replace(/x(\d)/g, (_, at) => order[at]))
        .sort()
        .join(' ');
    const orders = permutations(names);
    let equal = 0;
    for (let round = 0; round < 1500; round++) {
      const [a, b] = [random(), random()];
      const expected = orders.some((order) => spelled(a, order) === spelled(b, names));
      equal += expected;
      expect(sameMrs(a, b)).toBe(expected);
      if (round < 300) expect(compareMrs(a, b).differences.length === 0).toBe(expected);
    }
    expect(equal).toBeGreaterThan(15);
  });

  test('rings that look alike at every variable are told apart, and many of them take no long search', () => {
    const rings = (...sizes) =>
      rels(
        ...sizes.flatMap((size, ring) =>
          [...Array(size).keys()].map((at) => `p A: x${ring * 6 + at} B: x${ring * 6 + ((at + 1) % size)}`),
        ),
      );
    const threes = Array(20).fill(3);
    expect(sameMrs(rings(...threes, 3, 3), rings(...threes, 6))).toBe(false);
    expect(sameMrs(rings(6, ...threes), disguised(rings(...threes, 6)))).toBe(true);
  });

  test('sorts, properties and the case of strings count; the case of types and properties does not', () => {
    const plain = rels('"p" ARG0: x1 [ x NUM: sg PER: 3 ]');
    expect(sameMrs(plain, rels('P arg0: x7 [ x per: 3 num: SG ]'))).toBe(true);
    for (const other of [
      '"P" ARG0: x1 [ NUM: sg PER: 3 ]',
      'p ARG0: i1 [ NUM: sg PER: 3 ]',
      'p ARG0: x1 [ NUM: sg ]',
    ])
      expect(sameMrs(plain, rels(other))).toBe(false);
  });
});

describe('differences', () => {
  const attached = (label, head) =>
    readMrs(`[ TOP: h0 INDEX: e2 RELS: < [ see LBL: h1 ARG0: e2 ARG1: x3 ] [ the LBL: h4 ARG0: x3 RSTR: h5 ] [ man LBL: h6 ARG0: x3 ]
      [ with LBL: ${label} ARG0: e7 ARG1: ${head} ARG2: x8 ] [ the LBL: h9 ARG0: x8 RSTR: h10 ] [ man LBL: h11 ARG0: x8 ] >
      HCONS: < h0 qeq h1 h5 qeq h6 h10 qeq h11 > ]`);

  test('two attachments differ in one argument and one label, whatever the names and the order', () => {
    for (let round = 0; round < 30; round++)
      expect(told(attached('h1', 'e2'), disguised(attached('h6', 'x3')))).toEqual([
        'ARG1 of with: e2 / x3',
        'LBL of with: h1 / h6',
      ]);
  });

  test('predications, the hook, constraints and properties are each named', () => {
    const a = readMrs(
      '[ INDEX: e2 RELS: < [ saw ARG0: e2 ARG1: x3 [ NUM: sg ] ] [ named CARG: "Kim" ARG0: x3 ] > ICONS: < e2 focus x3 > ]',
    );
    const b = readMrs(
      '[ TOP: h1 INDEX: e5 RELS: < [ named CARG: "Kim" ARG0: x2 [ NUM: pl ] ] [ see ARG0: e5 ARG1: x2 ] > ]',
    );
    expect(told(a, b)).toEqual([
      'RELS: saw(e2, x3) / null',
      'RELS: null / see(e2, x3)',
      'TOP: null / h1',
      'ICONS: e2 focus x3 / null',
      'NUM of x3: sg / pl',
    ]);
  });

  test('a gold MRS equals itself in disguise, and one changed argument is found as the one difference', (context) => {
    needData(context);
    const golds = readdirSync(dataPath('tdl/matrix'))
      .filter((name) => name !== 'LICENSE')
      .flatMap((name) =>
        readFileSync(dataPath('tdl/matrix', name, 'answers.jsonl'), 'utf8')
          .trim()
          .split('\n'),
      )
      .flatMap((line) => JSON.parse(line).mrs.map(readMrs));
    expect(golds.length).toBeGreaterThan(1000);
    for (const gold of golds.filter((_, at) => at % 15 === 0)) {
      expect(sameMrs(gold, disguised(gold))).toBe(true);
      const at = gold.rels.findIndex(({ args }) => args.some(([role]) => role === 'ARG1'));
      if (at < 0) continue;
      const args = gold.rels[at].args.map(([role, name]) => [role, role === 'ARG1' ? 'p199' : name]);
      const changed = disguised({ ...gold, rels: gold.rels.with(at, { ...gold.rels[at], args }) });
      expect(told(gold, changed), mrsText(gold)).toEqual([expect.stringMatching(/^ARG1 of /)]);
    }
  });
});
