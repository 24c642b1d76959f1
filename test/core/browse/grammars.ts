import { TypedGrammar } from '../../../core/typed/grammar.ts';

export function grammarOf(texts: Record<string, string>) {
  return new TypedGrammar({ names: Object.keys(texts), read: (name) => texts[name] });
}

export const TYPES = `
list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
num := *top*. sg := num. pl := num.
agr := *top* & [ NUM num ].
head := *top*. noun := head. verb := head.
sign := """A word or a phrase.""" *top* &
  [ HEAD head, AGR agr, ARGS list ].
word := sign & [ ORTH list ].
phrase := sign.
nominal := sign & [ HEAD noun ].
plural := sign & [ AGR.NUM pl ].
mass := nominal & plural. ; Not "oats. And hay".
pair := nominal & plural & [ OTHER #1, AGR #1 ].
pair :+ [ ARGS null ].
`;

/** The two entries for "sheep" look alike, so one is packed into the other. */
export const FILES = {
  'types.tdl': TYPES,
  'lexicon.tdl': `
dog := word & [ ORTH < "dog" >, HEAD noun, AGR.NUM sg ].
sheep1 := word & [ ORTH < "sheep" >, HEAD noun ].
sheep2 := word & [ ORTH < "sheep" >, HEAD noun ].
bark := word & [ ORTH < "bark" >, HEAD verb, AGR.NUM pl ].`,
  'rules.tdl': `
subject := phrase & [ HEAD verb, AGR #1, ARGS < word & [ HEAD noun, AGR #1 ], word & [ HEAD verb, AGR #1 ] > ].`,
  'roots.tdl': 'root := phrase & [ HEAD verb ].',
};
