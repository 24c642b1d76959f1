import type { Listing } from '../../../main/api/search.ts';
import { download } from '../../download.ts';
import { api } from '../../state/engine.ts';

/** The file comes in pieces, since a million matches are more than one message or string should hold. */
export async function saveMatches(search: number, listing: Listing): Promise<void> {
  const pieces: Blob[] = [];
  for (let from = 0; ;) {
    const { name, text, next } = await api.exportMatches({ search, ...listing, from });
    pieces.push(new Blob([text]));
    if (next === null) return download(name, new Blob(pieces, { type: 'application/octet-stream' }));
    from = next;
  }
}
