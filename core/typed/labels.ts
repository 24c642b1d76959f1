import type { Node } from '../features/node.ts';
import type { Sources } from '../tdl/sources.ts';
import { isString } from './hierarchy.ts';
import { Opener } from './nodes.ts';
import type { Instance } from './rules.ts';
import type { TypeSystem } from './type-system.ts';
import { TypedUnifier } from './typed-unifier.ts';

interface Template {
  readonly text: string;
  readonly structure: Node;
}

const USUAL_FEATURES = ['LABEL-NAME', 'LNAME'];
const USUAL_GAP_PATHS = ['SYNSEM NON-LOCAL SLASH LIST FIRST', 'SYNSEM NONLOC SLASH LIST FIRST'];
const USUAL_LOCAL_PATH = 'SYNSEM LOCAL';

/** Names tree nodes by the first of the grammar's label templates that fits, as the LKB does. */
export class Labels {
  private readonly types: TypeSystem;
  private readonly unifier: TypedUnifier;
  private readonly templates: Template[] = [];
  /** These add the label of a gap, as in `S/NP`. */
  private readonly metas: (Template & { suffix: string })[] = [];
  private readonly gapPaths: number[][];
  private readonly localPath: number[];

  constructor(sources: Sources, types: TypeSystem, instances: readonly Instance[]) {
    this.types = types;
    this.unifier = new TypedUnifier(types);
    const pathsOf = (setting: string, usual: string[]): number[][] =>
      (sources.values(setting).length > 0
        ? [sources.values(setting)]
        : usual.map((path) => path.split(' '))
      ).map((path) => path.map(types.label));
    const namePaths = pathsOf('label-path', USUAL_FEATURES);
    this.gapPaths = pathsOf('recursive-label-path-in-sign', USUAL_GAP_PATHS);
    [this.localPath] = pathsOf('recursive-label-path-in-label', [USUAL_LOCAL_PATH]);
    for (const { name, structure, definition } of instances) {
      const textAt = (path: number[]): string | undefined => {
        const type = new Opener(types.constraintOf).follow(structure, path)?.flags ?? 0;
        return isString(type) ? types.hierarchy.textOf(type) : undefined;
      };
      const [prefix, suffix = ''] = ['META-PREFIX', 'META-SUFFIX'].map((feature) =>
        textAt([types.label(feature)]),
      );
      const text = namePaths.map(textAt).find((found) => found !== undefined);
      if (prefix !== undefined) this.metas.push({ text: prefix, suffix, structure });
      else if (text !== undefined) this.templates.push({ text, structure });
      // Small grammars name a template for its label.
      else if (/(labels|nodes)\.tdl$/.test(definition.file))
        this.templates.push({ text: name.toUpperCase(), structure });
    }
  }

  /** A template is of a type of its own, so only its features are compared. */
  private fits({ labels, children }: Node, sign: Node): boolean {
    const { unifier } = this;
    unifier.reset();
    return labels.every((label, at) => {
      const value = sign.child(label);
      return !value || unifier.unify(children[at], value);
    });
  }

  of(sign: Node): string | undefined {
    const opener = new Opener(this.types.constraintOf);
    const open = opener.open(sign);
    const text = this.templates.find(({ structure }) => this.fits(structure, open))?.text;
    const gap = this.gapPaths.map((path) => opener.follow(sign, path)).find(Boolean);
    const meta =
      gap && gap.labels.length > 0 && this.metas.find(({ structure }) => this.fits(structure, open));
    if (text === undefined || !meta) return text;
    const inner = this.templates.find(({ structure }) => {
      const local = opener.follow(structure, this.localPath);
      return local && local.labels.length > 0 && this.fits(local, gap);
    });
    return text + meta.text + (inner?.text ?? '?') + meta.suffix;
  }
}
