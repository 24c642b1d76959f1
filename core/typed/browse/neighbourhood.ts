import type { TypeBrowser } from './type-browser.ts';

export const CHILDREN_A_PAGE = 16;
/** A second generation is added, above or below, only if both fit within these. */
const MOST_ABOVE = 4;
const MOST_BELOW = 8;
const MOST_BOUNDS = 8;

export interface Neighbour {
  readonly name: string;
  /** It is a greatest lower bound that the system made. */
  readonly glb: boolean;
  /** The nearest of the shown types above it, by index. */
  readonly parents: readonly number[];
  /** How many of its written parents and children are not shown. */
  readonly moreAbove: number;
  readonly moreBelow: number;
}

/** The part of the hierarchy around one type, which comes first. */
export interface Neighbourhood {
  readonly types: readonly Neighbour[];
  /** How many children it has in all, and which page of them is shown, from 0. */
  readonly children: number;
  readonly page: number;
  /** Greatest lower bounds of the shown types for which there was no room. */
  readonly moreBounds: number;
}

function generations(
  first: readonly number[],
  next: (type: number) => readonly number[],
  most: number,
): readonly number[] {
  const both = [...new Set([...first, ...first.flatMap(next)])];
  return both.length > most ? first : both;
}

export function neighbourhoodOf(browser: TypeBrowser, type: number, wanted = 0): Neighbourhood {
  const { hierarchy } = browser;
  const children = browser.childrenOf(type);
  const page = Math.max(0, Math.min(wanted, Math.ceil(children.length / CHILDREN_A_PAGE) - 1));
  const paged = children.slice(page * CHILDREN_A_PAGE, (page + 1) * CHILDREN_A_PAGE);
  const written = [
    type,
    ...generations(hierarchy.parents[type], (each) => hierarchy.parents[each], MOST_ABOVE),
    ...generations(paged, (each) => browser.childrenOf(each), MOST_BELOW),
  ];
  const meets = written.flatMap((a, at) => written.slice(0, at).map((b) => hierarchy.meet(a, b)));
  const bounds = [...new Set(meets)].filter((met) => met >= hierarchy.written && met !== type);
  const shown = [...written, ...bounds.slice(0, MOST_BOUNDS)];
  const isAbove = (a: number, b: number): boolean => a !== b && hierarchy.subsumes(a, b);
  const hidden = (some: readonly number[]): number => some.filter((each) => !shown.includes(each)).length;
  return {
    types: shown.map((each) => {
      const above = shown.filter((other) => isAbove(other, each));
      const nearest = above.filter((other) => !above.some((between) => isAbove(other, between)));
      return {
        name: hierarchy.names[each],
        glb: each >= hierarchy.written,
        parents: nearest.map((other) => shown.indexOf(other)),
        moreAbove: hidden(hierarchy.parents[each]),
        moreBelow: hidden(browser.childrenOf(each)),
      };
    }),
    children: children.length,
    page,
    moreBounds: Math.max(0, bounds.length - MOST_BOUNDS),
  };
}
