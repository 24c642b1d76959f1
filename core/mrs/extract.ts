import type { Node } from '../features/node.ts';
import type { Sources } from '../tdl/sources.ts';
import { BOTTOM, isString } from '../typed/hierarchy.ts';
import { Opener } from '../typed/nodes.ts';
import type { TypeSystem } from '../typed/type-system.ts';
import type { Constraint, Mrs, Predication } from './mrs.ts';
import { Vpm } from './vpm.ts';

const USUAL_PATHS = ['SYNSEM LOCAL CONT', 'SEM', 'CONT'];
const USUAL_DELETED = ['IDIOMP', 'CFROM', 'CTO', '--PSV', 'WLINK', 'PARAMS'];
/** For a grammar whose mapping gives no sorts. */
const USUAL_SORTS = [
  ['event', 'e'],
  ['ref-ind', 'x'],
  ['object', 'x'],
  ['handle', 'h'],
  ['individual', 'i'],
  ['event_or_index', 'i'],
];
const NO_PROPERTIES = ['INSTLOC', 'SORT'];

/** `ARG0`, `ARG1`, …, then `RSTR` and `BODY`, then the rest. */
function inRoleOrder(a: string, b: string): number {
  const rank = (role: string): string =>
    role.startsWith('ARG') ? `0${role}` : role === 'RSTR' ? '1' : role === 'BODY' ? '2' : `3${role}`;
  return rank(a) < rank(b) ? -1 : 1;
}

/** Reads the MRS off one sign. */
class Extraction {
  private readonly semantics: Semantics;
  private readonly types: TypeSystem;
  private readonly opener: Opener;
  private readonly names = new Map<Node, string>();
  private readonly properties: Record<string, [string, string][]> = {};

  constructor(semantics: Semantics) {
    this.semantics = semantics;
    this.types = semantics.types;
    this.opener = new Opener(this.types.constraintOf);
  }

  private at(node: Node | undefined, path: string | readonly string[]): Node | undefined {
    return this.opener.follow(
      node,
      (typeof path === 'string' ? path.split(/[ .]/) : path).map(this.types.label),
    );
  }

  /** Of a list, a difference list or an append-list. */
  private items(value: Node | undefined): Node[] {
    const [items, last]: [Node[], Node?] = [[], this.at(value, 'LAST')];
    for (let list = this.at(value, 'LIST') ?? value; list && list !== last; list = this.at(list, 'REST')) {
      const item = this.at(list, 'FIRST');
      if (item) items.push(item);
    }
    return items;
  }

  private leaves(node: Node, prefix = ''): [string, string][] {
    const { labels, children } = this.opener.open(node);
    if (labels.length === 0)
      return prefix ? [[prefix.slice(1), this.types.hierarchy.textOf(node.flags)]] : [];
    const names = labels.map((label) => this.types.vocabulary.features[label]);
    return names.flatMap((name, at) =>
      NO_PROPERTIES.includes(name) ? [] : this.leaves(children[at], `${prefix}.${name}`),
    );
  }

  private variable(node: Node): string {
    const known = this.names.get(node);
    if (known) return known;
    const [{ vpm }, { hierarchy }] = [this.semantics, this.types];
    const usual = ([name]: string[]): boolean =>
      hierarchy.find(name) !== undefined && hierarchy.subsumes(hierarchy.find(name)!, node.flags);
    const sort = vpm?.sortOf(node.flags) ?? USUAL_SORTS.find(usual)?.[1] ?? 'u';
    const name = `${sort}${this.names.size + 1}`;
    this.names.set(node, name);
    const properties =
      vpm?.propertiesOf(sort, (path) => this.at(node, path)?.flags ?? BOTTOM) ?? this.leaves(node);
    if (properties.length > 0) this.properties[name] = properties;
    return name;
  }

  private predication(node: Node): Predication {
    const { hierarchy, vocabulary } = this.types;
    const [pred, handle] = [this.at(node, 'PRED') ?? node, this.at(node, 'LBL')];
    const label = handle && this.variable(handle);
    const { labels, children } = this.opener.open(node);
    const roles = labels
      .map((feature, at) => [vocabulary.features[feature], children[at]] as const)
      .filter(([role]) => !this.semantics.deleted.has(role))
      .sort((a, b) => inRoleOrder(a[0], b[0]));
    const isConstant = ([role, { flags }]: (typeof roles)[number]): boolean =>
      role === 'CARG' || isString(flags);
    return {
      predicate: hierarchy.textOf(pred.flags),
      quoted: isString(pred.flags),
      ...(label && { label }),
      args: roles.filter((role) => !isConstant(role)).map(([role, value]) => [role, this.variable(value)]),
      constants: roles.filter(isConstant).map(([role, { flags }]) => [role, hierarchy.textOf(flags)]),
    };
  }

  private constraints(list: Node | undefined, left: string, right: string, relation?: string): Constraint[] {
    return this.items(list).flatMap((item): Constraint[] => {
      const [from, to] = [this.at(item, left), this.at(item, right)];
      const name = this.types.hierarchy.textOf(item.flags);
      const isOther = relation === undefined || ['lheq', 'outscopes'].includes(name);
      return from && to ? [[this.variable(from), isOther ? name : relation, this.variable(to)]] : [];
    });
  }

  read(sign: Node): Mrs | undefined {
    const { sources, paths } = this.semantics;
    const content = paths.map((path) => this.at(sign, path)).find((node) => this.at(node, 'RELS'));
    if (!content) return undefined;
    const setting = (name: string, usual: string): string => sources.values(name).join(' ') || usual;
    const hook = this.at(content, 'HOOK') ?? content;
    const [ltop, index] = ['LTOP', 'INDEX']
      .map((feature) => this.at(hook, feature))
      .map((node) => node && this.variable(node));
    const invented: Constraint[] =
      ltop && /^(true|yes)$/i.test(setting('invent-ltop', '')) ? [['h0', 'qeq', ltop]] : [];
    const rels = this.items(this.at(content, 'RELS')).map((item) => this.predication(item));
    const hcons = [...invented, ...this.constraints(this.at(content, 'HCONS'), 'HARG', 'LARG', 'qeq')];
    const iconsList = /^(no|false)$/i.test(setting('enable-icons', ''))
      ? undefined
      : this.at(content, setting('mrs-icons-list', 'ICONS').replace(/ LIST$/i, ''));
    const icons =
      iconsList &&
      this.constraints(iconsList, setting('icons-left', 'IARG1'), setting('icons-right', 'IARG2'));
    const top = invented.length > 0 ? 'h0' : ltop;
    return {
      ...(top && { top }),
      ...(index && { index }),
      rels,
      hcons,
      ...(icons && { icons }),
      properties: this.properties,
    };
  }
}

/** Where and how a grammar keeps its semantics. */
export class Semantics {
  readonly sources: Sources;
  readonly types: TypeSystem;
  readonly vpm: Vpm | undefined;
  readonly paths: readonly string[];
  readonly deleted: ReadonlySet<string>;

  constructor(sources: Sources, types: TypeSystem) {
    this.sources = sources;
    this.types = types;
    const mapping = sources.auxiliary('variable-property-mapping', 'semi.vpm');
    this.vpm = mapping && new Vpm(types.hierarchy, mapping.text, mapping.file, sources.report);
    const [path, deleted] = [sources.values('semantics-path'), sources.values('mrs-deleted-roles')];
    this.paths = path.length > 0 ? [path.join(' ')] : USUAL_PATHS;
    this.deleted = new Set(
      ['PRED', 'LBL', 'LNK', ...(deleted.length > 0 ? deleted : USUAL_DELETED)].map((role) =>
        role.toUpperCase(),
      ),
    );
  }

  /** Undefined for a sign without `RELS`. */
  of(sign: Node): Mrs | undefined {
    return new Extraction(this).read(sign);
  }
}
