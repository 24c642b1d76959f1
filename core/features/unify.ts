import { subsumes } from './compare.ts';
import { toNode, toStructure } from './convert.ts';
import type { Clash, Structure } from './structure.ts';
import { Unifier } from './unifier.ts';

export interface Unification {
  /** The most general unifier, or else the clash. */
  readonly result: Structure | null;
  readonly clash: Clash | null;
  readonly aSubsumesB: boolean;
  readonly bSubsumesA: boolean;
}

/** Unifies and compares two structures, which share no variables. */
export function unifyStructures(a: Structure, b: Structure): Unification {
  const unifier = new Unifier();
  const [left, right] = [a, b].map((structure) => toNode(structure, unifier.vocabulary));
  const order = { aSubsumesB: subsumes(left, right), bSubsumesA: subsumes(right, left) };
  if (!unifier.unify(left, right)) return { result: null, clash: unifier.clash(), ...order };
  return { result: toStructure(unifier.copy(left, false), unifier.vocabulary), clash: null, ...order };
}
