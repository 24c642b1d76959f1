import { InputError } from '../../errors.ts';
import type { Node } from '../../features/node.ts';
import type { Clash, Structure } from '../../features/structure.ts';
import type { Unification } from '../../features/unify.ts';
import { Scanner, SyntaxFault } from '../../tdl/scanner.ts';
import { readConjunction } from '../../tdl/terms.ts';
import { TOP } from '../hierarchy.ts';
import { Opener } from '../nodes.ts';
import { present } from '../present.ts';
import type { TypeSystem } from '../type-system.ts';
import { TypedUnifier } from '../typed-unifier.ts';
import { blaming, spelled } from './spelled.ts';

export interface Description {
  readonly text: string;
  /** What errors call it. */
  readonly name: string;
}

export interface TypedUnification extends Unification {
  readonly a: Structure;
  readonly b: Structure;
  /** `result` on one line of TDL. */
  readonly text: string | null;
  /** The clash in words. */
  readonly reason: string | null;
}

/** The structure of a TDL description, such as `sign & [ HEAD noun ]`. A final full stop is allowed. */
export function readDescription(types: TypeSystem, { text, name }: Description): Node {
  const scanner = new Scanner(text);
  try {
    const terms = readConjunction(scanner);
    scanner.takes('.');
    if (scanner.peek() !== '') throw scanner.fault('"&" or the end');
    return blaming(name, () => types.build([terms]));
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    const place = { file: name, line: scanner.lineAt(fault.at), column: scanner.columnAt(fault.at) };
    throw new InputError(fault.message, place);
  }
}

/**
 * Exact, unlike the chart's test. A closed node of `general` needs no opening: whatever is of its type, or of one
 * below, meets that type's constraint.
 */
export function subsumes(types: TypeSystem, general: Node, specific: Node): boolean {
  const opener = new Opener(types.constraintOf);
  const images = new Map([[general, specific]]);
  for (const [node, image] of images) {
    if (!types.hierarchy.subsumes(node.flags, image.flags)) return false;
    for (const [at, child] of node.children.entries()) {
      const found = opener.open(image).child(node.labels[at]);
      if (!found || (images.get(child) ?? found) !== found) return false;
      images.set(child, found);
    }
  }
  return true;
}

export function unifyDescriptions(types: TypeSystem, descriptions: readonly Description[]): TypedUnification {
  const [a, b] = descriptions.map((each) => readDescription(types, each));
  const known = {
    a: present(types, a),
    b: present(types, b),
    aSubsumesB: subsumes(types, a, b),
    bSubsumesA: subsumes(types, b, a),
  };
  const failure = (clash: Clash, reason: string): TypedUnification => ({
    ...known,
    result: null,
    text: null,
    clash,
    reason,
  });
  const typesAt = (path: readonly string[]): string[] =>
    [a, b].map((root) => {
      const node = new Opener(types.constraintOf).follow(root, path.map(types.label));
      return types.hierarchy.nameOf(node?.flags ?? TOP);
    });

  const unifier = new TypedUnifier(types);
  unifier.reset();
  if (!unifier.unify(a, b)) {
    const clash = unifier.clash();
    const { path, left, right } = clash;
    const place = path.length > 0 ? `\`${path.join('.')}\`` : 'the whole structure';
    const [inA, inB] = typesAt(path);
    return failure(
      clash,
      inA === left && inB === right
        ? `${place} is \`${left}\` in A but \`${right}\` in B`
        : `through shared values or a type's constraint, ${place} would be both \`${left}\` and \`${right}\``,
    );
  }
  const result = unifier.result(a, true);
  if (result) {
    const { structure, text } = spelled(types, result);
    return { ...known, result: structure, text, clash: null, reason: null };
  }
  const path = unifier.cycle(a);
  const [left, right] = typesAt(path);
  return failure({ path, left, right }, `the result would hold itself at \`${path.join('.')}\``);
}
