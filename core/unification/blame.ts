import type { Node } from '../features/node.ts';
import { compact } from '../features/structure.ts';
import type { RuleClash } from '../grammar/parser.ts';
import { type Backbone, productionOf, ruleName } from './backbone.ts';
import type { ChartOptions } from './chart.ts';
import type { CompiledGrammar, CompiledRule } from './compile.ts';
import type { Failure } from './items.ts';
import { present } from './present.ts';
import type { UnificationGrammar } from './unification-grammar.ts';

/** The most clashes that a diagnosis lists. */
const LISTED = 5;

/** Watches a pass, and keeps a failure for each step of the backbone that no rule managed to take. */
export class Witness implements NonNullable<ChartOptions['observer']> {
  private readonly backbone: Backbone;
  private readonly steps = new Map<string, Failure | null>();

  constructor(backbone: Backbone) {
    this.backbone = backbone;
  }

  private key(rule: CompiledRule | null, dot: number, start: number, end: number): string {
    return `${rule ? this.backbone.productions[rule.index] : 'root'} ${dot} ${start} ${end}`;
  }

  advanced(rule: CompiledRule, dot: number, start: number, end: number): void {
    this.steps.set(this.key(rule, dot, start, end), null);
  }

  failed(failure: Failure): void {
    const key = this.key(failure.rule, failure.dot, failure.start, failure.end);
    const known = this.steps.get(key);
    // The unifier goes level by level, so the deeper clash is that of the nearer miss.
    if (known === undefined || (known && known.clash.path.length < failure.clash.path.length))
      this.steps.set(key, failure);
  }

  /** Those that got furthest: over the most words, then nearest to the root and to the end of their rule. */
  failures(): Failure[] {
    const remaining = ({ rule, dot }: Failure): number => (rule ? rule.slots.length - dot : -1);
    return [...this.steps.values()]
      .filter((failure) => failure !== null)
      .sort((a, b) => b.end - b.start - (a.end - a.start) || remaining(a) - remaining(b))
      .slice(0, LISTED);
  }
}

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

/** The earlier daughter that gave the rule its value at a path of this one, and the path in that daughter. */
function sourceOf(
  { root, slots }: CompiledRule,
  dot: number,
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
  for (let depth = along.length - 1; depth >= 0; depth--) {
    for (let at = dot - 1; at >= 0; at--) {
      const daughter = root.child(slots[at].label);
      const path = daughter && pathsFrom(daughter).get(along[depth]);
      if (path) return { at, labels: [...path, ...labels.slice(depth)] };
    }
  }
  return undefined;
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
      ? symbol
      : `${symbol} (daughter ${at + 1})`;
  };

  // A demand's path in a rule starts with the number of its constituent.
  const place = found || !rule ? undefined : vocabulary.label(clash.path[0]);
  const path = shown(place === undefined ? clash.path : clash.path.slice(1));
  const from =
    rule && found
      ? sourceOf(
          rule,
          dot,
          clash.path.map((name) => vocabulary.label(name)),
        )
      : undefined;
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
