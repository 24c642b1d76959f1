import { describe, expect, test } from 'vitest';
import { atomAt } from '../../../core/features/structure.ts';
import { readStructure } from '../../../core/features/structure-reader.ts';
import { PARSE_STRATEGIES } from '../../../core/grammar/parser.ts';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';

const entries = (category, feature, words) =>
  words
    .split(' ')
    .map((word) => `${category}[${feature}=${word}] -> '${word}'`)
    .join('\n');

/** I and O thread a stack of fillers in and out of each phrase, and M holds the roles. */
const { grammar } = readFcfg(`%start Top
Top[M=?m] -> S[M=?m, I=none, O=none]
Top[M=?m] -> XP[C=?c, M=?f, I=none, O=none] S[M=?m, I=[C=?c, M=?f, R=none], O=none]
Top[M=?m] -> XP[C=?c, M=?f, I=none, O=none] Aux S[M=?m, I=[C=?c, M=?f, R=none], O=none]
S[M=?m, I=?i, O=?o] -> XP[C=np, M=?s, I=none, O=none] VP[SUBJ=?s, M=?m, I=?i, O=?o]
XP[C=?c, M=?f, I=[C=?c, M=?f, R=?r], O=?r] ->
XP[C=np, M=?m, I=?i, O=?i] -> Name[M=?m] | Det N[M=?m] | N[M=?m] 'this' 'well' 'crafted'
XP[C=np, M=[HEAD=?n, REL=?m], I=?i, O=?i] -> Det N[M=?n] 'that' S[M=?m, I=[C=np, M=?n, R=none], O=none]
XP[C=?p, M=?m, I=?i, O=?o] -> P[C=?p] XP[C=np, M=?m, I=?i, O=?o]
VP[M=[COMP=?m], I=?i, O=?o] -> Say S[M=?m, I=?i, O=?o] | Say 'that' S[M=?m, I=?i, O=?o]
VP[M=[OBJ=?m], I=?i, O=?o] -> V[C=?c] XP[C=?c, M=?m, I=?i, O=?o]
VP[M=[OBJ=?m, OBL=?n], I=?i, O=?o] -> V2[C=?c] XP[C=np, M=?m, I=?i, O=?k] XP[C=?c, M=?n, I=?k, O=?o]
VP[M=[OBJ=?m, OBL=?n], I=?i, O=?o] -> 'written' XP[C=np, M=?n, I=?i, O=?k] XP[C=np, M=?m, I=?k, O=?o]
VP[SUBJ=?s, M=[COMP=?m], I=?i, O=?o] -> Be Tough 'to' VP[M=?m, I=[C=np, M=?s, R=?i], O=?o]
V[C=np] -> 'like' | 'likes' | 'liked' | 'built' | 'read' | Be
V[C=of] -> Be 'fond'
V[C=in] -> 'walk'
V2[C=to] -> 'written'
V2[C=on] -> 'play'
Say -> 'say' | 'thought' | 'know'
Tough -> 'easy' | 'a' 'challenge'
Be -> 'is' | 'are'
Aux -> 'did' | 'has'
Det -> 'which' | 'the' | 'this' | 'these' | 'those' | 'several' 'fan'
Name[M=Oz] -> 'the' 'wizard' 'of' 'Oz'
${entries('P', 'C', 'to of in on')}
${entries('N', 'M', 'book author letters house shoes violins sonatas')}
${entries('Name', 'M', 'I you Kim Jack this bagels lox')}
`);

// The sentences are those of Emily Bender's slides on typed feature structures.
describe.each(PARSE_STRATEGIES)('parsing %s', (strategy) => {
  const parser = new UnificationParser(grammar);
  const parse = (sentence) => parser.parse({ tokens: sentence.split(' ') }, { best: 10, strategy });

  test.each([
    ['which book did you say that you thought Kim liked', 'COMP COMP OBJ', 'book'],
    ['to which author has Kim written several fan letters', 'OBL', 'author'],
    ['which author has Kim written several fan letters to', 'OBL', 'author'],
    ['which author has Kim written several fan letters', 'OBL', 'author'],
    ['bagels I like', 'OBJ', 'bagels'],
    ['bagels I know Kim likes', 'COMP OBJ', 'bagels'],
    ['of bagels I know Kim is fond', 'COMP OBJ', 'bagels'],
    ['bagels I know Kim is fond of', 'COMP OBJ', 'bagels'],
    ['this is the house that Jack built', 'OBJ REL OBJ', 'house'],
    ['this book is easy to read', 'COMP OBJ', 'book'],
    ['those shoes are a challenge to walk in', 'COMP OBJ', 'shoes'],
    ['violins this well crafted these sonatas are easy to play on', 'COMP OBL', 'violins'],
    ['violins this well crafted these sonatas are easy to play on', 'COMP OBJ', 'sonatas'],
  ])('in "%s", %s is %s', (sentence, path, filler) => {
    // The grammar knows no animacy, so a double object may have its gap in either place.
    const roles = parse(sentence).parses.map(({ features }) =>
      atomAt(readStructure(features), ['M', ...path.split(' ')]),
    );
    expect(roles).toContain(filler);
  });

  test.each([
    'which book did you say that you thought Kim liked the wizard of Oz',
    'to which author has Kim written several fan letters to',
    'bagels I know Kim likes lox',
    'bagels I know Kim is fond',
    'of bagels I know Kim is fond of',
  ])('"%s" has no parse, though all its words are known', (sentence) => {
    expect(parse(sentence)).toMatchObject({ status: 'no-parse', diagnosis: { unknown: [] } });
  });
});
