import { expect, test } from 'vitest';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable, writeHeadTable } from '../../../core/tree/head-table.ts';
import { governors, labelsWithoutRule, lexicalize, withHeadLabels } from '../../../core/tree/heads.ts';
import { stripTree } from '../../../core/tree/strip.ts';
import { needData } from '../../shared-data.ts';
import { referenceText, referenceTrees } from '../treebank/reference-trees.ts';

const collins = readHeadTable(HEAD_PRESETS.collins);
const slides = readHeadTable(HEAD_PRESETS.slides);
const headOf = (text, table = collins) => lexicalize(fromBrackets(text), table).headWord;

test("every governor of GUM dev is that of Stanford's CollinsHeadFinder", (context) => {
  needData(context);
  const ours = referenceTrees('gum/dev').map((tree) =>
    governors(lexicalize(stripTree(tree), collins)).join(' '),
  );
  expect(ours).toEqual(referenceText('gum/answers/dev.governors.txt').trim().split('\n'));
});

test.each([
  ['(NP (NN tea) (CC and) (NN cake))', 'tea'],
  ['(NP (NN tea) (CONJP (RB rather) (IN than)) (NN cake))', 'tea'],
  ['(NP (NN tea) (, ,) (CC and) (NN cake))', 'cake'],
  ["(NP (NNP Kim) (POS 's))", "'s"],
  ['(VP (VB go) (VBD went))', 'went'],
  ['(S-TPC (NP-SBJ (PRP we)) (VP=2 (VBD left)))', 'left'],
  ['(NML (NN bone) (NN marrow))', 'marrow'],
  ['(ODD (`` ``) (NN x) (NN y))', 'x'],
])("by Collins's table the head of %s is %s", (text, head) => {
  expect(headOf(text)).toBe(head);
});

test.each([
  ['(NP (DT a) (NNP b) (NN c) (RB d))', 'c'],
  ['(NP (NP (NN a)) (NP (NN b)) (JJ c))', 'a'],
  ['(NP (JJ a) (JJ b) (CD c))', 'b'],
  ['(NP (CD a) (DT b))', 'a'],
  ['(NP (DT a) (DT b))', 'b'],
  ['(NP (NN a) (CC and) (NN b))', 'b'],
  ['(VP (RB a) (VBD b) (VP (VB c)))', 'b'],
  ['(VP (MD a) (VP (Vi b)))', 'b'],
])('by the slides the head of %s is %s', (text, head) => {
  expect(headOf(text, slides)).toBe(head);
});

test("the slides' sentence gets their head labels, which survive writing", () => {
  const headed = lexicalize(
    fromBrackets('(S (NP (DT the) (NN man)) (VP (Vt saw) (NP (DT the) (NN dog))))'),
    slides,
  );
  const tree = withHeadLabels(headed);
  expect([tree, ...tree.children].map(({ label }) => label)).toEqual(['S(saw)', 'NP(man)', 'VP(saw)']);
  expect(fromBrackets(toBrackets(tree))).toEqual(tree);
  expect(governors(headed)).toEqual([2, 3, 0, 5, 3]);
});

test('a phrase without a rule gets a head and is reported', () => {
  const tree = fromBrackets('(IP-MAT (NP-SBJ (PRO she)) (VBD sang))');
  expect(governors(lexicalize(tree, collins))).toEqual([0, 1]);
  expect(labelsWithoutRule(tree, collins)).toEqual(['IP']);
  expect(lexicalize(tree, readHeadTable('* right')).headWord).toBe('sang');
});

test('bare words can be heads, and empty phrases cannot', () => {
  const headed = lexicalize(
    fromBrackets('(S (VP) (VP (-NONE- *)) (NP Ada Byron) wrote)'),
    readHeadTable('S left VP wrote\nNP right'),
  );
  expect(governors(headed)).toEqual([2, 3, 0]);
  expect(headed.headChild).toBe(3);
});

test('a table is the same after writing and reading', () => {
  for (const table of [collins, slides]) expect(readHeadTable(writeHeadTable(table))).toEqual(table);
});

test.each([
  ['# note\nNP  up NN', 'my.heads:2:5: expected left, right, leftmost or rightmost after NP, but found "up"'],
  ['NP', 'my.heads:1:3: expected left'],
  ['%conj CC', 'my.heads:1:1: unknown setting %conj'],
  ['NP left\r\nNP right NN', 'my.heads:2:1: this rule is never tried'],
  ['# nothing', 'my.heads: the head table has no rules'],
])('the table %j is refused with its place', (text, message) => {
  expect(() => readHeadTable(text, 'my.heads')).toThrow(message);
});
