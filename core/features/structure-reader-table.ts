import { Misreading } from './structure-reader-cursor.ts';
import { compact, withChildren, type Structure, type StructureNode } from './structure.ts';

const VARIABLE: StructureNode = { kind: 'complex', arcs: [] };

/** The nodes of a structure that is being read, with its variables and tags. */
export class NodeTable {
  readonly nodes: StructureNode[] = [];
  private readonly atoms = new Map<string, number>();
  private readonly variables = new Map<string, number>();
  /** A tag is a variable until its value is read. Then `values` leads from the one to the other. */
  private readonly tags = new Map<string, number>();
  private readonly values = new Map<number, number>();
  private readonly defined = new Set<string>();
  private readonly wanted = new Map<string, Misreading>();
  /** Tags from earlier categories of a rule. As in NLTK, each category may use their numbers anew. */
  private readonly earlier = new Set<string>();

  add(node: StructureNode): number {
    return node.kind === 'atom' && !node.unique && !node.demand
      ? this.atom(node.value)
      : this.nodes.push(node) - 1;
  }

  atom(value: string): number {
    let index = this.atoms.get(value);
    if (index === undefined) this.atoms.set(value, (index = this.nodes.push({ kind: 'atom', value }) - 1));
    return index;
  }

  private named(names: Map<string, number>, name: string): number {
    if (!names.has(name)) names.set(name, this.add(VARIABLE));
    return names.get(name) as number;
  }

  variable(name: string): number {
    return this.named(this.variables, name);
  }

  /** A tag without a value. */
  tag(name: string): number {
    this.wanted.delete(name);
    return this.named(this.tags, name);
  }

  /** `->(1)`, which is a fault unless the tag is somewhere. */
  reference(name: string, from: number, to: number): number {
    if (!this.tags.has(name))
      this.wanted.set(name, new Misreading(`no value has the tag (${name})`, from, to));
    return this.named(this.tags, name);
  }

  /** The node of a tag whose value follows; undefined if it has one already. */
  define(name: string): number | undefined {
    if (this.earlier.delete(name)) this.tags.delete(name);
    else if (this.defined.has(name)) return undefined;
    this.defined.add(name);
    return this.tag(name);
  }

  bind(tag: number, value: number): void {
    if (this.resolve(value) !== tag) this.values.set(tag, value);
  }

  endCategory(): void {
    for (const name of this.defined) this.earlier.add(name);
    this.defined.clear();
  }

  private resolve(index: number): number {
    while (this.values.has(index)) index = this.values.get(index) as number;
    return index;
  }

  finish(root: number): Structure {
    const [fault] = this.wanted.values();
    if (fault) throw fault;
    if (this.values.size === 0) return { nodes: this.nodes, root };
    const nodes = this.nodes.map((node) => withChildren(node, (child) => this.resolve(child)));
    return compact({ nodes, root: this.resolve(root) });
  }
}
