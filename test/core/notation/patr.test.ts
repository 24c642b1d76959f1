import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atomAt, follow } from '../../../core/features/structure.ts';
import { PARSE_STRATEGIES } from '../../../core/grammar/parser.ts';
import { lexPatrLine } from '../../../core/notation/patr/lexemes.ts';
import { looksLikePatr, readPatr } from '../../../core/notation/patr/read.ts';
import { hasBackbone, ruleName, startCategory } from '../../../core/unification/backbone.ts';
import { checkUnification } from '../../../core/unification/check.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';

const sample = (name) => readFileSync(new URL(`../../../corpora/grammars/${name}`, import.meta.url), 'utf8');

function load(text) {
  const { grammar, diagnostics } = readPatr(text);
  expect(diagnostics).toEqual([]);
  return grammar;
}

const rulesIn = (text) =>
  load(text).rules.map((rule, _, rules) => ruleName({ conventions: { category: 'cat' }, rules }, rule));
const parse = (text, sentence, strategy?) =>
  new UnificationParser(load(text)).parse({ tokens: sentence.split(' ') }, { best: 10, strategy });
const accepted = (text, sentences) => sentences.filter((one) => parse(text, one).status === 'parsed');
const rootOf = ({ structures }) => ({ nodes: structures.nodes, root: structures.roots[0] });
const at = (structure, path) => atomAt(structure, path.split(' '));
const nodeAt = (structure, path) => follow(structure, path.split(' '));

describe.each(PARSE_STRATEGIES)('parsing %s', (strategy) => {
  test.each(['english.patr', 'john-sleeps.patr'])(
    '%s gives each sentence one parse and each starred one none',
    (name) => {
      const grammar = load(sample(name));
      const parser = new UnificationParser(grammar);
      expect(checkUnification(grammar)).toEqual([]);
      for (const line of sample(`${name}.sentences`).match(/^[^#\n].*/gm)) {
        const { count } = parser.parse({ tokens: line.replace('* ', '').split(' ') }, { best: 1, strategy });
        expect(count, line).toBe(line.startsWith('*') ? '0' : '1');
      }
    },
  );

  test('the filler takes the role of the gap', () => {
    const { parses } = parse(sample('english.patr'), 'what do they think that Kim gave to Sandy', strategy);
    const roles = ['subj', 'obj', 'to'].map((role) => at(rootOf(parses[0]), `head comp ${role} pred`));
    expect(roles).toEqual(['Kim', 'what', 'Sandy']);
  });

  test('under p0 to p4, only a verb with an adverb is modified', () => {
    const modified = (sentence) =>
      parse(sample('john-sleeps.patr'), sentence, strategy).parses.map((one) =>
        at(rootOf(one), 'head modified'),
      );
    expect(modified('John sleeps')).toEqual([undefined]);
    expect(modified('John sleeps soundly')).toEqual(['true']);
  });

  test("both parses of Tomuro and Lytinen's footnote 7 survive, though one subsumes the other", () => {
    const text = `S -> C <C x> = a\nS -> C <C y> = b\nC -> D <x> = a\nWord d: D`;
    const { parses } = parse(text, 'd', strategy);
    const values = parses.map(({ structures: { nodes, roots } }) => at({ nodes, root: roots[1] }, 'y'));
    expect(values.sort()).toEqual(['b', undefined]);
  });

  test('NP, D and N share one agr with the values of all three', () => {
    const text = `NP -> D N\n<NP agr> = <D agr>\n<NP agr> = <N agr>\n<NP agr per> = 3\nD -> a\n<D agr num> = sg\nN -> dog`;
    const { nodes, roots } = parse(text, 'a dog', strategy).parses[0].structures;
    const structures = roots.map((root) => ({ nodes, root }));
    expect(structures.map((one) => [at(one, 'agr per'), at(one, 'agr num')])).toEqual(
      Array(3).fill(['3', 'sg']),
    );
    expect(new Set(structures.map((one) => nodeAt(one, 'agr'))).size).toBe(1);
  });
});

test.each([
  `Rule {sentence, plain} S -> NP VP: <NP num> = <VP num>.\nWord Kim: NP <num> = sg.\nWord runs: VP <num> = sg.\nWord run: VP <num> = pl.`,
  `RULE S -> NP\n VP\n <1 num> = <2 num> ; agreement\nLet sg be [num: sg]\nLET pl BE <num> = pl\nLexicon\nWord Kim: NP sg\nWord runs: [cat: VP, num: sg]\nWord run: VP pl`,
  `S → NP VP\r\n⟨NP num⟩ = ⟨VP num⟩\r\nNP → Kim\r\n⟨NP num⟩ = sg\r\nVP → runs ⟨VP num⟩ = sg\r\nVP → run ⟨VP num⟩ = pl`,
  `1. S -> NP VP {<NP num> = <VP num>}\n2. NP -> ‘Kim’ {<num> = sg}\n3. VP -> 'runs' <0 num> = sg | 'run' <0 num> = ~sg`,
  `X0 --> X1 X2\n<X0 cat> = S, <X1 cat> = NP, <X2 cat> = VP, <X1 num> = <X2 num>\nX -> Kim <X cat> = NP <X num> = sg\nX -> runs <cat> = VP <num> = {sg mass}\nX -> run <cat> = VP <num> != sg`,
  `# Tags\nWord Kim: NP <num> = sg. Word runs: VP <num> = sg. Word run: VP <num> = pl.\nS -> NP VP <NP> = [num: $1] <VP> = [num: $1]`,
])('a verb agrees with its subject in %j', (text) => {
  expect(looksLikePatr(text)).toBe(true);
  expect(accepted(text, ['Kim runs', 'Kim run', 'runs Kim'])).toEqual(['Kim runs']);
});

test.each([
  ['VP_1 -> VP_2 NP', '<VP_1 a> = <VP_2 b>'],
  ['VP1 -> VP2 NP', '<VP1 a> = <VP2 b>'],
  ['VP₁ -> VP₂ NP', '<VP1 a> = <VP_2 b>'],
  ['VP -> VP_1 NP', '<VP a> = <VP_1 b>'],
  ['VP -> VP NP', '<0 a> = <1 b>'],
])('%s with %s tells its two VPs apart', (rule, equation) => {
  const grammar = load(`${rule} ${equation}\nVP -> 'v'\nNP -> 'n'`);
  const [{ structure }] = grammar.rules;
  expect(ruleName(grammar, grammar.rules[0])).toBe('VP → VP NP');
  expect(nodeAt(structure, '0 a')).toBe(nodeAt(structure, '1 b'));
  expect(nodeAt(structure, '1 a')).toBeUndefined();
});

test('digits are part of a category that has its own rules', () => {
  expect(rulesIn(`NP -> 'the' N1\nN1 -> N\nN -> dog`)).toEqual(["NP → 'the' N1", 'N1 → N', "N → 'dog'"]);
});

test('X is open, but for a grammar that never mentions a category feature', () => {
  expect(hasBackbone(load(`S -> X 'and' X <1 cat> = <3 cat>\nA -> 'a'`))).toBe(false);
  expect(accepted(`S -> X Y <X n> = <Y n>\nX -> a\nY -> b`, ['a b', 'b b'])).toEqual(['a b']);
});

test('optional daughters and choices expand, and take their equations with them', () => {
  const text = `VP -> V (NP) {PP / AP} <NP case> = acc <3 pred> = yes\nWord v: V\nWord n: NP\nWord p: PP\nWord a: AP`;
  expect(rulesIn(text).slice(0, 4)).toEqual(['VP → V NP PP', 'VP → V NP AP', 'VP → V PP', 'VP → V AP']);
  const { structure } = load(text).rules[3];
  expect([at(structure, '2 pred'), at(structure, '2 case')]).toEqual(['yes', undefined]);
});

test('words stand among daughters, and a rule may be empty', () => {
  const text = `Rule S -> A to A.\nRule A -> .\nA -> ε <A n> = 2\nWord New York, Rome: A`;
  expect(rulesIn(text)).toEqual(["S → A 'to' A", 'A → ε', 'A → ε', "A → 'New' 'York'", "A → 'Rome'"]);
});

test('templates use templates that come later, and each use is a copy', () => {
  const text = `Word w: V Both.\nLet Both be <a> = Third <b> = Third <a num> = sg.\nLet Third be [per: 3].\nLet V be <verbal> = +.\nS -> V`;
  const { structure } = load(text).rules[1];
  const values = ['cat', 'verbal', 'a per', 'b per', 'a num', 'b num'].map((path) =>
    at(structure, `0 ${path}`),
  );
  expect(values).toEqual(['V', '+', '3', '3', 'sg', undefined]);
});

test('the start symbol is the parameter, or else the mother of the first rule', () => {
  const rules = `Word a: A.\nB -> A\nC -> B\n`;
  const starts = ['', 'Parameter Start symbol is C.', 'Parameter: Start Symbol is A', '%start C'];
  expect(starts.map((line) => startCategory(load(rules + line)))).toEqual(['B', 'C', 'A', 'C']);
});

test('the expansions of a rule share its probability', () => {
  const text = `S -> A (A) [0.4] <S n> = 1\nS -> A A A <S n> = 3 [.6]\nWord a: A [0,5]\nWord b [0.5]: A`;
  expect(load(text).rules.map(({ probability }) => probability)).toEqual([0.2, 0.2, 0.6, 0.5, 0.5]);
});

test('a rule that differs only in the order of its equations counts once', () => {
  const { grammar, diagnostics } = readPatr(`S -> 'a' <x> = 1 <y> = 2\nS -> 'a' <y> = 2 <x> = 1`);
  expect(grammar.rules).toHaveLength(1);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'duplicate', line: 2 }]);
});

test.each([
  ['VP -> VP NP <VP a> = b', 14, 'as VP_1 and VP_2, or give a position: <0 …> or <1 …>'],
  ['VP_1 -> VP_2 NP <VP a> = b', 18, 'write VP_1 or VP_2'],
  ['S -> NP VP <NP a> = <V a>', 22, 'V is not in this rule'],
  ['S -> NP VP <3 a> = b', 13, 'no daughter 3'],
  ["S -> 'a' <1 a> = b", 11, "the word 'a'"],
  ['S -> NP <NP a n> = sg <S a> = <NP a> <S a n> = pl', 48, '<S a n> cannot be both sg and pl'],
  ['S -> NP <NP a = b', 15, 'expected a feature or >'],
  ['S -> NP <NP a> =', 16, 'expected a value after ='],
  ['S -> NP <NP a> = sg | pl', 21, 'only atoms can be alternatives'],
  ['S -> NP (VP', 9, 'is not closed'],
  ['S -> NP[num: sg]', 8, 'features go in equations'],
  ["S -> 'a", 6, 'is not closed'],
  ["S -> 'a' [1.5]", 10, 'not between 0 and 1'],
  ['Word w: NP Finit. Let Finite be <f> = t.', 12, 'did you mean Finite?'],
  ['Let A be B. Let B be A.', 5, 'uses itself by way of B'],
  ['Let A be <n> = !sg', 16, 'default values'],
  ['Define Passive as <out a> = <in b>', 1, 'lexical rules'],
  ['Parameter Start symbol is Q', 27, 'Q has no rules'],
])('%j is an error at column %i', (line, column, message) => {
  const { diagnostics } = readPatr(`${line}\nWord n: NP.\nWord v: VP.\nRule V -> NP VP.`);
  expect(diagnostics).toMatchObject([
    { severity: 'error', line: 1, column, message: expect.stringContaining(message) },
  ]);
});

test('one pass reports every faulty statement and keeps the others', () => {
  const { grammar, diagnostics } = readPatr(`S -> A <A x> = \nA -> 'a'\nWord b: A [x: \nWord c: A`);
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 3]);
  expect(grammar.rules.map(({ line }) => line)).toEqual([2, 4]);
});

test('an equation that a semicolon turns into a comment gets a warning', () => {
  expect(readPatr(`S -> 'a' <x> = 1; <y> = 2`).diagnostics).toMatchObject([{ code: 'comment', column: 17 }]);
});

test.each([
  "S -> NP VP\nNP -> 'Kim'\n# <NP a> = <VP a>",
  "Rule -> Word Let\nWord -> '<' 'a' '>' '='",
  '<assign> ::= <id> = <expr>',
  'S[SEM=<?a(?b)>, N=?n] -> NP[SEM=<a>] VP[SEM=<\\x.(x = y)>]',
  "S -> NP: (↑ SUBJ) = ↓; VP\nsaw V (↑ PRED) = 'see<SUBJ OBJ>'",
  'Let it be so.\nWord one: this is prose.',
  '(S (NP Kim) (VP left))',
])('%j does not look like PATR', (text) => {
  expect(looksLikePatr(text)).toBe(false);
});

test('a line is coloured by the role of each name', () => {
  const show = (line) =>
    lexPatrLine(line)
      .map(({ kind, from, to }) => `${line.slice(from, to)}:${kind}`)
      .join(' ');
  expect(show("Rule S -> NP 'a': <NP num> = {sg pl} ; c")).toBe(
    "Rule:keyword S:category ->:arrow NP:category 'a':word NP:category num:feature =:arrow sg:value pl:value ; c:comment",
  );
  expect(show('Word it: N [num: sg]')).toBe('Word:keyword it:word N:category num:feature sg:value');
});

test('any text gives diagnostics within it, and a grammar that can be checked', () => {
  const pieces = `Rule|Let|Word|be|Parameter|S|NP_1|X|a|0|1|cat|->|<|>|=|~|{|}|[|]|(|)|/|:|.|,|'|'w'|$1|[0.5]|ε|\n|\nS ->|\nWord w:|\nLet a be|<S a>|<> =|<1> =`;
  const texts = fc
    .array(fc.constantFrom(...pieces.split('|')), { maxLength: 16 })
    .map((parts) => parts.join(' '));
  fc.assert(
    fc.property(texts, (text) => {
      const { grammar, diagnostics } = readPatr(text);
      const lines = text.split('\n');
      for (const { line, endColumn } of diagnostics)
        if (endColumn) expect(endColumn).toBeLessThanOrEqual(lines[line - 1].length + 1);
      for (const line of lines)
        for (const { from, to } of lexPatrLine(line)) expect(to).toBeGreaterThan(from);
      expect(grammar.rules.length + diagnostics.length).toBeGreaterThan(0);
      expect(checkUnification(grammar).filter(({ severity }) => severity === 'error')).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

test('a word before a colon is an entry without the keyword, but a feature in brackets is not', () => {
  const text = (word) =>
    `S -> NP VP\n<NP agr> = <VP agr>\n${word}Kim: NP\n<agr num> = sg\n${word}runs: VP [agr: [\nnum: sg\nper: 3]]`;
  const { grammar, diagnostics } = readPatr(text(''));
  expect(diagnostics).toEqual([]);
  expect(grammar.rules).toHaveLength(3);
  expect(grammar.rules).toEqual(readPatr(text('Word ')).grammar.rules);
});
