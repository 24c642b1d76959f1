/** Frequencies and contrasts of names and paths, on the caller's thread. */
import { statSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import type { Language } from '../../core/language/language.ts';
import {
  type Contrast,
  contrast,
  corpusRule,
  type Side,
  type WeightedRule,
} from '../../core/statistics/contrast.ts';
import { isOfPairs, type Measure, needsTrees } from '../../core/statistics/measures.ts';
import { type Counting, Tallier, type Tally } from '../../core/statistics/tally.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { type GrammarSource, openGrammar } from '../files/grammar-formats.ts';
import { ruleBatches } from '../store/statistics.ts';
import type { GrammarItem } from '../api/items.ts';
import type { Store } from '../store/store.ts';
import { languageOf } from './language.ts';
import { corpusSentences, lacksTrees } from './references.ts';
import { baseNote, noteBase } from './refined.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Located, Named, Reference, Workspace } from './workspace.ts';

/** Asks for the language only where the measure depends on it. */
export function countingOf(measure: Measure, language: () => Language): Counting {
  switch (measure) {
    case 'depth':
    case 'labels':
    case 'tags':
      return { measure, roots: [...language().roots] };
    case 'pairs':
    case 'tag-pairs': {
      const { heads, punctuation } = language();
      return { measure, heads: readHeadTable(heads, 'the head table'), punctuation: [...punctuation] };
    }
    default:
      return { measure };
  }
}

/** Reads the corpus once, whatever the number of measures. */
async function tallies(
  workspace: Workspace,
  corpus: Located<'corpus'>,
  countings: readonly Counting[],
  watch: Watch,
): Promise<Tally[]> {
  const talliers = countings.map((counting) => new Tallier(counting));
  let hasTrees = false;
  await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ id, tree, bare }) => {
    hasTrees ||= !bare;
    for (const tallier of talliers) tallier.add(id, tree);
    watch.progress?.(id, corpus.item?.sentences ?? null);
  });
  if (!hasTrees && countings.some(({ measure }) => needsTrees(measure))) throw lacksTrees(corpus, 'to count');
  return talliers.map((tallier) => tallier.finish());
}

export async function tallyCorpus(
  workspace: Workspace,
  request: { readonly corpus: Reference; readonly measure: Measure },
  watch: Watch = {},
): Promise<Tally> {
  const corpus = workspace.locate(request.corpus, 'corpus');
  const counting = countingOf(request.measure, () => {
    const language = languageOf(workspace, corpus);
    if (isOfPairs(request.measure) && language.headSource !== 'collins')
      watch.note?.(`heads: ${language.headsFrom}`);
    return language;
  });
  return (await tallies(workspace, corpus, [counting], watch))[0];
}

function refuseUnweighted(name: string, weighted: boolean): void {
  if (!weighted)
    throw new InputError(
      `"${name}" has no probabilities to contrast: write them on its rules, or estimate them`,
    );
}

export async function storedSide(store: Store, item: GrammarItem, watch: Watch): Promise<Side> {
  if (item.errors > 0) throw new InputError(`"${item.name}" has errors: mend them in the editor first`);
  refuseUnweighted(item.name, item.weighted);
  const rules: WeightedRule[] = [];
  await inTurns(ruleBatches(store, item.id), watch, (batch) => {
    for (const { lhs, symbols, lexical, weight } of batch)
      rules.push({ lhs, rhs: JSON.parse(symbols) as string[], lexical: lexical === 1, weight });
  });
  return { counted: item.grammarKind === 'treebank', rules };
}

/** A pipe can be read only once, so it is taken for a treebank. */
async function grammarAt({ name, ...reading }: Named, watch: Watch): Promise<GrammarSource | undefined> {
  const stats = statSync(name);
  if (!stats.isFile() && !stats.isDirectory()) return undefined;
  const { examine } = await import('./import.ts');
  return examine({ sources: [{ path: name }], ...reading }, watch).grammar;
}

async function sourceSide(name: string, source: GrammarSource, watch: Watch): Promise<Side> {
  const { outlineOf } = await import('./outline.ts');
  noteBase(source, watch);
  const { grammar } = openGrammar(source);
  const { weighted, rules } = outlineOf(grammar);
  refuseUnweighted(name, weighted);
  return {
    counted: grammar.kind === 'treebank',
    rules: rules.map(({ lhs, rhs, lexical, count, probability }) => ({
      lhs,
      rhs,
      lexical,
      weight: count ?? probability ?? 0,
    })),
  };
}

async function sideAt(workspace: Workspace, reference: Reference, watch: Watch): Promise<Side> {
  const { item, path } = workspace.locate(reference, 'corpus', 'grammar');
  if (item?.kind === 'grammar') {
    const note = baseNote(item.training);
    if (note !== undefined) watch.note?.(note);
    return storedSide(workspace.store, item, watch);
  }
  const source = path && (await grammarAt(path, watch));
  if (source) return sourceSide(path.name, source, watch);
  const counted = await tallies(
    workspace,
    item ? { item } : { path },
    [{ measure: 'rules' }, { measure: 'lexical' }],
    watch,
  );
  return {
    counted: true,
    rules: counted.flatMap(({ measure, values, counts }) =>
      values.map((value, at) => corpusRule(value, measure === 'lexical', counts[at])),
    ),
  };
}

/** A corpus stands for its `plain` grammar. */
export async function contrastOf(
  workspace: Workspace,
  { a, b }: { readonly a: Reference; readonly b: Reference },
  watch: Watch = {},
): Promise<Contrast> {
  return contrast(await sideAt(workspace, a, watch), await sideAt(workspace, b, watch));
}
