import { InputError } from '../../core/errors.ts';
import type { CorpusItem } from '../api/items.ts';
import type { DocumentSize, Part } from '../api/search.ts';
import { writeCorpus } from '../engine/corpus-writer.ts';
import { split } from '../engine/hold-out.ts';
import { inTurns, type Watch } from '../engine/watch.ts';
import type { Reference, Workspace } from '../engine/workspace.ts';
import { showAmount } from '../output/numbers.ts';
import { Draft } from '../store/draft.ts';
import { freeName, normalName } from '../store/items.ts';
import type { SentencePlace } from '../store/search-blocks.ts';
import type { Store } from '../store/store.ts';
import { finderFor } from './finder.ts';
import { readGrouping } from './grouping.ts';
import { filterHits, sentencesWith } from './hits.ts';
import type { Scanner } from './scanner.ts';
import { addToTally, findAll } from './search.ts';
import { openSource, type Source } from './source.ts';
import { Tally } from './tally.ts';

export interface SubcorpusRequest {
  readonly name: string;
  readonly from: Reference;
  readonly part: Part;
  /** Names a second corpus, of the other sentences. */
  readonly rest?: string;
}

type By<K> = Extract<Part, { by: K }>;

async function placesOf({ batches }: Source, watch: Watch): Promise<SentencePlace[]> {
  const places: SentencePlace[] = [];
  await inTurns(batches, watch, (batch) => places.push(...batch.places()));
  return places;
}

function sizesOf(places: readonly SentencePlace[]): DocumentSize[] {
  return Array.from(
    Map.groupBy(places, ({ document }) => document),
    ([document, { length }]) => ({ document, sentences: length }),
  );
}

/** In the order of the corpus. */
export async function documentsOf(source: Source): Promise<DocumentSize[]> {
  return sizesOf(await placesOf(source, {}));
}

/** A name stands for itself if a document has it. Otherwise `*` in it stands for any text. */
function inDocuments(places: readonly SentencePlace[], wanted: readonly string[], source: string): number[] {
  const known = new Set(places.map(({ document }) => document));
  const chosen = new Set(
    wanted.flatMap((name) => {
      if (known.has(name)) return name;
      const parts = name.split('*').map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
      const shape = new RegExp(`^${parts.join('.*')}$`, 's');
      const found = [...known].filter((document) => shape.test(document));
      if (found.length > 0) return found;
      const some = known.values().take(3).toArray().join(', ') + (known.size > 3 ? '…' : '');
      throw new InputError(`"${source}" has no document "${name}" (it has ${some})`);
    }),
  );
  return places.filter(({ document }) => chosen.has(document)).map(({ id }) => id);
}

function matching(
  scanner: Scanner,
  source: Source,
  { query, only }: By<'query'>,
  watch: Watch,
): Promise<number[]> {
  const grouping = only && readGrouping(only.group, finderFor(query).names);
  const tally = grouping && new Tally(grouping);
  return scanner.run(watch.signal, async (scan) => {
    const ids: number[] = [];
    for await (const found of findAll(scan, source, query, watch)) {
      const groups = tally && (await addToTally(scan, tally, grouping, found));
      const hits = groups ? filterHits(found.hits, (index) => tally.isIn(groups[index], only!)) : found.hits;
      ids.push(...sentencesWith(hits));
    }
    return ids;
  });
}

/** What a corpus's note says of the sentences that were picked, or of the others. */
function describe(part: Part, picked: boolean): string {
  if (part.by === 'split') {
    const percent = Number((100 * (picked ? part.share : 1 - part.share)).toPrecision(10));
    return `in ${picked ? 'a random' : 'the other'} ${percent}% with seed ${part.seed}`;
  }
  if (part.by === 'documents') {
    const { documents } = part;
    return `${picked ? 'in' : 'outside'} ${documents.length > 3 ? showAmount(documents.length, 'document') : documents.join(', ')}`;
  }
  const { query, only } = part;
  const group = only
    ? ` where ${only.group} is ${[only.value, only.document].filter(Boolean).join(', ')}`
    : '';
  return `${picked ? 'with' : 'without'} a match of “${query.text}”${group}`;
}

/** The second corpus's name as it will be stored. */
export function restName(store: Store | undefined, name: string, rest: string): string {
  if (normalName(rest) !== normalName(name)) return freeName(store, rest);
  throw new InputError('the subcorpus and the rest need different names');
}

/** Gives the subcorpus, and then the rest if that was asked for. Both appear whole, or neither does. */
export async function makeSubcorpus(
  workspace: Workspace,
  scanner: Scanner,
  { name, from, part, rest }: SubcorpusRequest,
  watch: Watch,
): Promise<CorpusItem[]> {
  const names = [freeName(workspace.existing, name)];
  if (rest !== undefined) names.push(restName(workspace.existing, name, rest));
  if (part.by === 'query') finderFor(part.query);
  const opened = openSource(workspace, from, watch);
  const source = { ...opened, batches: [...opened.batches] };
  const { item } = source;
  const places = await placesOf(source, watch);
  const ids = new Set(
    part.by === 'query'
      ? await matching(scanner, source, part, watch)
      : part.by === 'documents'
        ? inDocuments(places, part.documents, source.name)
        : split(places, part).held.map(({ id }) => id),
  );

  const inverted = part.by !== 'split' && part.invert === true;
  const corpora = names.map((name, index) => {
    const picked = (index === 0) !== inverted;
    const count = picked ? ids.size : places.length - ids.size;
    const which = describe(part, picked);
    if (count === 0)
      throw new InputError(`"${name}" would be empty: "${source.name}" has no sentence ${which}`);
    const origin = item?.kind === 'run' ? `The trees are parses by ${item.grammarName}.` : item?.note;
    const note = [`${showAmount(count, 'sentence')} of ${source.name} ${which}.`, origin]
      .filter(Boolean)
      .join(' ');
    return { name, picked, note };
  });

  const parent = (item?.kind === 'run' ? item.corpus : item?.id) ?? undefined;
  const drafts: Draft<'corpus'>[] = [];
  try {
    const publishers: (() => CorpusItem)[] = [];
    for (const { name, picked, note } of corpora) {
      const draft = new Draft(workspace.store, 'corpus', name);
      drafts.push(draft);
      const sentences = source.batches.values().flatMap((batch) => {
        const whole = batch.total ?? places.length;
        watch.progress?.(publishers.length * whole + batch.done, corpora.length * whole);
        const wanted = ({ id }: SentencePlace): boolean => ids.has(id) === picked;
        return batch.places().some(wanted) ? batch.sentences().filter(wanted) : [];
      });
      publishers.push(await writeCorpus(draft, sentences, { note, parent }, watch));
    }
    return workspace.store.write(() => publishers.map((publish) => publish()));
  } finally {
    for (const draft of drafts) draft.close();
  }
}
