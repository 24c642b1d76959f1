import { describeProblem, InputError, type Problem } from '../../core/errors.ts';
import { Sources } from '../../core/tdl/sources.ts';
import { type Description, type TypedUnification, unifyDescriptions } from '../../core/typed/browse/unify.ts';
import { TypeSystem } from '../../core/typed/type-system.ts';

/** Unifies under the types of one text, which includes no other file. */
export function unifyWithText(
  operands: readonly Description[],
  text: string,
  file: string,
  warn?: (problem: Problem) => void,
): TypedUnification {
  const read = (name: string): string => {
    if (name === file) return text;
    throw new InputError('only a file whose name ends in .tdl can include another');
  };
  const sources = new Sources({ entry: file, names: [file], read });
  const types = new TypeSystem(sources);
  const errors = sources.findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors.map(describeProblem).join('\n'));
  for (const finding of sources.findings) warn?.(finding);
  return unifyDescriptions(types, operands);
}
