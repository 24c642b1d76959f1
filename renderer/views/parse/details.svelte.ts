import { untrack } from 'svelte';
import type { Analysis, Constituent, Parse, ParseOptions } from '../../../core/grammar/parser.ts';
import { messageOf } from '../../state/message.ts';
import { exactDigits } from './figures.ts';

export type Reparse = (options: ParseOptions) => Promise<Analysis>;

type Structures = Required<Parse>['structures'];

export const FIRST_PARSES = 10;
export const MOST_PARSES = 1000;

/** An analysis, and the dearer parts of it that are fetched only when they are asked for. */
export class Details {
  analysis: Analysis;
  constituents: readonly Constituent[] | undefined;
  failure = $state('');
  loadingMore = $state(false);

  readonly #reparse: Reparse | undefined;
  #exhausted = $state(false);
  #askedPosteriors = false;
  /** Only the last are kept, as they are large. */
  #structures: { of: Parse; table: Structures } | undefined;

  /** `asked` is how many parses were asked for, where that is known. */
  constructor(analysis: Analysis, reparse: Reparse | undefined, asked = 0) {
    this.#exhausted = analysis.parses.length < asked;
    this.analysis = $state.raw(analysis);
    this.constituents = $state.raw(
      analysis.constituents ?? (reparse && analysis.parses.at(0)?.logProb !== undefined ? [] : undefined),
    );
    this.#reparse = reparse;
  }

  get hasMore(): boolean {
    const { parses, count, countIsLowerBound, countFrom } = this.analysis;
    if (!this.#reparse || this.#exhausted || parses.length >= MOST_PARSES) return false;
    // A model may list fewer parses than its base grammar counts, or more. Only asking tells.
    if (countFrom === 'base') return true;
    return count === undefined || countIsLowerBound === true || Number(count) > parses.length;
  }

  get canCountExactly(): boolean {
    return this.#reparse !== undefined || exactDigits(this.analysis.count) !== null;
  }

  async loadMore(): Promise<void> {
    if (this.loadingMore) return;
    const best = Math.min(MOST_PARSES, Math.max(FIRST_PARSES, 2 * this.analysis.parses.length));
    this.loadingMore = true;
    const parses = (await this.#ask({ best, bestOnly: true }))?.parses;
    this.loadingMore = false;
    if (!parses) return;
    this.analysis = { ...this.analysis, parses };
    this.#exhausted = parses.length < best;
  }

  async loadExactCount(): Promise<void> {
    if (exactDigits(this.analysis.count) !== null) return;
    const count = (await this.#ask({ best: 1, exactCount: true }))?.count;
    if (count !== undefined) this.analysis = { ...this.analysis, count };
  }

  async loadPosteriors(): Promise<void> {
    if (this.#askedPosteriors || this.constituents?.length !== 0) return;
    this.#askedPosteriors = true;
    const answer = await this.#ask({ best: 1, posteriors: true });
    if (answer) this.constituents = answer.constituents;
    else this.#askedPosteriors = false;
  }

  /** The structures of a typed parse's nodes. */
  async structuresOf(parse: Parse): Promise<Structures> {
    const known = parse.structures ?? (this.#structures?.of === parse ? this.#structures.table : undefined);
    if (known) return known;
    if (!this.#reparse) throw new Error('The structures need the grammar, which has left the workspace.');
    const index = untrack(() => this.analysis.parses.indexOf(parse));
    const again = (await this.#reparse({ best: index + 1, bestOnly: true, structuresOf: index })).parses.at(
      index,
    );
    if (!again?.structures || again.derivation !== parse.derivation || again.mrs !== parse.mrs)
      throw new Error(
        'The grammar has changed since this parse. Parse the sentence again to see its structures.',
      );
    this.#structures = { of: parse, table: again.structures };
    return again.structures;
  }

  /** A typed grammar's clash comes in words at first. Its structures are added if it still is the clash. */
  async loadClash(): Promise<void> {
    const clash = this.analysis.diagnosis?.clashes?.at(0);
    if (clash?.file === undefined || clash.found.structure) return;
    try {
      const again = await this.#reparse?.({ best: 1, bestOnly: true, structures: true });
      if (again && again.reason === this.analysis.reason)
        this.analysis = { ...this.analysis, diagnosis: again.diagnosis };
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  async #ask(options: ParseOptions): Promise<Analysis | undefined> {
    try {
      const answer = await this.#reparse?.(options);
      this.failure = answer && answer.status !== 'parsed' ? (answer.reason ?? 'no parse') : '';
      return this.failure ? undefined : answer;
    } catch (error) {
      this.failure = messageOf(error);
      return undefined;
    }
  }
}
