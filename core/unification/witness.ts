import type { Backbone } from './backbone.ts';
import type { ChartOptions } from './chart.ts';
import type { CompiledRule } from './compile.ts';
import type { Guide } from './guide.ts';
import type { Failure } from './items.ts';

/** The most clashes that a diagnosis lists. */
const LISTED = 5;

const widthOf = ({ start, end }: Failure): number => end - start;
const remaining = ({ rule, dot }: Failure): number => (rule ? rule.slots.length - dot : -1);

/** Watches a pass, and keeps a failure for each step of the backbone. */
export class Witness implements NonNullable<ChartOptions['observer']> {
  private readonly backbone: Backbone;
  private readonly guide: Guide;
  private readonly category: string;
  private readonly failures = new Map<string, Failure>();
  private readonly taken = new Set<string>();

  constructor(backbone: Backbone, guide: Guide, category: string) {
    this.category = category;
    this.backbone = backbone;
    this.guide = guide;
  }

  private key(rule: CompiledRule | null, dot: number, start: number, end: number): string {
    return `${rule ? this.backbone.productions[rule.index] : 'root'} ${dot} ${start} ${end}`;
  }

  /** 1 for a clash of categories. Without a backbone every rule is tried on every phrase, and most fail so. */
  private isIdle({ clash: { path } }: Failure): number {
    return Number(path.length === 1 && path[0] === this.category);
  }

  advanced(rule: CompiledRule, dot: number, start: number, end: number): void {
    this.taken.add(this.key(rule, dot, start, end));
  }

  failed(failure: Failure): void {
    const key = this.key(failure.rule, failure.dot, failure.start, failure.end);
    const known = this.failures.get(key);
    // The unifier goes level by level, so the deeper clash is that of the nearer miss.
    if (
      !known ||
      (this.isIdle(known) - this.isIdle(failure) || failure.clash.path.length - known.clash.path.length) > 0
    )
      this.failures.set(key, failure);
  }

  /**
   * The failures at steps that no rule could take, those that got furthest first: over the most words, then nearest
   * to the root and to the end of their rule. Each is given the span of its whole rule.
   */
  furthest(): Failure[] {
    const ranked = [...this.failures].sort(
      ([, a], [, b]) =>
        this.isIdle(a) - this.isIdle(b) || widthOf(b) - widthOf(a) || remaining(a) - remaining(b),
    );
    const blocked = ranked.filter(([key]) => !this.taken.has(key)).map(([, failure]) => failure);
    // Where one reading only lacks something, the clash of another over the same words usually says more.
    const lacks = blocked.length > 0 && blocked[0].found === null;
    const rivals = ranked
      .filter(
        ([key, failure]) =>
          lacks && this.taken.has(key) && failure.found && widthOf(failure) === widthOf(blocked[0]),
      )
      .map(([, failure]) => failure);
    const isRelevant = (failure: Failure): boolean =>
      failure === blocked[0] || (widthOf(failure) > 0 && widthOf(failure) >= widthOf(blocked[0]) - 1);
    return [...rivals.slice(0, 1), ...blocked.filter(isRelevant)].slice(0, LISTED).map((failure) => {
      const { rule, start, end } = failure;
      return { ...failure, end: (rule && this.guide.nextEnd(rule, start, end)) ?? end };
    });
  }
}
