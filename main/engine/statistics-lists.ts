import { InputError } from '../../core/errors.ts';
import {
  type ContrastSummary,
  corpusRule,
  type Side,
  type WeightedRule,
} from '../../core/statistics/contrast.ts';
import { frequenciesOf, overviewOf } from '../../core/statistics/frequencies.ts';
import { isNumeric, isOfPairs, type Measure, needsTrees } from '../../core/statistics/measures.ts';
import { readPostings } from '../../core/statistics/postings.ts';
import type { Tally } from '../../core/statistics/tally.ts';
import type { CorpusItem, GrammarItem } from '../api/items.ts';
import type { Contrasted, MeasureOverview, StatisticsTables } from '../api/statistics.ts';
import { getItem } from '../store/items.ts';
import {
  categoriesOf,
  countBatches,
  type CountRow,
  createCountTables,
  postingsOf,
} from '../store/statistics.ts';
import { heldOutOf } from '../store/treebank-grammars.ts';
import { languageOf } from './language.ts';
import { lacksTrees } from './references.ts';
import { CountCache, type Kept } from './statistics-cache.ts';
import type { Count, Counter } from './statistics-counter.ts';
import { countingOf, storedSide } from './statistics.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

/** Every measure of four corpora. */
const MEASURES_KEPT = 40;
const LISTS_KEPT = 8;

function valueRows(tally: Tally): Iterable<CountRow<'counted_values'>> {
  const { bytes, offsets } = tally.postings;
  const numeric = Number(isNumeric(tally.measure));
  return frequenciesOf(tally).map(({ value, count, share, sentences }, at) => ({
    value,
    numeric,
    count,
    share,
    sentences,
    postings: bytes.subarray(offsets[at], offsets[at + 1]),
  }));
}

/** The window's statistics: each is computed once, and then paged from a temporary table. */
export class StatisticsLists {
  readonly #workspace: Workspace;
  readonly #counter: Counter;
  readonly #watch: Pick<Watch, 'signal'>;
  readonly #measures: CountCache<MeasureOverview>;
  readonly #examples: CountCache<void>;
  readonly #contrasts: CountCache<ContrastSummary>;

  constructor(workspace: Workspace, counter: Counter, watch: Pick<Watch, 'signal'>) {
    const { store } = workspace;
    createCountTables(store);
    this.#workspace = workspace;
    this.#counter = counter;
    this.#watch = watch;
    this.#measures = new CountCache(store, MEASURES_KEPT, watch);
    this.#examples = new CountCache(store, LISTS_KEPT, watch);
    this.#contrasts = new CountCache(store, LISTS_KEPT, watch);
  }

  async measure(corpus: number, measure: Measure): Promise<Kept<MeasureOverview>> {
    const item = getItem(this.#workspace.store, corpus, 'corpus');
    if (!item.hasTrees && needsTrees(measure)) throw lacksTrees({ item }, 'to count');
    const language = (): ReturnType<typeof languageOf> => languageOf(this.#workspace, { item });
    const counting = countingOf(measure, language);
    const { heads, headsFrom } = isOfPairs(measure) ? language() : { heads: '', headsFrom: undefined };
    const { owner, details } = await this.#count(JSON.stringify([corpus, counting, heads]), () => ({
      item: corpus,
      corpus: item,
      counting,
    }));
    return { owner, details: { ...details, headsFrom } };
  }

  async examples({ item: id, measure, value }: StatisticsTables['examples']['of']): Promise<number> {
    const { store } = this.#workspace;
    const item = getItem(store, id, 'corpus', 'grammar');
    const corpus = item.kind === 'corpus' ? id : this.#corpusOf(item).id;
    const counted = await (item.kind === 'corpus'
      ? this.measure(id, measure)
      : this.#grammarRules(item, measure));
    const { owner } = await this.#examples.get(`${counted.owner} ${value}`, (add) =>
      add(
        'value_examples',
        readPostings(postingsOf(store, counted.owner, value)).map(
          ([sentence, times, start, end, from, to]) => ({
            corpus,
            sentence,
            times,
            start,
            end,
            from,
            to,
          }),
        ),
      ),
    );
    return owner;
  }

  contrast({ a, b }: Contrasted): Promise<Kept<ContrastSummary>> {
    const items = [a, b].map((id) => getItem(this.#workspace.store, id, 'corpus', 'grammar'));
    const key = JSON.stringify(items.map((item) => [item.id, item.kind === 'grammar' && item.revision]));
    return this.#contrasts.get(key, async (add) => {
      const sides = await Promise.all([this.#side(items[0]), this.#side(items[1])]);
      const { summary, rules, categories } = await this.#workspace.errands.run(
        'contrast',
        sides,
        this.#watch,
      );
      await add(
        'contrasted_rules',
        rules.values().map((rule) => ({
          ...rule,
          rhs: rule.rhs.join(' '),
          symbols: JSON.stringify(rule.rhs),
          lexical: Number(rule.lexical),
        })),
      );
      await add(
        'contrasted_categories',
        categories.map(({ klAB, klBA, ...rest }) => ({
          ...rest,
          klAB: klAB && Number(klAB),
          klBA: klBA && Number(klBA),
        })),
      );
      return summary;
    });
  }

  #count(key: string, count: () => Count): Promise<Kept<MeasureOverview>> {
    return this.#measures.get(key, async (add) => {
      const tally = await this.#counter.tally(count());
      await add('counted_values', valueRows(tally));
      await add('growth_steps', tally.steps);
      return { ...overviewOf(tally), steps: tally.steps };
    });
  }

  #corpusOf({ name, training, corpus }: GrammarItem): CorpusItem {
    if (!training) throw new InputError(`"${name}" is a written grammar, and has no treebank`);
    if (corpus === null) throw new InputError(`the treebank behind "${name}" is not in the workspace`);
    return getItem(this.#workspace.store, corpus, 'corpus');
  }

  /** The rules of a grammar, as its model reads them off the trees that it was estimated from. */
  #grammarRules(item: GrammarItem, measure: Measure): Promise<Kept<MeasureOverview>> {
    const { store } = this.#workspace;
    const { id, name, training, start } = item;
    if (measure !== 'rules' && measure !== 'lexical')
      throw new InputError(`"${name}" is a grammar, and has examples only of its rules`);
    return this.#count(`${id} ${measure}`, () => ({
      item: id,
      corpus: this.#corpusOf(item),
      counting: { measure, model: { training: training!, start, categories: categoriesOf(store, id) } },
      without: heldOutOf(store, id),
    }));
  }

  async #side(item: CorpusItem | GrammarItem): Promise<Side> {
    const { store } = this.#workspace;
    if (item.kind === 'grammar') return storedSide(store, item, this.#watch);
    const rules: WeightedRule[] = [];
    const lists = await Promise.all([this.measure(item.id, 'rules'), this.measure(item.id, 'lexical')]);
    for (const [lexical, { owner }] of lists.entries()) {
      await inTurns(countBatches(store, owner), this.#watch, (batch) =>
        rules.push(...batch.map(({ value, count }) => corpusRule(value, lexical === 1, count))),
      );
    }
    return { counted: true, rules };
  }
}
