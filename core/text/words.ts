import { isKnown, type Knows } from './spelling.ts';

const CLITIC = /(?<=.)(?:n['’ʼ]t|['’ʼ](?:s|m|d|re|ve|ll))$/iu;

/** Words that the Penn Treebank writes as two or three. */
const FUSED: ReadonlyMap<string, readonly string[]> = new Map(
  [
    'can not',
    'gon na',
    'wan na',
    'got ta',
    'lem me',
    'gim me',
    'out ta',
    'du n no',
    "'t is",
    "'t was",
    "d' ye",
    "y' all",
    "c'm on",
  ]
    .concat(['do nt', 'does nt', 'did nt', 'is nt', 'was nt', 'are nt', 'could nt', 'would nt', 'should nt'])
    .map((parts) => [parts.replaceAll(' ', ''), parts.split(' ')]),
);

/** Treebanks that split at hyphens still leave these bound forms on their words. */
const PREFIXES: ReadonlySet<string> = new Set(
  `a anti arch be bi bio co counter cross cyber de e eco ex extra hyper inter intra macro mega meta micro mid mini multi neo
  non over pan para peri post pre pro proto pseudo quasi re semi sub super trans tri ultra un uni vice x`.split(
    /\s+/,
  ),
);
const SUFFIXES: ReadonlySet<string> = new Set([
  'esque',
  'ette',
  'fest',
  'fold',
  'ish',
  'less',
  'most',
  'wise',
]);

/** Compounds common enough that a grammar from a treebank which keeps hyphens in words will know some. */
const COMMON_COMPOUNDS = [
  'long-term',
  'short-term',
  'so-called',
  'well-known',
  'full-time',
  'third-quarter',
  'year-earlier',
  'two-year',
];

const UNIT =
  /^(\d+(?:[.,]\d+)*)([kcmµμn]?m|[kmµμn]g|[mµμ][lLM]|[kMGT]B|[kMG]?Hz|mph|ft|lbs?|oz|min|hrs?|[ap]m|[AP]M|bn)$/;

/** The Penn Treebank knows `-` too, as a dash, so that alone does not show that words are split at hyphens. */
function splitsHyphens(knows: Knows): boolean {
  return knows('-') && COMMON_COMPOUNDS.filter((compound) => knows(compound)).length < 3;
}

function splitCompound(word: string, knows: Knows): string[] {
  const pieces = word.split(/([-\u2010\u2011/])/);
  if (isKnown(word, knows)) return [word];
  if (pieces.length === 1) return UNIT.exec(word)?.slice(1) ?? [word];
  if (/^\d+(?:\/\d+)+$|^\d+(?:-\d+){2,}$/.test(word) || !splitsHyphens(knows)) return [word];
  const parts = [pieces[0]];
  for (let at = 1; at < pieces.length; at += 2) {
    const [before, joint, after] = pieces.slice(at - 1, at + 2);
    const bound =
      joint === '/' ? !knows('/') : PREFIXES.has(before.toLowerCase()) || SUFFIXES.has(after.toLowerCase());
    if (bound) parts[parts.length - 1] += joint + after;
    else parts.push(joint, after);
  }
  return parts;
}

function splitFused(word: string): string[] | undefined {
  let at = 0;
  return FUSED.get(word.toLowerCase().replace('’', "'"))?.map((part) => word.slice(at, (at += part.length)));
}

/** Splits off clitics, and splits at hyphens and slashes where the grammar's treebank does. */
export function splitWord(word: string, knows: Knows): string[] {
  const clitics: string[] = [];
  let stem = word;
  // At most three, as in `shouldn't've`. A word that the grammar has whole is split only if it also has the parts.
  for (let found; clitics.length < 3 && (found = CLITIC.exec(stem));) {
    const rest = stem.slice(0, found.index);
    if (isKnown(stem, knows) && !(isKnown(rest, knows) && isKnown(found[0], knows) && !/^\d/.test(rest)))
      break;
    clitics.unshift(found[0]);
    stem = rest;
  }
  const fused = splitFused(stem);
  if (fused && (!isKnown(stem, knows) || fused.every((part) => isKnown(part, knows))))
    return [...fused, ...clitics];
  return [...splitCompound(stem, knows), ...clitics];
}
