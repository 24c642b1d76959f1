import { InputError } from '../../core/errors.ts';
import type { Structure } from '../../core/features/structure.ts';
import { readStructure } from '../../core/features/structure-reader.ts';
import { structureText } from '../../core/features/structure-text.ts';
import { unifyStructures } from '../../core/features/unify.ts';
import { looksLikeEquations, readEquations } from '../../core/notation/patr/lone-structure.ts';
import type { Unified } from '../api/api.ts';

export interface Operand {
  readonly text: string;
  /** What errors call it: its file, or its side. */
  readonly name: string;
}

function structureOf({ text, name }: Operand): Structure {
  try {
    return looksLikeEquations(text) ? readEquations(text) : readStructure(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problem.message, { ...error.problem, file: name });
  }
}

export function unifyTexts(operands: readonly Operand[]): Unified {
  const [a, b] = operands.map(structureOf);
  const unification = unifyStructures(a, b);
  return { a, b, ...unification, text: unification.result && structureText(unification.result) };
}
