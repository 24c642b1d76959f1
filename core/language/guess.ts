import { PENN_CONVENTIONS } from '../evaluation/conventions.ts';
import { hasPennTags } from '../pcfg/penn-words.ts';
import { plainSpelling } from '../text/penn-spelling.ts';
import { UNSPACED } from '../text/segments.ts';
import { categoryOf } from '../tree/strip.ts';
import { foldTree, isTag, type Token, tokensOf, type Tree } from '../tree/tree.ts';
import { guessHeads } from './guess-heads.ts';
import { type Language, PENN_ENGLISH } from './language.ts';

/** Penn's tags are recognized from so many trees, and all else is guessed from `SAMPLE`. */
const GLANCE = 200;
const SAMPLE = 2000;

const ROOT_NAME = /^(v|virtual_?)?root$|^top$|^s1$/i;
/** With fewer trees, a label may stand only at the top by chance. */
const FEWEST_FOR_WRAPPER = 20;
const NEARLY_ALL = 0.9;

/** Unicode counts `%`, `&` and the like as punctuation, but they are read out as words. */
const MARKS = /^(?:(?![%‰&#@§])[\p{P}`´~～─])+$|^\*[LR]RB\*$/u;
const ENGLISH: ReadonlySet<string> = new Set("the and with that you it this 's n't".split(' '));
const ENGLISH_SHARE = 0.03;

function guessPunctuation(tokens: readonly Token[]): string[] {
  const tags = new Map<string, { all: number; marks: number }>();
  for (const { word, tag } of tokens) {
    const category = categoryOf(tag);
    let counts = tags.get(category);
    if (!counts) tags.set(category, (counts = { all: 0, marks: 0 }));
    counts.all++;
    if (!/^[\p{L}\p{N}]/u.test(word) && MARKS.test(plainSpelling(word))) counts.marks++;
  }
  const found = [...tags].filter(([, { all, marks }]) => marks >= NEARLY_ALL * all).map(([tag]) => tag);
  // A small sample lacks some of Penn's marks, and of those of the German tag set.
  const related = [PENN_CONVENTIONS.punctuation, ['$,', '$.', '$(']].filter((set) =>
    set.some((tag) => found.includes(tag)),
  );
  return [...new Set([...found, ...related.flat()])].sort();
}

/** A wrapper stands only at the top, and is named like one or tops nearly every tree with one child beside punctuation. */
function guessWrappers(trees: readonly Tree[], punctuation: readonly string[]): string[] {
  const inner = new Set<string>();
  const tops = new Map<string, number>();
  for (const tree of trees) {
    let top = tree;
    if (top.label === '' && top.children.length === 1 && typeof top.children[0] !== 'string')
      top = top.children[0];
    foldTree<void>(
      top,
      () => {},
      (node, _, parent) => {
        if (parent || isTag(node)) inner.add(categoryOf(node.label));
      },
    );
    const content = top.children.filter(
      (child) => typeof child === 'string' || !punctuation.includes(categoryOf(child.label)),
    );
    const label = categoryOf(top.label);
    tops.set(label, (tops.get(label) ?? 0) + Number(content.length === 1));
  }
  const wraps = (unary: number): boolean =>
    trees.length >= FEWEST_FOR_WRAPPER && unary >= NEARLY_ALL * trees.length;
  return [...tops]
    .filter(([label]) => !inner.has(label) && !PENN_CONVENTIONS.roots.includes(label))
    .filter(([label, unary]) => ROOT_NAME.test(label) || wraps(unary))
    .map(([label]) => label);
}

function guessTokenizer(tokens: readonly Token[]): Pick<Language, 'tokenizer' | 'tokenizerFrom'> {
  const words = tokens.map(({ word }) => word).filter((word) => /\p{L}/u.test(word));
  if (words.filter((word) => UNSPACED.test(word)).length > words.length / 2)
    return { tokenizer: 'lexicon', tokenizerFrom: 'most words are in a script without spaces' };
  const english = tokens.filter(({ word }) => ENGLISH.has(word.toLowerCase())).length;
  return english >= ENGLISH_SHARE * words.length
    ? { tokenizer: 'penn', tokenizerFrom: 'the words look English' }
    : { tokenizer: 'general', tokenizerFrom: 'the words do not look English' };
}

/** Guesses from the first trees, and reads no further. */
export function guessLanguage(trees: Iterable<Tree>): Language {
  const sample: Tree[] = [];
  for (const tree of trees) {
    sample.push(tree);
    if (sample.length === SAMPLE) break;
    if (sample.length === GLANCE && hasPennTags(sample)) return PENN_ENGLISH;
  }
  if (sample.length === 0 || hasPennTags(sample)) return PENN_ENGLISH;
  const tokens = sample.flatMap(tokensOf);
  const punctuation = guessPunctuation(tokens);
  const wrappers = guessWrappers(sample, punctuation);
  const roots = [...PENN_CONVENTIONS.roots, ...wrappers];
  return {
    roots,
    rootsFrom:
      wrappers.length > 0
        ? `the usual labels, and ${wrappers.join(' and ')}, found only around whole sentences`
        : PENN_ENGLISH.rootsFrom,
    punctuation,
    punctuationFrom:
      punctuation.length > 0 ? 'the tags of punctuation marks' : 'no tag is kept for punctuation marks',
    ...guessTokenizer(tokens),
    ...guessHeads(sample, { roots, punctuation }),
    set: [],
  };
}
