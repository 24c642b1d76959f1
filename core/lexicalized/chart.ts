import { ABSENT, TripleTable } from '../chart/triple-table.ts';
import { type Outlook, spanOf } from './coarse-chart.ts';
import { EMPTY_FRAME, LEFT, RIGHT, type Side, STOP } from './inventory.ts';
import { Item } from './items.ts';
import type { Scores } from './scores.ts';
import type { State } from './states.ts';
import { distanceOf, NO_HEAD, ROOT_SLOT } from './steps.ts';
import type { Token } from './tokens.ts';

export interface Beam {
  /** How far, in logs, an item may fall below the best over a span that is certain. An unlikely span gets less. */
  readonly width: number;
  /** The most items of one sort over a span. */
  readonly items: number;
}

/** A sentence that needs more items and ways than this is left to the base grammar. */
const MAX_WORK = 1_500_000;
/** How much of a span's log posterior comes off its beam. */
const NARROWING = 0.7;

/** A head and a modifier that may be worth joining, and a guess at the merit of the result. */
interface Pair {
  readonly head: Item;
  readonly modifier: Item;
  readonly next: State;
  readonly guess: number;
}

function distance({ token, start, end, verbs }: Item, side: Side): number {
  return distanceOf(
    side === LEFT ? token.position - start : end - token.position - 1,
    (verbs & (1 << side)) !== 0,
  );
}

/**
 * Bottom-up search: a head child starts a phrase, takes modifiers to the right, turns, and takes those to the left.
 * An item's merit is its score, with its head's prior, plus the coarse grammar's outside value for it.
 */
export class Chart {
  private readonly scores: Scores;
  private readonly outlooks: readonly (Outlook | undefined)[];
  private readonly beam: Beam;
  private readonly tokens: readonly (readonly Token[])[];
  private readonly tokenCount: number;
  private readonly priors: Float64Array;
  /** By span: finished items, and those that grow to each side. */
  private readonly finished: (Item[] | undefined)[];
  private readonly growing: (Item[] | undefined)[][];
  /** The same two head words meet over many spans, so what that costs is kept. */
  private readonly attachments = new TripleTable(1024);
  private readonly attachmentScores: number[] = [];
  private work = 0;

  // The span being filled.
  private start = 0;
  private end = 0;
  /** By coarse symbol. −∞ for what may not be built. */
  private readonly outside: Float64Array;
  private width = 0;
  private best = -Infinity;
  private readonly found = new Map<number, Item>();

  constructor(
    scores: Scores,
    tokens: readonly (readonly Token[])[],
    outlooks: readonly (Outlook | undefined)[],
    beam: Beam,
  ) {
    const spans = (): (Item[] | undefined)[] =>
      new Array<Item[] | undefined>(outlooks.length).fill(undefined);
    this.scores = scores;
    this.tokens = tokens;
    this.outlooks = outlooks;
    this.beam = beam;
    this.tokenCount = tokens.reduce((sum, { length }) => sum + length, 0);
    this.priors = new Float64Array(this.tokenCount * scores.labelOf.length);
    this.outside = new Float64Array(scores.coarse.symbols).fill(-Infinity);
    this.finished = spans();
    this.growing = [spans(), spans()];
  }

  /** The hidden item above every parse. Null if there is none, and undefined if the search grew too large. */
  parse(): Item | null | undefined {
    const { scores } = this;
    const size = this.tokens.length;
    for (let length = 1; length <= size; length++) {
      for (let start = 0; start + length <= size; start++) this.fill(start, start + length);
      if (this.work > MAX_WORK) return undefined;
    }
    const root = new Item(STOP, null, this.tokens[0][0], 0, size, 0, 0);
    for (const item of this.finished[spanOf(0, size)] ?? []) {
      const logProb =
        scores.modifier(item.kind, ROOT_SLOT, 0, NO_HEAD) +
        scores.dependent(item.kind, item.token, ROOT_SLOT, NO_HEAD);
      if (logProb > -Infinity) root.add(item, null, logProb);
    }
    return root.ways && root;
  }

  private prior(kind: number, token: Token): number {
    return (this.priors[token.id * this.scores.labelOf.length + kind] ||= this.scores.prior(kind, token));
  }

  private outsideOf(kind: number, state: State | null): number {
    return this.outside[state ? this.scores.symbol(state) : this.scores.coarse.bottoms + kind];
  }

  private isHopeless(merit: number): boolean {
    return merit === -Infinity || merit < this.best - this.width;
  }

  /** Adds a way to the item that it builds, which goes on `list` if it is new. */
  private offer(
    list: Item[],
    kind: number,
    state: State | null,
    from: Item,
    verbs: number,
    left: Item,
    right: Item | null,
    logProb: number,
  ): void {
    const { token } = from;
    const prior = from.kind === kind ? from.prior : this.prior(kind, token);
    const merit = left.score + (right ? right.score : 0) + logProb + prior + this.outsideOf(kind, state);
    if (this.isHopeless(merit)) return;
    const sort = state ? this.scores.labelOf.length + state.id : kind;
    const key = (sort * this.tokenCount + token.id) * 4 + verbs;
    let item = this.found.get(key);
    if (!item) {
      this.found.set(key, (item = new Item(kind, state, token, this.start, this.end, verbs, prior)));
      list.push(item);
      this.work++;
    }
    this.work++;
    item.add(left, right, logProb);
    if (merit > item.merit) item.merit = merit;
    if (merit > this.best) this.best = merit;
  }

  private pruned(items: Item[]): Item[] {
    const kept = items.filter(({ merit }) => !this.isHopeless(merit));
    return kept.length > this.beam.items
      ? kept.sort((a, b) => b.merit - a.merit).slice(0, this.beam.items)
      : kept;
  }

  private fill(start: number, end: number): void {
    const span = spanOf(start, end);
    const outlook = this.outlooks[span];
    if (!outlook) return;
    this.start = start;
    this.end = end;
    outlook.symbols.forEach((symbol, at) => (this.outside[symbol] = outlook.outside[at]));
    this.width = this.beam.width + NARROWING * outlook.posterior;
    this.found.clear();
    const fresh = this.attach(this.pairs());
    const rightward = this.pruned(fresh[RIGHT]);
    const leftward = this.pruned(this.turn(rightward, fresh[LEFT]));
    // Over the whole sentence only a finished item is of use, however poor it looks beside the others.
    if (end - start === this.tokens.length) this.width = Infinity;
    const finished = this.withUnaries(this.pruned(end - start === 1 ? this.tags() : this.finish(leftward)));
    const started = this.pruned(this.project(finished));
    const turned = this.pruned(this.turn(started, []));
    const keep = (items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
    this.finished[span] = keep(finished);
    this.growing[RIGHT][span] = keep(rightward.concat(started));
    this.growing[LEFT][span] = keep(leftward.concat(turned));
    for (const symbol of outlook.symbols) this.outside[symbol] = -Infinity;
  }

  private tags(): Item[] {
    return this.tokens[this.start].map((token) => {
      const item = new Item(token.tag, null, token, this.start, this.end, 0, token.emission);
      item.score = token.vote;
      item.merit = token.vote + token.emission + this.outsideOf(token.tag, null);
      this.best = Math.max(this.best, item.merit);
      return item;
    });
  }

  /** Weighing a pair in full is the costly step, so the coarse grammar first picks those that deserve it. */
  private pairs(): Pair[] {
    const { start, end } = this;
    const pairs: Pair[] = [];
    this.best = -Infinity;
    for (let split = start + 1; split < end; split++) {
      const before = spanOf(start, split);
      const after = spanOf(split, end);
      this.addPairs(pairs, this.growing[RIGHT][before], this.finished[after]);
      this.addPairs(pairs, this.growing[LEFT][after], this.finished[before]);
    }
    return pairs.filter(({ guess }) => !this.isHopeless(guess));
  }

  private addPairs(pairs: Pair[], heads: Item[] | undefined, modifiers: Item[] | undefined): void {
    if (!heads || !modifiers) return;
    const { scores, outside } = this;
    const { kinds, logModifiers, next: parts } = scores.coarse;
    for (const head of heads) {
      const state = head.state!;
      const row = scores.symbol(state) * kinds;
      for (const modifier of modifiers) {
        const at = row + modifier.kind;
        const guess =
          head.score + head.prior + logModifiers[at] + modifier.score + modifier.prior + outside[parts[at]];
        if (this.isHopeless(guess)) continue;
        const next = scores.states.after(state, modifier.kind);
        if (!next) continue;
        if (guess > this.best) this.best = guess;
        pairs.push({ head, modifier, next, guess });
      }
    }
  }

  private attachment(head: Item, { kind, token }: Item): number {
    const { scores, attachments, attachmentScores } = this;
    const state = head.state!;
    const far = distance(head, state.side);
    const words = head.token.id * this.tokenCount + token.id;
    const known = attachments.get(words, state.id, 4 * kind + far);
    if (known !== ABSENT) return attachmentScores[known];
    const logProb =
      scores.modifier(kind, state, far, head.token) + scores.dependent(kind, token, state, head.token);
    attachments.add(words, state.id, 4 * kind + far, attachmentScores.push(logProb) - 1);
    return logProb;
  }

  /** The items that the pairs build, by the side to which they grow. */
  private attach(pairs: readonly Pair[]): Item[][] {
    const { scores } = this;
    const fresh: Item[][] = [[], []];
    this.best = -Infinity;
    for (const { head, modifier, next } of pairs) {
      const { token } = modifier;
      const { side } = next;
      const logProb = this.attachment(head, modifier);
      const verbs = head.verbs | (modifier.verbs !== 0 || scores.isVerb[token.tag] ? 1 << side : 0);
      if (side === RIGHT) this.offer(fresh[side], head.kind, next, head, verbs, head, modifier, logProb);
      else this.offer(fresh[side], head.kind, next, head, verbs, modifier, head, logProb);
    }
    return fresh;
  }

  /** Ends the items' right sides, and adds the results to `list`. */
  private turn(items: readonly Item[], list: Item[]): Item[] {
    const { scores } = this;
    for (const item of items) {
      const state = item.state!;
      if (state.frame !== EMPTY_FRAME) continue;
      let stop: number | undefined;
      for (const frame of scores.leftFrames(state)) {
        const next = scores.states.turn(state, frame);
        if (!next || this.isHopeless(item.score + item.prior + this.outsideOf(item.kind, next))) continue;
        stop ??= scores.stop(state, distance(item, RIGHT), item.token);
        this.offer(
          list,
          item.kind,
          next,
          item,
          item.verbs,
          item,
          null,
          stop + scores.frame(next, item.token),
        );
      }
    }
    return list;
  }

  private finish(items: readonly Item[]): Item[] {
    const list: Item[] = [];
    for (const item of items) {
      const state = item.state!;
      if (
        state.frame !== EMPTY_FRAME ||
        this.isHopeless(item.score + item.prior + this.outsideOf(item.kind, null))
      )
        continue;
      const stop = this.scores.stop(state, distance(item, LEFT), item.token);
      this.offer(list, item.kind, null, item, item.verbs, item, null, stop);
    }
    return list;
  }

  /** Each unary chain is an item of its own and has no label twice, so the forest has no loops. */
  private withUnaries(items: Item[]): Item[] {
    const { scores } = this;
    for (let layer = items; layer.length > 0; items = items.concat(layer)) {
      const above: Item[] = [];
      for (const child of layer) {
        const { kind, token, verbs } = child;
        // A bare word that is alone under its phrase is that phrase as a tag.
        if (scores.isHidden[kind]) continue;
        for (const { parent, alone } of scores.projections[kind]) {
          const outside = this.outsideOf(parent, null);
          if (!alone || outside === -Infinity) continue;
          let same: Item | null = child;
          while (same && scores.labelOf[same.kind] !== scores.labelOf[parent]) same = same.below;
          const prior = this.prior(parent, token);
          if (same || this.isHopeless(child.score + prior + outside)) continue;
          let logProb = scores.head(parent, kind, token);
          for (const state of alone)
            logProb += scores.frame(state, token) + scores.stop(state, distance(child, state.side), token);
          const item = new Item(parent, null, token, this.start, this.end, verbs, prior);
          item.add(child, null, logProb).below = child;
          item.merit = item.score + prior + outside;
          above.push(item);
        }
      }
      layer = this.pruned(above);
      this.work += 2 * layer.length;
    }
    return items;
  }

  private project(children: readonly Item[]): Item[] {
    const { scores } = this;
    const list: Item[] = [];
    for (const child of children) {
      const { kind, token, verbs } = child;
      for (const { parent, starts } of scores.projections[kind]) {
        let head: number | undefined;
        for (const state of starts) {
          const outside = this.outsideOf(parent, state);
          if (outside === -Infinity || this.isHopeless(child.score + this.prior(parent, token) + outside))
            continue;
          head ??= scores.head(parent, kind, token);
          this.offer(list, parent, state, child, verbs, child, null, head + scores.frame(state, token));
        }
      }
    }
    return list;
  }
}
