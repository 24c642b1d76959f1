import { categoryOf } from '../tree/strip.ts';
import { EMPTY_TAG, tokensOf, type Tree } from '../tree/tree.ts';

/** With the additions of the later Penn treebanks. Punctuation is left out, since tag sets share it. */
const PENN_TAGS: ReadonlySet<string> = new Set(
  `ADD AFX CC CD DT EX FW GW HYPH IN JJ JJR JJS LS MD NFP NN NNP NNPS NNS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH
  VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB XX`.split(/\s+/),
);
const PENN_SHARE = 0.95;

/** Whether nearly all words have Penn's tags. */
export function hasPennTags(trees: readonly Tree[]): boolean {
  let penn = 0;
  let all = 0;
  for (const tree of trees) {
    for (const { tag } of tokensOf(tree)) {
      if (tag === EMPTY_TAG || /^(\P{L}+|-[LR][RSC]B-)$/u.test(tag)) continue;
      all++;
      if (PENN_TAGS.has(categoryOf(tag))) penn++;
    }
  }
  return all > 0 && penn >= PENN_SHARE * all;
}

function classes(words: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(words).flatMap(([name, list]) => list.split(/\s+/).map((word) => [word, name] as const)),
  );
}

const VERBS = classes({
  be: "be being been am is are was were 'm 're 's ai",
  have: "have having has had 've 'd",
  do: 'do does did',
});

const NOUNS = classes({
  pct: '% percent',
  tmp: `today tonight tomorrow yesterday time times moment minute minutes hour hours day days night nights morning
    afternoon evening week weeks weekend month months year years decade decades century centuries summer winter
    monday tuesday wednesday thursday friday saturday sunday
    january february march april may june july august september october november december`,
});

const CLASSES: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map([
  ...['VB', 'VBD', 'VBG', 'VBN', 'VBP', 'VBZ'].map((tag) => [tag, VERBS] as const),
  ...['NN', 'NNS', 'NNP'].map((tag) => [tag, NOUNS] as const),
  ['CC', classes({ but: 'but', amp: '&' })],
  ['IN', classes({ of: 'of' })],
  ['RB', classes({ not: "not n't" })],
]);

/** The class of words that splits a tag, such as `be` among verbs. Empty for an ordinary word. */
export function wordClass(tag: string, word: string): string {
  return CLASSES.get(categoryOf(tag))?.get(word.toLowerCase().replace('’', "'")) ?? '';
}
