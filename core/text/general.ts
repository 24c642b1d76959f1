import { segment } from './segments.ts';
import { isKnown, type Knows, spell, spellQuote } from './spelling.ts';

/** The Penn historical corpora write `$` at the cut in a word that they split: `vísuna` is `vísu$ $na`. */
const CUT = '$';
/** A shorter ending or stem is split off only when the other part is known too. */
const TELLING = 3;

function splitAtCut(word: string, knows: Knows): string[] | undefined {
  const cuts = Array.from({ length: Math.min(8, word.length - 1) }, (_, index) => word.length - 1 - index)
    .reverse()
    .map((at) => [word.slice(0, at), word.slice(at)])
    .filter(([, ending]) => knows(CUT + ending));
  const cut =
    cuts.find(([stem]) => isKnown(stem + CUT, knows)) ??
    cuts.find(([stem]) => stem.length >= TELLING && isKnown(stem, knows)) ??
    cuts.find(([stem, ending]) => stem.length >= TELLING && ending.length >= TELLING);
  return cut && [cut[0] + CUT, CUT + cut[1]];
}

/** `l' homme` and `geht 's`, where the treebank has the part with the apostrophe. */
function splitAtApostrophe(word: string, knows: Knows): string[] | undefined {
  const at = word.search(/(?<=.)['’](?=.)/);
  if (at < 0) return undefined;
  if (isKnown(word.slice(0, at + 1), knows)) return [word.slice(0, at + 1), word.slice(at + 1)];
  return isKnown(word.slice(at), knows) ? [word.slice(0, at), word.slice(at)] : undefined;
}

/** In one sentence, a full stop with more words after it belongs to an abbreviation or an ordinal. */
function isInnerStop(text: string, stop: number): boolean {
  return /^\.(?:[,;:]|\s+[\p{L}\p{N}(])/u.test(text.slice(stop, stop + 8));
}

/** Splits off punctuation, and knows nothing of any one language beyond what the grammar's words show. */
export function tokenizeGenerally(text: string, knows: Knows): string[] {
  const keepsStop = (word: string, stop: number): boolean =>
    isInnerStop(text, stop) ||
    (text[stop] === '.' && text[stop + 1] !== '.' && /\p{L}\.\p{L}{1,2}$/u.test(word));
  return segment(text, knows, keepsStop).flatMap(({ kind, text: token }) => {
    if (kind === 'opening' || kind === 'closing') return spellQuote(token, kind, knows);
    if (kind === 'whole' || isKnown(token, knows)) return spell(token, knows);
    const parts = splitAtApostrophe(token, knows) ?? splitAtCut(token, knows) ?? [token];
    return parts.map((part) => spell(part, knows));
  });
}
