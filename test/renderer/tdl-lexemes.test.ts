import { expect, test } from 'vitest';
import { lexTdlLine, openAfterTdlLine } from '../../renderer/editor/tdl-lexemes.ts';

test('comments and docstrings span lines, and a string hides their marks', () => {
  let open = '';
  const lines = ['a := b & """one', 'TWO""" [ F #x, G "#|;" ]. #| c', '; d |# e :+ f. ; """', 'g := h.'];
  const lexed = lines.map((line) => {
    const lexemes = lexTdlLine(line, open).map(({ kind, from, to }) => `${kind} ${line.slice(from, to)}`);
    open = openAfterTdlLine(line, open);
    return lexemes;
  });
  expect(lexed).toEqual([
    ['defined a', 'arrow :=', 'arrow &', 'comment """one'],
    ['comment TWO"""', 'feature F', 'variable #x', 'feature G', 'word "#|;"', 'comment #| c'],
    ['comment ; d |#', 'defined e', 'arrow :+', 'comment ; """'],
    ['defined g', 'arrow :='],
  ]);
});
