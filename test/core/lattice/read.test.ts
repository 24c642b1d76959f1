import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { sentenceLattice } from '../../../core/lattice/lattice.ts';
import { readLattice, readLattices } from '../../../core/lattice/read.ts';

const att = (text) => readLattice(text.replaceAll('; ', '\n'));
const arcsOf = ({ arcs }) => arcs.map(({ from, word, to }) => `${from} ${word ?? '<any>'} ${to}`);

/** The sum over the paths that spell the words. Without weights, that is their number. */
function weightOf({ states, arcs, finals }, words) {
  let at = Array.from({ length: states }, (_, state) => Number(state === 0));
  for (const token of words) {
    const next = at.map(() => 0);
    for (const { from, to, word, except, logProb } of arcs) {
      if (word === token || (word === null && !except?.includes(token)))
        next[to] += at[from] * Math.exp(logProb);
    }
    at = next;
  }
  return finals.reduce((sum, { state, logProb }) => sum + at[state] * Math.exp(logProb), 0);
}

function expectInvariants({ states, arcs, finals }) {
  function reach(roots, source = 'from', target = 'to') {
    const seen = new Set(roots);
    for (const state of seen) for (const arc of arcs) if (arc[source] === state) seen.add(arc[target]);
    return seen;
  }
  expect(reach([0]).size).toBe(states);
  expect(
    reach(
      finals.map(({ state }) => state),
      'to',
      'from',
    ).size,
  ).toBe(states);
  const cyclic = arcs.some(({ from, to }) => reach([to]).has(from));
  expect(arcs.some(({ from, to }) => to <= from)).toBe(cyclic);
  expect([...arcs, ...finals].every(({ logProb }) => Number.isFinite(logProb))).toBe(true);
}

const upTo = (length) =>
  length === 0 ? [''] : ['', ...upTo(length - 1).flatMap((rest) => [...'abc'].map((word) => word + rest))];
const SENTENCES = upTo(4);

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '_', '()'),
    fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => `${a} ${b}`),
    fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => `(${a}|${b})`),
    fc.tuple(tie('expression'), fc.constantFrom(...'?*+')).map(([a, mark]) => `(${a})${mark}`),
  ),
}));

test('an inline lattice has one path for each sentence that a RegExp matches, and none for others', () => {
  fc.assert(
    fc.property(expression, (text) => {
      const lattice = readLattice(text);
      const pattern = new RegExp(`^(?:${text.replaceAll(' ', '').replaceAll('_', '.')})$`);
      expectInvariants(lattice);
      expect(SENTENCES.map((words) => weightOf(lattice, words))).toEqual(
        SENTENCES.map((words) => Number(pattern.test(words))),
      );
      // The minimal automaton is unique, however its language is written.
      expect(readLattice(`(${text}) | (${text}) ()* | a[0]`).states).toBe(lattice.states);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['the (cat|dog) (often)? sleeps', 5],
  ['(a|b)* a (a|b) (a|b) (a|b)', 16],
  ['a* a* (a a)*', 1],
  ['(a|_) b', 3],
])('%s has the %d states of its minimal automaton', (text, states) => {
  expect(readLattice(text).states).toBe(states);
});

test('a weighted automaton keeps the sum over all paths of each sentence, through empty loops too', () => {
  const state = fc.nat(3);
  const arc = fc.tuple(
    state,
    state,
    fc.constantFrom('a', 'b', '<any>', '<eps>', '<eps>'),
    fc.constantFrom(2.5, 3, 4),
  );
  fc.assert(
    fc.property(fc.array(arc, { maxLength: 8 }), state, (others, final) => {
      const arcs = [[2, final, 'c', 1], ...others];
      const lattice = readLattice(`${arcs.map((fields) => fields.join(' ')).join('\n')}\n${final} 0.5`);
      function step(at, labels) {
        const next = [0, 0, 0, 0];
        for (const [from, to, label, cost] of arcs)
          if (labels.includes(label)) next[to] += at[from] * Math.exp(-cost);
        return next;
      }
      function close(at) {
        let sum = at;
        for (let round = 0; round < 80; round++)
          sum = step(sum, ['<eps>']).map((value, to) => value + at[to]);
        return sum;
      }
      expectInvariants(lattice);
      for (const words of upTo(2)) {
        const end = [...words].reduce((at, word) => close(step(at, [word, '<any>'])), close([0, 0, 1, 0]));
        expect(weightOf(lattice, words)).toBeCloseTo(end[final] * Math.exp(-0.5), 12);
      }
    }),
  );
});

test.each([
  ['(cat[0.7]|dog[.3]) sleeps', 'dog sleeps', 0.3],
  ['(often[0.2]|[0.8]) sleeps', 'sleeps', 0.8],
  ['(a b)[0.5]*', 'a b a b', 0.25],
  ['(a [0.25] | a[0.5] | _[1e-1]) b', 'a b', 0.85],
  ['(a b[0.5] | a b[0.5] | c)', 'a b', 1],
  ['([0.5])* a', 'a', 2],
])('%s gives "%s" the weight %d', (text, words, weight) => {
  expect(weightOf(readLattice(text), words.split(' '))).toBeCloseTo(weight, 12);
});

test.each([
  ['does it sleep ?', ['does', 'it', 'sleep', '?']],
  ['it sleeps .', ['it', 'sleeps', '.']],
  [String.raw`"(" a\|b '*' \_ "_" "New York" “+”`, ['(', 'a|b', '*', '_', '_', 'New York', '+']],
  [`Kim 's n't '' " 'cat' <eps> a_b`, ['Kim', "'s", "n't", "''", '"', 'cat', 'a_b']],
  ['2 cats sleep', ['2', 'cats', 'sleep']],
])('%s is one sentence', (text, tokens) => {
  expect(readLattice(text)).toEqual(sentenceLattice(tokens));
});

test('.* is any words, .? an optional full stop, and ? a word at the end of a choice', () => {
  expect(arcsOf(readLattice('a .*'))).toEqual(['0 a 1', '1 <any> 1']);
  expect(arcsOf(readLattice('a .?'))).toEqual(['0 a 1', '1 . 2']);
  expect(arcsOf(readLattice('(.|?|!)')).sort()).toEqual(['0 ! 1', '0 . 1', '0 ? 1']);
});

test.each([
  ['an acceptor', '0 1 a; 1 2 b 0.5; 2', -0.5],
  ['an acceptor with a cost on every arc', '0 1 a 1; 1 2 b 2; 2 -0.5', -2.5],
  ['a transducer without costs', '0 1 a 7; 1 2 b x; 2', 0],
  ['a transducer with some costs', '0 1 a 7; 1 2 b 8 0.5; 2', -0.5],
  ['a transducer from numbers to words', '0 1 17 a 1; 1 2 4 <eps>; 2 3 5 b; 3', -1],
  [
    'a file with tabs, comments and impossible arcs',
    '# c; 5\t1\ta\r; 1 9 c Infinity; 1 0 b; 9; 1 Infinity; 0',
    0,
  ],
  ['an automaton with a huge cost', 'q0 q1 a; q1 q2 <eps> 5000; q2 q1 <eps>; q2 q3 b; q3', -5000],
])('%s is read', (_, text, logProb) => {
  const lattice = att(text);
  expect(arcsOf(lattice)).toEqual(['0 a 1', '1 b 2']);
  expect([...lattice.arcs, ...lattice.finals].reduce((sum, part) => sum + part.logProb, 0)).toBeCloseTo(
    logProb,
    12,
  );
});

test("the user's state numbers are kept where they fit", () => {
  expect(arcsOf(att('0 2 b; 0 1 a; 2 3 c; 1 3 c; 3'))).toEqual(['0 b 2', '0 a 1', '1 c 3', '2 c 3']);
  expect(arcsOf(att('0 2 a; 2 1 b; 1 2 c; 1'))).toEqual(['0 a 2', '1 c 2', '2 b 1']);
  expect(arcsOf(att('0 2 a; 2 1 b; 1'))).toEqual(['0 a 1', '1 b 2']);
});

test('in AT&T text ? is the wildcard and \\? the mark', () => {
  expect(arcsOf(att('0 1 ?; 1 2 \\?; 2'))).toEqual(['0 <any> 1', '1 ? 2']);
});

test('blank lines part automata, and inline lattices are numbered by line', () => {
  expect(readLattices('0 1 a\n1\n\n\n0 1 b\n1\n').map(({ id }) => id)).toEqual([1, 2]);
  expect(readLattices('a b\n\n(c|d)\n').map(({ id }) => id)).toEqual([1, 3]);
  expect(() => readLattice('a\nb')).toThrow('expected one automaton, but found 2');
});

test.each([
  ['a\nthe (cat|dog', 'f:2:5: this ( is never closed'],
  ['a)', 'f:1:2: this ) closes nothing'],
  ['a * b', 'f:1:3: this * stands alone'],
  ['a ? b', 'f:1:3: this ? stands alone'],
  ['a[x]', 'f:1:2: expected a probability'],
  ['a[70]', 'f:1:2: a probability is at most 1'],
  ['a "b', 'f:1:3: this quote is never closed'],
  ['a[0]', 'f:1: this automaton accepts nothing'],
  ['(a[0.5]?)*', 'f:1: a loop that reads no word'],
  [`_* a${' _'.repeat(15)}`, 'f:1: this automaton needs over 10,000 more states'],
  ['0 1 a\n1 2 b', 'f:2:1: this automaton has no final state'],
  ['0 1 a 0,5\n1', 'f:1:7: expected a cost'],
  ['0 1 a\n1 x b\n1', 'f:2:3: expected the number of a state'],
  ['0 1 a\n1 2 b b 1\n2', 'f:1:5: this arc has one label, but that on line 2 has two'],
  ['0 1 a a 1 1\n1', 'f:1:11: a line has at most 5 columns'],
])('%j is refused with its place', (text, message) => {
  expect(() => readLattices(text, 'f')).toThrow(message);
});

test('a loop over a whole vocabulary is one state', () => {
  const words = Array.from({ length: 3000 }, (_, index) => `w${index}`);
  expect(readLattice(`(${words.join('|')})*`).states).toBe(1);
});

test('deep and long input overflows no stack', () => {
  expect(readLattice(`${'('.repeat(20_000)}a${')'.repeat(20_000)}`).states).toBe(2);
  expect(readLattice('a '.repeat(12_000)).states).toBe(12_001);
});

test('any text gives sound lattices or a located error', () => {
  const pieces = fc.constantFrom(
    ...'()|?*+[]"\'\\_.a  \n',
    '0 ',
    '1 ',
    '0 1 ',
    '[0.5]',
    '<eps> ',
    '-1',
    '\n1\n',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      let read = [];
      try {
        read = readLattices(parts.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.problem.line).toBeGreaterThan(0);
      }
      for (const { lattice } of read) expectInvariants(lattice);
    }),
    { numRuns: 3000 },
  );
});
