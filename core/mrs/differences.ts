import { alignMrs, inNamesOf } from './align.ts';
import { propertiesOf, rolesOf, variablesOf } from './facts.ts';
import type { Mrs, Predication } from './mrs.ts';

export interface MrsDifference {
  readonly kind: 'predication' | 'argument' | 'hook' | 'constraint' | 'property';
  /** Such as `ARG1 of _with_p`, `NUM of x3` or `HCONS`. */
  readonly subject: string;
  /** What each side has there, or null. */
  readonly a: string | null;
  readonly b: string | null;
  /** Where on each side: `TOP`, `INDEX`, `RELS 2`, `RELS 2 ARG1`, `HCONS 0` or `x3 NUM`. Lists count from 0. */
  readonly places: { readonly a: string | null; readonly b: string | null };
}

export interface MrsComparison {
  /** The second MRS in the first's variable names, which the differences use too. */
  readonly renamed: Mrs;
  /** Empty just if the two are the same. */
  readonly differences: readonly MrsDifference[];
}

type Values = ReadonlyMap<string, string>;

function valuesOf(rel: Predication): Values {
  return new Map([
    ...rolesOf(rel),
    ...rel.constants.map(([role, text]) => [role, JSON.stringify(text.normalize())] as const),
  ]);
}

/** As in `h1:_see_v(e2, x3, x8)`. */
function predicationText(rel: Predication): string {
  const values = [...valuesOf(rel)].filter(([role]) => role !== 'LBL').map(([, value]) => value);
  return `${rel.label ? `${rel.label}:` : ''}${rel.predicate}(${values.join(', ')})`;
}

/** `owner` is what has the values, and `places` say where it stands on each side. */
function valueDifferences(
  kind: MrsDifference['kind'],
  own: Values,
  other: Values,
  owner = '',
  places = [owner, owner],
): MrsDifference[] {
  return [...new Set([...own.keys(), ...other.keys()])].flatMap((name) => {
    const [a = null, b = null] = [own.get(name), other.get(name)];
    const [here, there] = places.map((place) => `${place} ${name}`.trim());
    const subject = owner ? `${name} of ${owner}` : name;
    return a === b ? [] : { kind, subject, a, b, places: { a: a && here, b: b && there } };
  });
}

function onOneSide(
  kind: MrsDifference['kind'],
  side: 'a' | 'b',
  list: string,
  at: number,
  text: string,
): MrsDifference {
  const place = `${list} ${at}`;
  return side === 'a'
    ? { kind, subject: list, a: text, b: null, places: { a: place, b: null } }
    : { kind, subject: list, a: null, b: text, places: { a: null, b: place } };
}

function constraintDifferences(
  list: string,
  own: Mrs['hcons'] = [],
  other: Mrs['hcons'] = [],
): MrsDifference[] {
  const keyOf = ([left, relation, right]: Mrs['hcons'][number]): string =>
    `${left} ${relation.toLowerCase()} ${right}`;
  const waiting = Map.groupBy(other.keys(), (at) => keyOf(other[at]));
  const alone = [...own.keys()].filter((at) => waiting.get(keyOf(own[at]))?.shift() === undefined);
  return [
    ...alone.map((at) => onOneSide('constraint', 'a', list, at, own[at].join(' '))),
    ...[...waiting.values()].flat().map((at) => onOneSide('constraint', 'b', list, at, other[at].join(' '))),
  ];
}

/** What sets two MRSs apart once they are aligned, the weightiest first. */
export function compareMrs(a: Mrs, second: Mrs): MrsComparison {
  const alignment = alignMrs(a, second);
  const { partners } = alignment;
  const b = inNamesOf(a, second, alignment);
  const unpaired = (side: 'a' | 'b', { rels }: Mrs, isPaired: (at: number) => boolean): MrsDifference[] =>
    rels.flatMap((rel, at) =>
      isPaired(at) ? [] : onOneSide('predication', side, 'RELS', at, predicationText(rel)),
    );
  const hookOf = ({ top, index }: Mrs): Values =>
    new Map(
      Object.entries({ TOP: top, INDEX: index }).flatMap(([name, value]) =>
        value ? [[name, value] as const] : [],
      ),
    );
  const shared = variablesOf(b);
  const differences = [
    ...unpaired('a', a, (at) => partners[at] !== undefined),
    ...unpaired('b', b, (at) => partners.includes(at)),
    ...a.rels.flatMap((rel, at) => {
      const partner = partners[at];
      if (partner === undefined) return [];
      const own = new Map(rel.args).get('ARG0');
      const isRepeated = a.rels.some((other) => other !== rel && other.predicate === rel.predicate);
      const name = isRepeated && own ? `${rel.predicate}(${own})` : rel.predicate;
      const found = valueDifferences('argument', valuesOf(rel), valuesOf(b.rels[partner]), name, [
        `RELS ${at}`,
        `RELS ${partner}`,
      ]);
      return found.sort(
        (x, y) => Number(x.subject.startsWith('LBL ')) - Number(y.subject.startsWith('LBL ')),
      );
    }),
    ...valueDifferences('hook', hookOf(a), hookOf(b)),
    ...constraintDifferences('HCONS', a.hcons, b.hcons),
    ...constraintDifferences('ICONS', a.icons, b.icons),
    ...[...variablesOf(a)].flatMap((name) =>
      shared.has(name)
        ? valueDifferences('property', propertiesOf(a, name), propertiesOf(b, name), name)
        : [],
    ),
  ];
  return { renamed: b, differences };
}
