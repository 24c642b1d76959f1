import type { Finding } from '../tdl/syntax.ts';
import { BOTTOM, type Hierarchy } from '../typed/hierarchy.ts';

interface Line {
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** Written with `==` or `=>`: the types must be equal. */
  readonly exact: boolean;
}

interface Section {
  readonly paths: readonly string[];
  readonly properties: readonly string[];
  readonly lines: Line[];
}

const OPERATORS = ['<>', '>>', '<<', '==', '=>', '<='];
const BACKWARD = ['<<', '<='];

/** A variable property mapping: from the grammar's types and paths to the sorts and properties of an MRS. */
export class Vpm {
  private readonly hierarchy: Hierarchy;
  private readonly sorts: Line[] = [];
  private readonly sections: Section[] = [];

  constructor(hierarchy: Hierarchy, text: string, file: string, report: (finding: Finding) => void) {
    this.hierarchy = hierarchy;
    text.split(/\r\n?|\n/).forEach((row, index) => {
      const words = row.replace(/;.*/, '').match(/:|[^\s:]+/g) ?? [];
      const at = words.findIndex((word) => word === ':' || OPERATORS.includes(word));
      const [from, to] = [words.slice(0, at), words.slice(at + 1)];
      const section = this.sections.at(-1);
      if (words.length === 0) return;
      if (words[at] === ':') return void this.sections.push({ paths: from, properties: to, lines: [] });
      if (
        at < 0 ||
        from.length !== (section?.paths.length ?? 1) ||
        to.length !== (section?.properties.length ?? 1)
      ) {
        const message =
          'this line is left out: it needs a value for each property, on both sides of <> or >>';
        return report({ severity: 'warning', code: 'syntax', message, file, line: index + 1 });
      }
      if (!BACKWARD.includes(words[at]))
        (section?.lines ?? this.sorts).push({ from, to, exact: words[at][0] === '=' });
    });
  }

  /** `*` is any value, `!` none, and `[e]` none on a variable of that sort. */
  private matches(pattern: string, type: number, exact: boolean, sort = ''): boolean {
    if (pattern === '*' || pattern === '!') return (type === BOTTOM) === (pattern === '!');
    if (pattern[0] === '[') return type === BOTTOM && pattern === `[${sort}]`;
    const general = this.hierarchy.find(pattern);
    return (
      general !== undefined &&
      type !== BOTTOM &&
      (exact ? general === type : this.hierarchy.subsumes(general, type))
    );
  }

  sortOf(type: number): string | undefined {
    return this.sorts.find(({ from, exact }) => this.matches(from[0], type, exact))?.to[0];
  }

  /** `typeAt` gives the type at a path such as `PNG.NUM`, or `BOTTOM`. The first line that matches wins. */
  propertiesOf(sort: string, typeAt: (path: string) => number): [string, string][] {
    return this.sections.flatMap(({ paths, properties, lines }) => {
      const types = paths.map(typeAt);
      const line = lines.find(({ from, exact }) =>
        from.every((pattern, at) => this.matches(pattern, types[at], exact, sort)),
      );
      return (line?.to ?? []).flatMap((value, at): [string, string][] => {
        const source = types[Math.min(at, types.length - 1)];
        if (value === '!' || (value === '*' && source === BOTTOM)) return [];
        return [[properties[at], value === '*' ? this.hierarchy.textOf(source) : value]];
      });
    });
  }
}
