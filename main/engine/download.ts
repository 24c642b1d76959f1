import { InputError } from '../../core/errors.ts';
import type { Item } from '../api/items.ts';
import { type Offer, OFFERS } from '../../core/treebank/offers.ts';
import { fetchFiles } from '../download/repository.ts';
import { freeName } from '../store/items.ts';
import { importFiles } from './import.ts';
import type { Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

export function findOffer(id: string): Offer {
  const offer = OFFERS.find((each) => each.id === id.toLowerCase());
  if (offer) return offer;
  throw new InputError(`"${id}" is no treebank on offer (try ${OFFERS.map((each) => each.id).join(', ')})`);
}

/** Nothing is stored until every file has arrived. The corpus keeps its credit and licence as its note. */
export async function download(
  workspace: Workspace,
  name: string,
  offer: Offer,
  watch: Watch,
): Promise<Item> {
  freeName(workspace.existing, name);
  const sources = await fetchFiles(offer, watch);
  const note = `${offer.title}: ${offer.credit}. ${offer.licence}. From github.com/${offer.repository}.`;
  return importFiles(workspace, { name, sources, note }, watch);
}
