import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitTagged, splitTokens, tokenize } from '../../../core/text/tokenize.ts';
import { tokensOf } from '../../../core/tree/tree.ts';
import { needData } from '../../shared-data.ts';
import { referenceTrees } from '../treebank/reference-trees.ts';
import { detokenize } from './detokenize.ts';

function knowing(words) {
  const known = new Set(words.split(' '));
  return (token) => known.has(token);
}

const PENN = knowing(
  "`` '' ` ' . , -LRB- -RRB- -LCB- -RCB- -- - ... ? n't 's 1\\/2 long-term so-called well-known",
);
const WEB = knowing("\" “ ” ' . , -LRB- -RRB- [ ] — - / … n’t n't café");

test.each([
  ["I can't, won't and cannot.", "I ca n't , wo n't and can not ."],
  ["They're gonna say Kim's shouldn't've.", "They 're gon na say Kim 's should n't 've ."],
  ['DON’T ask; it’s Kim’s', "DO N’T ask ; it 's Kim 's"],
  [`"She said 'no'," he wrote.`, "`` She said ` no ' , '' he wrote ."],
  ['“Why?!” — the cats’ toys…', "`` Why ? '' -- the cats ' toys ..."],
  ['a (big) {red} [one]', 'a -LRB- big -RRB- -LCB- red -RCB- -LRB- one -RRB-'],
  ['a hard-won and/or 1/2 win--or . . . not', 'a hard-won and/or 1\\/2 win -- or ... not'],
  [
    'Dr. J. Lee, Ph.D., e.g. in Fig. 2, left at 5 p.m. today.',
    'Dr. J. Lee , Ph.D. , e.g. in Fig. 2 , left at 5 p.m. today .',
  ],
  ['It is in the U.S.', 'It is in the U.S. .'],
  ['I said no. So did I.', 'I said no . So did I .'],
  ['$1,200.50, US$3, 5% and -4 at 10:30, 5km', '$ 1,200.50 , US$ 3 , 5 % and -4 at 10:30 , 5 km'],
  [
    'See https://example.org/a_(b)?c=1, or a.b@example.org.',
    'See https://example.org/a_(b)?c=1 , or a.b@example.org .',
  ],
  ["AT&T's O'Brien in the '90s at six o'clock", "AT&T 's O'Brien in the '90s at six o'clock"],
  ['@kim #tag :) 👩‍👩‍👧', '@kim #tag :) 👩‍👩‍👧'],
  ['Привет, мир! नमस्ते दुनिया।', 'Привет , мир ! नमस्ते दुनिया ।'],
  [
    "He does n't say `` -LRB- hi -RRB- '' to Kim 's dog .",
    "He does n't say `` -LRB- hi -RRB- '' to Kim 's dog .",
  ],
  [' \u00a0\t', ''],
])('for a Penn grammar, %s is %s', (text, expected) => {
  expect(tokenize(text, PENN).join(' ')).toBe(expected);
});

test.each([
  ['"Don’t," “she” said--[1]...', '" Do n’t , " “ she ” said — [ 1 ] …'],
  ['a hard-won, non-stop e-mail and/or 1/2', 'a hard - won , non-stop e-mail and / or 1/2'],
  ['cafe\u0301 co\u00adoperate', 'café cooperate'],
])('for a grammar that splits hyphens and keeps quotes, %s is %s', (text, expected) => {
  expect(tokenize(text, WEB).join(' ')).toBe(expected);
});

test('words that the grammar has whole stay whole, in its spelling', () => {
  const knows = knowing("don't cannot ( ) - well-fed cafe\u0301 我们 喜欢");
  expect(tokenize('don’t cannot (well-fed) café 我们喜欢', knows).join(' ')).toBe(
    "don't cannot ( well-fed ) cafe\u0301 我们 喜欢",
  );
});

test('nothing but white space is lost, and no token is empty', () => {
  const unit = fc.constantFrom(...'as1 .,-\'"’(/@:$&é字😀', "n't", 'www.', 'U.S', 'cannot');
  const property = fc.property(fc.string({ unit, maxLength: 20, size: 'max' }), (text) => {
    const tokens = tokenize(text, () => false);
    expect(tokens.join('')).toBe(text.replaceAll(' ', ''));
    expect(tokens).not.toContain('');
  });
  fc.assert(property, { seed: 5, numRuns: 5000 });
});

test.for(['gum', 'craft'])(
  '97 in 100 sentences of %s dev, typed as prose, give back their tokens',
  (corpus, context) => {
    needData(context);
    const known = new Set(
      referenceTrees(`${corpus}/train`).flatMap((tree) => tokensOf(tree).map(({ word }) => word)),
    );
    const sentences = referenceTrees(`${corpus}/dev`).map(tokensOf);
    const right = sentences.filter(
      (tokens) =>
        tokenize(detokenize(tokens), (token) => known.has(token)).join(' ') ===
        tokens.map(({ word }) => word).join(' '),
    );
    expect(right.length / sentences.length).toBeGreaterThan(0.97);
  },
);

test('tokenized lines split at ASCII spaces and tabs only', () => {
  expect(splitTokens(' 8\u00a01/2\tb  c\u2009d\r')).toEqual(['8\u00a01/2', 'b', 'c\u2009d']);
});

test('a tag follows the last slash', () => {
  expect(splitTagged('1/2/CD //SYM')).toEqual({ tokens: ['1/2', '/'], tags: ['CD', 'SYM'] });
});

test.each([
  ['a/DT cat', 'token 2, "cat", has no tag'],
  ['cat/', 'token 1, "cat/", has no tag'],
  ['/NN', 'token 1, "/NN", has no word'],
])('%s is refused with the token named', (line, message) => {
  expect(() => splitTagged(line)).toThrow(message);
});
