import { expect, test } from 'vitest';
import { neighbourhoodOf } from '../../../core/typed/browse/neighbourhood.ts';
import { TypeBrowser } from '../../../core/typed/browse/type-browser.ts';
import { factSource } from '../../../core/typed/browse/wording.ts';
import { grammarOf, TYPES } from './grammars.ts';

const browse = (text: string) => new TypeBrowser(grammarOf({ 'types.tdl': text }));
const browser = browse(TYPES);
const detail = (name: string, of = browser) => of.detail(of.find(name));
const origins = (name: string, of = browser) =>
  Object.fromEntries(detail(name, of).facts.map((fact) => [fact.path.join('.'), factSource(fact)]));

test('each part of a constraint is put down to the most general type that says it', () => {
  expect(origins('pair')).toEqual({
    HEAD: 'nominal',
    AGR: 'sign',
    'AGR.NUM': 'plural',
    ARGS: 'own',
    OTHER: 'own',
  });
  expect(detail('pair').facts.at(-1)).toMatchObject({ path: ['OTHER'], sameAs: ['AGR'] });
});

test('what follows only from two parents together is not the type’s own', () => {
  const text = `v := *top*. s := *top* & [ F *top*, G *top* ].
    a := s & [ F v ]. b := s & [ F #1, G #1 ]. c := a & b.
    x := *top*. y := *top*. xy := x & y. p := s & [ F x ]. q := s & [ F y ]. r := p & q.`;
  expect(origins('c', browse(text))).toEqual({ F: 'a', G: 'b' });
  expect(origins('r', browse(text))).toEqual({ F: 'p with q', G: 's' });
});

test('definitions are shown as written, without their neighbours on the line', () => {
  const texts = (name: string) => detail(name).definitions.map(({ text }) => text);
  expect(texts('sg')).toEqual(['sg := num.']);
  expect(texts('mass')).toEqual(['mass := nominal & plural.']);
  expect(texts('plural')).toEqual(['plural := sign & [ AGR.NUM pl ].']);
  expect(texts('pair')[1]).toBe('pair :+ [ ARGS null ].');
  expect(detail('SIGN')).toMatchObject({ line: 6, introduces: ['HEAD', 'AGR', 'ARGS'] });
});

test('a greatest lower bound is made between two types and their common subtypes', () => {
  expect(detail('plural & nominal')).toMatchObject({
    name: 'nominal&plural',
    glb: true,
    children: ['mass', 'pair'],
  });
  const { types } = neighbourhoodOf(browser, browser.find('pair'));
  expect(types[0].parents.map((at) => types[at])).toMatchObject([{ name: 'nominal&plural', glb: true }]);
  expect(() => browser.find('sg&pl')).toThrow('sg and pl have no common subtype');
  expect(() => browser.find('nomin')).toThrow('there is no type nomin, but there is nominal');
});

test('the pages of a type with hundreds of children show each once', () => {
  const names = Array.from({ length: 305 }, (_, at) => `t${at}`);
  const wide = browse(`all := *top*. ${names.map((name) => `${name} := all.`).join('\n')}`);
  const pages = Array.from({ length: 20 }, (_, page) => neighbourhoodOf(wide, wide.find('all'), page));
  expect(pages.flatMap(({ types }) => types.slice(2).map(({ name }) => name))).toEqual(names.toSorted());
});
