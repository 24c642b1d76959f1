/** Minimal Recursion Semantics (Copestake et al. 2005), as plain data. A variable goes by its name, such as `x3`. */

export interface Predication {
  readonly predicate: string;
  /** Whether the predicate is a string, and not a type. */
  readonly quoted: boolean;
  /** Absent in a grammar without handles. */
  readonly label?: string;
  readonly args: readonly (readonly [role: string, variable: string])[];
  /** Roles whose values are strings, such as `CARG`. */
  readonly constants: readonly (readonly [role: string, text: string])[];
}

/** Such as `h0 qeq h1`. */
export type Constraint = readonly [left: string, relation: string, right: string];

export interface Mrs {
  readonly top?: string;
  readonly index?: string;
  readonly rels: readonly Predication[];
  readonly hcons: readonly Constraint[];
  /** Absent in a grammar that has none. */
  readonly icons?: readonly Constraint[];
  /** For each variable that has any. */
  readonly properties: Readonly<Record<string, readonly (readonly [name: string, value: string])[]>>;
}

/** `x` of `x3`. */
export function sortOf(variable: string): string {
  return variable.replace(/\d+$/, '');
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
/** In quotes only if it could not be read without. */
const word = (text: string): string => (/^[^\s"[\]<>:]+$/u.test(text) ? text : quote(text));

/** SimpleMRS on one line. A variable's properties stand at its first mention. */
export function mrsText({ top, index, rels, hcons, icons, properties }: Mrs): string {
  const mentioned = new Set<string>();
  const variable = (name: string): string => {
    if (mentioned.has(name) || !Object.hasOwn(properties, name)) return name;
    mentioned.add(name);
    return `${name} [ ${sortOf(name)} ${properties[name].map(([key, value]) => `${key}: ${word(value)}`).join(' ')} ]`;
  };
  const role = (name: string, value: string | undefined): string[] =>
    value === undefined ? [] : [`${name}: ${variable(value)}`];
  const constraints = (all: readonly Constraint[]): string[] =>
    all.map(([left, relation, right]) => `${variable(left)} ${relation} ${variable(right)}`);
  const predication = ({ predicate, quoted, label, args, constants }: Predication): string[] => [
    '[',
    quoted ? quote(predicate) : word(predicate),
    ...role('LBL', label),
    ...constants.map(([name, text]) => `${name}: ${quote(text)}`),
    ...args.flatMap(([name, value]) => role(name, value)),
    ']',
  ];
  return [
    ...['[', ...role('LTOP', top), ...role('INDEX', index)],
    ...['RELS: <', ...rels.flatMap(predication), '>'],
    ...['HCONS: <', ...constraints(hcons), '>'],
    ...(icons ? ['ICONS: <', ...constraints(icons), '>'] : []),
    ']',
  ].join(' ');
}
