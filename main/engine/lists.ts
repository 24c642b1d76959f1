import { InputError } from '../../core/errors.ts';
import type { Parse } from '../../core/grammar/parser.ts';
import { type RuleShape, ruleKey } from '../../core/grammar/rule.ts';
import { ruleFinder } from '../../core/pcfg/occurrences.ts';
import { wordsOf } from '../../core/tree/tree.ts';
import type { Api, ComparisonSummary } from '../api/api.ts';
import type { Comparison, Page, Row, TableName, Tables } from '../api/tables.ts';
import { ComputedLists } from '../store/computed-lists.ts';
import { getItem } from '../store/items.ts';
import { resultOf } from '../store/runs.ts';
import { type PageQuery, readTableInSteps } from '../store/tables.ts';
import { heldOutOf, loadBaseGrammar } from '../store/treebank-grammars.ts';
import { compare, type Compared, strippedBrackets } from './compare.ts';
import { treeOf } from './evaluate.ts';
import { languageOf } from './language.ts';
import { corpusSentences } from './references.ts';
import type { Thread } from './thread.ts';
import type { TypedParsers } from './typed-parsers.ts';
import { finishInTurns, inTurns, type Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

/** Words shown on each side of an occurrence. */
const CONTEXT = 8;

/** Gives the number that picks a query's rows in its table. */
type Owner<T extends TableName> = (of: Tables[T]['of']) => number | Promise<number>;

type ComparisonDetails = Omit<Compared, 'rows'>;

/** The tables of the window: stored ones, and those computed on first use. */
export class Lists {
  readonly #workspace: Workspace;
  readonly #watch: Watch;
  readonly #occurrences: ComputedLists<'occurrences', null>;
  readonly #comparisons: ComputedLists<'comparison', ComparisonDetails>;
  readonly #dependents: ComputedLists<'dependents', null>;
  readonly #subcategories: ComputedLists<'subcategories', null>;
  readonly #typed: TypedParsers;

  readonly #owners: { [T in TableName]?: Owner<T> } = {
    sentences: ({ corpus }) => getItem(this.#workspace.store, corpus, 'corpus').id,
    skipped: ({ corpus }) => getItem(this.#workspace.store, corpus, 'corpus').id,
    rules: ({ grammar }) => getItem(this.#workspace.store, grammar, 'grammar').id,
    results: ({ run }) => getItem(this.#workspace.store, run, 'run').id,
    occurrences: ({ grammar, rule }) => this.#findOccurrences(grammar, rule),
    dependents: ({ grammar, word }) =>
      this.#askModel(this.#dependents, grammar, word, (thread) => thread.call('dependents', word)),
    subcategories: ({ grammar }) =>
      this.#askModel(this.#subcategories, grammar, '', (thread) => thread.call('subcategories', null)),
    comparison: async (of) => (await this.#compare(of)).owner,
  };

  constructor(workspace: Workspace, typed: TypedParsers, signal: AbortSignal) {
    this.#typed = typed;
    this.#dependents = new ComputedLists(workspace.store, 'dependents');
    this.#subcategories = new ComputedLists(workspace.store, 'subcategories');
    this.#workspace = workspace;
    this.#watch = { signal };
    this.#occurrences = new ComputedLists(workspace.store, 'occurrences');
    this.#comparisons = new ComputedLists(workspace.store, 'comparison');
  }

  /** For a table that is kept elsewhere. */
  provide<T extends TableName>(table: T, owner: Owner<T>): void {
    Object.assign(this.#owners, { [table]: owner });
  }

  async page<T extends TableName>(query: PageQuery<T>): Promise<Page<Row<T>>> {
    const owner = await this.#owners[query.table]!(query.of);
    return finishInTurns(readTableInSteps(this.#workspace.store, owner, query), this.#watch);
  }

  async comparisonSummary(comparison: Comparison): Promise<ComparisonSummary> {
    return (await this.#compare(comparison)).details.summary;
  }

  /** `owner` is new whenever the comparison is made anew. */
  comparison(sides: Comparison): Promise<{ owner: number; details: ComparisonDetails }> {
    return this.#compare(sides);
  }

  async comparisonTrees({
    id,
    ...comparison
  }: Comparison & { id: number }): ReturnType<Api['comparisonTrees']> {
    const { owner, details } = await this.#compare(comparison);
    const row = this.#comparisons.row(owner, id);
    if (!row) throw new InputError(`the two sides do not share a sentence ${id}`);
    const { store } = this.#workspace;
    const bestParse = (run: number): Parse =>
      resultOf(store, getItem(store, run, 'run'), id).analysis.parses[0];
    return {
      ...(row.featuresA !== null && { parseA: bestParse(comparison.a) }),
      ...(row.featuresB !== null && { parseB: bestParse(comparison.b) }),
      a: row.treeA,
      b: row.treeB,
      gold: strippedBrackets(treeOf({ tree: details.golds.get(id) ?? null })),
    };
  }

  #compare({ a, b, gold }: Comparison): Promise<{ owner: number; details: ComparisonDetails }> {
    const ids = gold === undefined ? [a, b] : [a, b, gold];
    const items = ids.map((id) => getItem(this.#workspace.store, id, 'corpus', 'run'));
    // The summary names its sides and follows their settings, so a change of either makes a new one.
    const { roots, punctuation, heads } = languageOf(this.#workspace, { item: items.at(2) ?? items[0] });
    const key = JSON.stringify([items.map(({ id, name }) => [id, name]), roots, punctuation, heads]);
    return this.#comparisons.get(key, async () => {
      const [a, b, gold] = ids.map((item) => ({ item }));
      const { rows, ...details } = await compare(this.#workspace, { a, b, gold }, this.#watch);
      return { rows, details };
    });
  }

  async #askModel<T extends 'dependents' | 'subcategories'>(
    lists: ComputedLists<T, null>,
    grammar: number,
    key: string,
    ask: (thread: Thread) => Promise<Row<T>[]>,
  ): Promise<number> {
    const { id } = getItem(this.#workspace.store, grammar, 'grammar');
    const { owner } = await lists.get(`${id} ${key}`, async () => ({
      rows: await ask(await this.#typed.threadFor(id)),
      details: null,
    }));
    return owner;
  }

  async #findOccurrences(id: number, rule: RuleShape): Promise<number> {
    const { store } = this.#workspace;
    const item = getItem(store, id, 'grammar');
    const { name, corpus, grammarKind } = item;
    if (grammarKind !== 'treebank')
      throw new InputError(`"${name}" is a written grammar, and has no treebank`);
    if (corpus === null) throw new InputError(`the treebank behind "${name}" is not in the workspace`);
    const { owner } = await this.#occurrences.get(`${id} ${ruleKey(rule)}`, async () => {
      const find = ruleFinder(loadBaseGrammar(store, item), rule);
      const heldOut = heldOutOf(store, id);
      const sentences = corpusSentences(
        this.#workspace,
        { item: getItem(store, corpus, 'corpus') },
        this.#watch,
      ).filter((sentence) => !heldOut.has(sentence.id));
      const rows: Row<'occurrences'>[] = [];
      await inTurns(sentences, this.#watch, ({ id, tree }) => {
        const spans = find(tree);
        const words = spans.length > 0 ? wordsOf(tree) : [];
        const text = (from: number, to: number): string => words.slice(Math.max(from, 0), to).join(' ');
        for (const { start, end } of spans) {
          const [before, match, after] = [
            text(start - CONTEXT, start),
            text(start, end),
            text(end, end + CONTEXT),
          ];
          rows.push({ id, start, end, before, match, after });
        }
      });
      return { rows, details: null };
    });
    return owner;
  }
}
