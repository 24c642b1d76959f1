import type { TableQuery } from '../../main/api/tables.ts';
import { download } from '../download.ts';
import { api } from '../state/engine.ts';

export async function saveTable(query: TableQuery): Promise<void> {
  const { name, text } = await api.exportTable(query);
  download(name, text);
}
