/** The Penn Treebank's names for brackets. */
export const BRACKET_NAMES: ReadonlyMap<string, string> = new Map([
  ['(', '-LRB-'],
  [')', '-RRB-'],
  ['[', '-LSB-'],
  [']', '-RSB-'],
  ['{', '-LCB-'],
  ['}', '-RCB-'],
]);

const BRACKETS = new Map([...BRACKET_NAMES].map(([bracket, name]) => [name, bracket]));

/** A token without Penn's escapes: `(` for `-LRB-`, `1/2` for `1\/2`. */
export function plainSpelling(token: string): string {
  return token.replace(/-[LR][RSC]B-|\\[/*]/g, (found) => BRACKETS.get(found) ?? found[1]).normalize();
}
