import { InputError, type Place } from '../errors.ts';
import { compose } from '../text/accents.ts';
import { looksLikeAtt, readAtt, type TextLine } from './att.ts';
import { type Automaton, inUsersOrder, trim } from './automaton.ts';
import { determinize, isDeterministic } from './determinize.ts';
import { removeEmptyArcs } from './empty-arcs.ts';
import { readInline } from './inline.ts';
import { isWeightedLattice, type Lattice } from './lattice.ts';
import { minimize } from './minimize.ts';

/** States that the user numbered are merged only if they have to be determinized, since spans are named after them. */
function simplify(automaton: Automaton): Automaton {
  if (isWeightedLattice(automaton) || automaton.empties.some(({ logProb }) => logProb !== 0)) {
    const direct = trim(removeEmptyArcs(automaton));
    return automaton.numbers ? direct : trim(removeEmptyArcs(minimize(direct)));
  }
  return isDeterministic(automaton) ? automaton : trim(minimize(determinize(automaton)));
}

/** Two encodings of an accent must not make two paths. */
function composed(automaton: Automaton): Automaton {
  const arcs = automaton.arcs.map((arc) => (arc.word === null ? arc : { ...arc, word: compose(arc.word) }));
  return { ...automaton, arcs };
}

function latticeAt(place: Place, read: () => Automaton): Lattice {
  try {
    const { states, arcs, finals } = inUsersOrder(simplify(trim(composed(read()))));
    return { states, arcs, finals };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.problem.message, { ...place, ...error.problem })
      : error;
  }
}

const isBlank = ({ text }: TextLine): boolean => text.trim() === '';

function blocksOf(lines: readonly TextLine[]): TextLine[][] {
  const blocks: TextLine[][] = [[]];
  for (const line of lines) {
    if (isBlank(line) || line.text.trim() === '--') blocks.push([]);
    else blocks.at(-1)!.push(line);
  }
  return blocks.filter((block) => block.length > 0);
}

/** Automata in AT&T text, parted by blank lines and numbered from 1, or inline ones, numbered by their lines. */
export function readLattices(text: string, file?: string): { id: number; lattice: Lattice }[] {
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((content, index) => ({ line: index + 1, text: content }))
    .filter((line) => !line.text.trimStart().startsWith('#'));
  const filled = lines.filter((line) => !isBlank(line));
  if (looksLikeAtt(filled)) {
    return blocksOf(lines).map((block, index) => ({
      id: index + 1,
      lattice: latticeAt({ file, line: block[0].line }, () => readAtt(block)),
    }));
  }
  return filled.map(({ line, text }) => ({
    id: line,
    lattice: latticeAt({ file, line }, () => readInline(text)),
  }));
}

export function readLattice(text: string): Lattice {
  const all = readLattices(text);
  if (all.length !== 1) throw new InputError(`expected one automaton, but found ${all.length || 'none'}`);
  return all[0].lattice;
}
