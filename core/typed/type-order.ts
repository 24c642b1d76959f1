import type { Sources } from '../tdl/sources.ts';
import type { Definition } from '../tdl/syntax.ts';
import { Hierarchy, TOP } from './hierarchy.ts';

export interface OrderedTypes {
  readonly hierarchy: Hierarchy;
  /** For each written type: its definition, then its addenda. The top type, and `string` if implied, have none. */
  readonly definitions: readonly (readonly Definition[])[];
}

export function faultIn(
  sources: Sources,
  { name, file, line }: Definition,
  code: string,
  message: string,
  severity: 'error' | 'warning' = 'error',
): void {
  sources.report({ severity, code, message: `in ${name}: ${message}`, file, line });
}

/** By their names in lower case, each with its addenda. A second definition replaces the first. */
export function withAddenda(sources: Sources, all: readonly Definition[]): Map<string, Definition[]> {
  const named = new Map<string, Definition[]>();
  for (const definition of all.filter(({ addendum }) => !addendum)) {
    const earlier = named.get(definition.name.toLowerCase())?.[0];
    if (earlier)
      faultIn(
        sources,
        definition,
        'redefined',
        `this replaces the definition at ${earlier.file}:${earlier.line}`,
        'warning',
      );
    named.set(definition.name.toLowerCase(), [definition]);
  }
  for (const addendum of all.filter(({ addendum }) => addendum)) {
    const key = addendum.name.toLowerCase();
    if (named.has(key)) named.get(key)!.push(addendum);
    else if (!sources.broken.has(key))
      faultIn(sources, addendum, 'undefined', 'this addendum has no definition to add to');
  }
  return named;
}

function parentNames(definitions: readonly Definition[]): [name: string, Definition][] {
  return definitions.flatMap((definition) =>
    definition.terms.flatMap((term): [string, Definition][] =>
      term.kind === 'type' ? [[term.name, definition]] : [],
    ),
  );
}

/** Numbers the types so that parents come first. One without sound parents is left out, and so are those below it. */
export function orderTypes(sources: Sources): OrderedTypes {
  const named = withAddenda(sources, sources.withStatus('type'));
  const used = new Set([...named.values()].flatMap(parentNames).map(([name]) => name.toLowerCase()));
  const top =
    sources.values('top-type').at(0) ??
    ['*top*', 'top'].find((name) => used.has(name) && !named.has(name)) ??
    '*top*';
  named.delete(top.toLowerCase());
  const [names, parents, definitions]: [string[], number[][], Definition[][]] = [[top], [[]], [[]]];
  const numbers = new Map([[top.toLowerCase(), TOP]]);
  const add = (name: string, above: number[], own: Definition[]): void => {
    numbers.set(name.toLowerCase(), names.push(name) - 1);
    parents.push(above.length > 0 ? [...new Set(above)] : [TOP]);
    definitions.push(own);
  };
  if (!named.has('string')) add('string', [], []);

  const isSettled = (key: string): boolean => numbers.has(key) || sources.broken.has(key);
  for (const key of named.keys()) sources.broken.delete(key);
  for (const first of named.keys()) {
    const open = isSettled(first) ? [] : [first];
    while (open.length > 0) {
      const key = open[open.length - 1];
      const own = named.get(key)!;
      const above = parentNames(own);
      const waiting = above.find(([name]) => !isSettled(name.toLowerCase()));
      const parent = waiting?.[0].toLowerCase() ?? '';
      if (waiting && named.has(parent) && !open.includes(parent)) {
        open.push(parent);
        continue;
      }
      if (waiting && !named.has(parent))
        faultIn(sources, waiting[1], 'undefined', `there is no type ${waiting[0]}`);
      else if (waiting)
        faultIn(
          sources,
          waiting[1],
          'cycle',
          `it is its own supertype: ${[key, ...open.slice(open.indexOf(parent))].join(' < ')}`,
        );
      const found = above.flatMap(([name]) => numbers.get(name.toLowerCase()) ?? []);
      if (found.length === above.length) add(own[0].name, found, own);
      else sources.broken.add(key);
      open.pop();
    }
  }
  const hierarchy = new Hierarchy(names, parents);
  hierarchy.stringType = hierarchy.find('string') ?? TOP;
  return { hierarchy, definitions };
}
