import type { Node } from '../features/node.ts';
import { compact } from '../features/structure.ts';
import type { RuleClash } from '../grammar/parser.ts';
import { plainName, productionOf, ruleName } from './backbone.ts';
import type { CompiledGrammar, CompiledRule } from './compile.ts';
import type { Failure } from './items.ts';
import { present } from './present.ts';
import type { UnificationGrammar } from './unification-grammar.ts';

/** The shortest path from one node to each that it leads to. */
function pathsFrom(root: Node): Map<Node, number[]> {
  const paths = new Map([[root, [] as number[]]]);
  for (const [node, path] of paths) {
    node.labels.forEach((label, at) => {
      if (node.children[at].atom < 0 && !paths.has(node.children[at]))
        paths.set(node.children[at], [...path, label]);
    });
  }
  return paths;
}

function hasValueAt(root: Node | null, labels: readonly number[]): boolean {
  const node = labels.reduce<Node | undefined>((above, label) => above?.child(label), root ?? undefined);
  return node !== undefined && (node.payload !== null || node.labels.length > 0 || node.flags !== 0);
}

/** The earlier daughter that gave the rule its value at a path of this one, and the path in that daughter. */
function sourceOf(
  { root, slots }: CompiledRule,
  { dot, daughters }: Failure,
  labels: readonly number[],
): { at: number; labels: number[] } | undefined {
  const along = [root.child(slots[dot].label)!];
  for (const label of labels) {
    const next = along[along.length - 1].child(label);
    if (!next) break;
    along.push(next);
  }
  const last = along[along.length - 1];
  if (along.length > labels.length && (last.payload !== null || last.labels.length > 0)) return undefined;
  const sharing = slots.slice(0, dot).flatMap(({ label }, at) => {
    const daughter = root.child(label);
    const paths = daughter ? pathsFrom(daughter) : new Map<Node, number[]>();
    const depth = along.findLastIndex((node) => paths.has(node));
    return depth < 0 ? [] : { at, labels: [...paths.get(along[depth])!, ...labels.slice(depth)] };
  });
  return sharing.find((source) => hasValueAt(daughters[source.at], source.labels)) ?? sharing.at(-1);
}

const code = (text: string): string => `\`${text}\``;

/** "`agr num` is `pl` in NP but `sg` in VP", and its kin for what is forbidden or missing. */
function describe(
  { left, right }: Failure['clash'],
  paths: readonly string[],
  names: readonly string[],
): string {
  const [leftPath, rightPath] = paths.map((path) => (path ? code(path) : 'the structure'));
  if (right === 'missing')
    return `${rightPath} ${left === 'required' ? 'is required' : `must be ${code(left)}`}, but nothing gives it a value`;
  if (left === 'not allowed') return `${rightPath} is not allowed by ${names[0]}, but ${names[1]} has it`;
  if (right === 'not allowed') return `${rightPath} is not allowed by ${names[1]}, but ${names[0]} has it`;
  const again = leftPath === rightPath ? '' : `${rightPath} is `;
  return `${leftPath} is ${code(left)} in ${names[0]} but ${again}${code(right)} in ${names[1]}`;
}

/** `tokens` is null for a lattice. */
export function blame(
  source: UnificationGrammar,
  grammar: CompiledGrammar,
  failure: Failure,
  tokens: readonly string[] | null,
): RuleClash {
  const { rule, dot, start, end, expected, found, clash } = failure;
  const { vocabulary } = grammar;
  const { content = [] } = source.conventions;
  const shown = (path: readonly string[]): readonly string[] =>
    content.every((name, at) => path[at] === name) ? path.slice(content.length) : path;
  const written = rule && source.rules[rule.index];
  const symbols = written ? productionOf(source, written).rhs : [];
  const nameAt = (at: number): string => {
    const symbol = symbols[at];
    if (typeof symbol !== 'string') return `'${symbol.word}'`;
    return symbols.indexOf(symbol) === symbols.lastIndexOf(symbol)
      ? plainName(symbol)
      : `${plainName(symbol)} (daughter ${at + 1})`;
  };

  // A demand's path in a rule starts with the number of its constituent.
  const place = found || !rule ? undefined : vocabulary.label(clash.path[0]);
  const path = shown(place === undefined ? clash.path : clash.path.slice(1));
  const labels = clash.path.map((name) => vocabulary.label(name));
  const from = rule && found ? sourceOf(rule, failure, labels) : undefined;
  const fromPath = from ? shown(from.labels.map((label) => vocabulary.features[label])) : path;
  const names = [
    from ? nameAt(from.at) : rule ? 'the rule' : 'the start symbol',
    rule && found ? nameAt(dot) : (grammar.categoryOf(found ?? expected) ?? 'the phrase'),
  ];
  const sides = found ? [expected, found] : [place === undefined ? expected : expected.child(place)!];
  const { nodes, roots } = present(sides, vocabulary, source.conventions, true);
  const [first, second = null] = roots.map((root) => compact({ nodes, root }));

  const name = written ? ruleName(source, written) : 'the whole sentence';
  const over = !written
    ? ''
    : tokens
      ? ` over '${tokens.slice(start, end).join(' ')}'`
      : ` from state ${start} to ${end}`;
  const message = `${name}${over}: ${describe(clash, [fromPath.join(' '), path.join(' ')], names)}`;
  const line = written?.line ?? null;
  return {
    message,
    rule: written ? name : null,
    line,
    start,
    end,
    path,
    expected: { name: names[0], value: clash.left, structure: first },
    found: { name: names[1], value: clash.right, structure: second },
  };
}
