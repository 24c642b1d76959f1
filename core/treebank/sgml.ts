/** The markup around the trees of the Chinese Treebank: `<DOCID>`, `<S ID=1>`, and `<segment>` or `<su>` in later releases. */
import { type Aside, Blanker, type Parted, setCommentsAside } from './asides.ts';

/** An element that holds only text, or else any one tag. */
const MARKUP = /<([a-z_]+)(?:\s[^<>]*)?>\s*([^\s<>(][^<>]*)<\/\1>|<([/!?]?)([a-z_]+|--)(?![a-z_])([^<>]*)>/gi;
const ID = /\bid\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/i;
const SENTENCE_TAG = /^(?:s|seg|segment|su)$/i;
const DOCUMENT_NAME_TAG = /^doc(?:id|no)$/i;

export function hasSgml(sample: string): boolean {
  return (
    /^\s*</.test(sample) &&
    /<(?:s|seg|segment|su|p|text|turn|doc|\/docid)\b[^<>]*>\s*\(\s*[^\s()]*\s*\(/i.test(sample)
  );
}

/** A word such as `<br>` follows its tag, while markup follows a line end, a tree or other markup. */
function isOutsideLeaf(text: string, offset: number): boolean {
  let before = offset - 1;
  while (text[before] === ' ' || text[before] === '\t') before--;
  return before < 0 || '\r\n)>\ufeff'.includes(text[before]);
}

function asideOf(found: RegExpExecArray): Aside | undefined {
  const { index: offset } = found;
  const [, element, content, slash, tag, attributes] = found;
  if (element) {
    const text = content.trim().replace(/\s+/g, ' ');
    if (DOCUMENT_NAME_TAG.test(element)) return { offset, kind: 'document', text };
    return { offset, kind: 'comment', text: `${element}: ${text}` };
  }
  const id = slash ? '' : (ID.exec(attributes)?.slice(1).join('').trim() ?? '');
  if (SENTENCE_TAG.test(tag)) return { offset, kind: 'segment', text: id };
  return !slash && tag.toLowerCase() === 'doc' ? { offset, kind: 'document', text: id } : undefined;
}

export function setMarkupAside(text: string): Parted {
  const asides: Aside[] = [];
  const blanker = new Blanker(text);
  const markup = new RegExp(MARKUP);
  for (let found = markup.exec(text); found; found = markup.exec(text)) {
    if (!isOutsideLeaf(text, found.index)) {
      markup.lastIndex = found.index + 1;
      continue;
    }
    blanker.blank(found.index, markup.lastIndex);
    const aside = asideOf(found);
    if (aside) asides.push(aside);
  }
  const rest = setCommentsAside(blanker.finish());
  return { trees: rest.trees, asides: [...asides, ...rest.asides].sort((a, b) => a.offset - b.offset) };
}
