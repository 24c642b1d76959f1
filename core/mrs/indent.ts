import { type Mrs, mrsText } from './mrs.ts';

/** A string is matched whole, so that nothing in it is taken for a bracket. */
const PIECE = /"(?:[^"\\]|\\.)*"|\S+/gsu;
const SECTIONS = ['INDEX:', 'RELS:', 'HCONS:', 'ICONS:'];

/** SimpleMRS with a line for each section and each predication. */
export function indentedMrs(mrs: Mrs): string {
  let [text, depth, previous] = ['', 0, ''];
  for (const [piece] of mrsText(mrs).matchAll(PIECE)) {
    if (depth === 1 && SECTIONS.includes(piece) && previous !== '[') text += '\n  ';
    else if (depth === 1 && piece === '[' && previous === ']') text += `\n${' '.repeat('  RELS: < '.length)}`;
    else if (text) text += ' ';
    depth += Number(piece === '[') - Number(piece === ']');
    text += previous = piece;
  }
  return text;
}
