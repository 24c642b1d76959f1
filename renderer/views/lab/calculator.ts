import { InputError, type Problem } from '../../../core/errors.ts';
import { readStructure } from '../../../core/features/structure-reader.ts';
import { structureText } from '../../../core/features/structure-text.ts';
import { type Unification, unifyStructures } from '../../../core/features/unify.ts';
import type { Calculation, ReadOperand } from '../../../main/api/browsing.ts';

/** The first is what the calculator opens with. The gaps are those of Bender's slides on long-distance dependencies. */
export const EXAMPLES = [
  { title: 'Adding up', a: '[CAT=NP, AGR=[NUM=sg]]', b: '[AGR=[PER=3], CASE=nom]' },
  { title: 'A clash', a: '[CAT=NP, AGR=[NUM=pl, PER=3]]', b: '[AGR=[NUM=sg, PER=3]]' },
  { title: 'A shared value', a: '[AGR=(1)[NUM=sg], SUBJ=[AGR->(1)]]', b: '[SUBJ=[AGR=[PER=3]]]' },
  {
    title: 'Equal is not shared',
    a: '[AGR=[NUM=sg], SUBJ=[AGR=[NUM=sg]]]',
    b: '[AGR=(1)[NUM=sg], SUBJ=[AGR->(1)]]',
  },
  {
    title: 'Starting a gap',
    a: '[COMPS=?rest, GAP=?gap, DTR=[COMPS=[FIRST=?gap, REST=?rest]]]',
    b: '[DTR=[ORTH=likes, COMPS=[FIRST=[HEAD=noun], REST=null]]]',
  },
  {
    title: 'Filling a gap',
    a: '[GAP=null, FILLER=?gap, DTR=[GAP=?gap]]',
    b: '[FILLER=[ORTH=bagels, HEAD=noun], DTR=[GAP=[HEAD=noun, CASE=acc]]]',
  },
  {
    title: 'Filling it wrongly',
    a: '[FILLER=(1)[HEAD=prep], DTR=[GAP->(1)]]',
    b: '[DTR=[ORTH=likes, GAP=[HEAD=noun]]]',
  },
  { title: 'A cycle', a: '[F=?x, G=[H=?x]]', b: '[F=?y, G=?y]' },
];

export function readOperand(text: string): ReadOperand {
  try {
    return { structure: readStructure(text) };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.problem };
    throw error;
  }
}

/** Without types. With them the engine does it, as it has the grammar. */
export function calculate(a: string, b: string): Calculation {
  const [left, right] = [a, b].map((text) => (text.trim() ? readOperand(text) : undefined));
  if (!left?.structure || !right?.structure) return { left, right };
  const unified = unifyStructures(left.structure, right.structure);
  const text = unified.result && structureText(unified.result, { lossless: true });
  return { left, right, unified: { ...unified, text } };
}

/** Where in a text a problem is, counted from 0. */
export function offsetOf(text: string, { line = 1, column = 1 }: Problem): number {
  const above = text.split('\n').slice(0, line - 1);
  return above.reduce((sum, { length }) => sum + length + 1, column - 1);
}

export function describeUnification({
  clash,
  reason,
  aSubsumesB,
  bSubsumesA,
}: Unification & { reason?: string | null }): string {
  if (reason) return `They do not unify: ${reason.replaceAll('`', '')}.`;
  if (clash) {
    const place = clash.path.length > 0 ? `⟨${clash.path.join(' ')}⟩` : 'the whole value';
    return `They do not unify: ${place} is ${clash.left} in A but ${clash.right} in B.`;
  }
  if (aSubsumesB && bSubsumesA) return 'They unify, and each subsumes the other: they say the same.';
  if (aSubsumesB)
    return 'They unify, and A subsumes B: B says all that A does and more, so the unifier is B.';
  if (bSubsumesA)
    return 'They unify, and B subsumes A: A says all that B does and more, so the unifier is A.';
  return 'They unify, and neither subsumes the other: each adds something.';
}
