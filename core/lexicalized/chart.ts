import { Attachments, type Pair } from './attachments.ts';
import { Beam, type BeamSize } from './beam.ts';
import { type Outlook, spanOf } from './coarse-chart.ts';
import { EMPTY_FRAME, LEFT, RIGHT, STOP } from './inventory.ts';
import { Item } from './items.ts';
import type { Scores } from './scores.ts';
import type { State } from './states.ts';
import { NO_HEAD, ROOT_SLOT } from './steps.ts';
import type { Token } from './tokens.ts';

/** A sentence that needs more items and ways than this is left to the base grammar. */
const MAX_WORK = 1_500_000;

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
  private readonly attachments: Attachments;
  private work = 0;

  // The span being filled.
  private start = 0;
  private end = 0;
  private readonly found = new Map<number, Item>();

  constructor(
    scores: Scores,
    tokens: readonly (readonly Token[])[],
    outlooks: readonly (Outlook | undefined)[],
    size: BeamSize,
  ) {
    const spans = (): (Item[] | undefined)[] =>
      new Array<Item[] | undefined>(outlooks.length).fill(undefined);
    this.scores = scores;
    this.tokens = tokens;
    this.outlooks = outlooks;
    this.beam = new Beam(size, scores.coarse.symbols);
    this.tokenCount = tokens.reduce((sum, { length }) => sum + length, 0);
    this.priors = new Float64Array(this.tokenCount * scores.labelOf.length);
    this.attachments = new Attachments(scores, this.beam, this.tokenCount);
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
    return this.beam.outside[state ? this.scores.symbol(state) : this.scores.coarse.bottoms + kind];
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
    if (this.beam.excludes(merit)) return;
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
    this.beam.note(merit);
  }

  private fill(start: number, end: number): void {
    const span = spanOf(start, end);
    const outlook = this.outlooks[span];
    if (!outlook) return;
    this.start = start;
    this.end = end;
    this.beam.moveTo(outlook);
    this.found.clear();
    const fresh = this.attach(this.pairs());
    const rightward = this.beam.prune(fresh[RIGHT]);
    const leftward = this.beam.prune(this.turn(rightward, fresh[LEFT]));
    // Over the whole sentence only a finished item is of use, however poor it looks beside the others.
    if (end - start === this.tokens.length) this.beam.width = Infinity;
    const finished = this.withUnaries(
      this.beam.prune(end - start === 1 ? this.tags() : this.finish(leftward)),
    );
    const started = this.beam.prune(this.project(finished));
    const turned = this.beam.prune(this.turn(started, []));
    const keep = (items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
    this.finished[span] = keep(finished);
    this.growing[RIGHT][span] = keep(rightward.concat(started));
    this.growing[LEFT][span] = keep(leftward.concat(turned));
  }

  private tags(): Item[] {
    return this.tokens[this.start].map((token) => {
      const item = new Item(token.tag, null, token, this.start, this.end, 0, token.emission);
      item.score = token.vote;
      item.merit = token.vote + token.emission + this.outsideOf(token.tag, null);
      this.beam.note(item.merit);
      return item;
    });
  }

  private pairs(): Pair[] {
    const { start, end } = this;
    const pairs: Pair[] = [];
    for (let split = start + 1; split < end; split++) {
      const before = spanOf(start, split);
      const after = spanOf(split, end);
      this.attachments.addPairs(pairs, this.growing[RIGHT][before], this.finished[after]);
      this.attachments.addPairs(pairs, this.growing[LEFT][after], this.finished[before]);
    }
    return pairs.filter(({ guess }) => !this.beam.excludes(guess));
  }

  /** The items that the pairs build, by the side to which they grow. */
  private attach(pairs: readonly Pair[]): Item[][] {
    const { scores } = this;
    const fresh: Item[][] = [[], []];
    // The guesses have served, and may be higher than any true merit.
    this.beam.best = -Infinity;
    for (const { head, modifier, next } of pairs) {
      const { token } = modifier;
      const { side } = next;
      const logProb = this.attachments.score(head, modifier);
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
        if (!next || this.beam.excludes(item.score + item.prior + this.outsideOf(item.kind, next))) continue;
        stop ??= scores.stop(state, item.distance(RIGHT), item.token);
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
        this.beam.excludes(item.score + item.prior + this.outsideOf(item.kind, null))
      )
        continue;
      const stop = this.scores.stop(state, item.distance(LEFT), item.token);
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
          if (same || this.beam.excludes(child.score + prior + outside)) continue;
          let logProb = scores.head(parent, kind, token);
          for (const state of alone)
            logProb += scores.frame(state, token) + scores.stop(state, child.distance(state.side), token);
          const item = new Item(parent, null, token, this.start, this.end, verbs, prior);
          item.add(child, null, logProb).below = child;
          item.merit = item.score + prior + outside;
          above.push(item);
        }
      }
      layer = this.beam.prune(above);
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
          if (outside === -Infinity || this.beam.excludes(child.score + this.prior(parent, token) + outside))
            continue;
          head ??= scores.head(parent, kind, token);
          this.offer(list, parent, state, child, verbs, child, null, head + scores.frame(state, token));
        }
      }
    }
    return list;
  }
}
