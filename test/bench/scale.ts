import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { itemNamed } from '../../main/store/items.ts';
import { Store } from '../../main/store/store.ts';
import { readTable } from '../../main/store/tables.ts';
import { dataPath } from '../shared-data.ts';
import { coppice, cpuSeconds, report, scratch, workspace } from './measure.ts';

const PAGE = 100;
/** A page that takes longer shows as a gap while the list scrolls. */
const PAGE_MS = { atMost: 50 };
/** Choosing an order or a filter reads the whole list once. */
const SELECTION_MS = { atMost: 500 };

const QUERIES = {
  'in order': {},
  'longest first': { sort: { column: 'length', descending: true } },
  'with an NP': { of: { label: 'NP' } },
  'with "the"': { search: 'the' },
};

function importAndTrain(copies) {
  const name = `craft-${copies}`;
  const folder = join(scratch, name);
  for (let copy = 0; copy < copies; copy++)
    cpSync(dataPath('craft/train'), join(folder, String(copy)), { recursive: true });
  const imported = coppice('import', name, folder);
  const trained = coppice('train', `${name}-plain`, '--corpus', name, '--model', 'plain');
  return { name, imported, trained };
}

function pages(name) {
  const store = new Store(workspace);
  const { id } = itemNamed(store, name);
  for (const [title, query] of Object.entries(QUERIES)) {
    let total;
    const milliseconds = (offset) =>
      1000 *
      cpuSeconds(() => {
        const of = { corpus: id, ...query.of };
        ({ total } = readTable(store, id, { ...query, table: 'sentences', of, offset, limit: PAGE }));
      });
    report(`sentences ${title}: first page`, milliseconds(0), 'CPU ms', SELECTION_MS);
    const later = Math.max(milliseconds(total >> 1), milliseconds(total - PAGE));
    report(`sentences ${title}: slower of the middle and last pages`, later, 'CPU ms', PAGE_MS);
  }
  store.close();
}

function asOneFile(copies) {
  const folder = dataPath('craft/train');
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const path = join(scratch, 'joined.mrg');
  writeFileSync(path, Buffer.concat(Array(copies).fill(files).flat()));
  return coppice('import', 'joined', path);
}

/** `COPPICE_BENCH_COPIES` makes the large corpus smaller. */
export function benchScale() {
  const copies = Number(process.env.COPPICE_BENCH_COPIES ?? 10);
  const one = importAndTrain(1);
  const many = importAndTrain(copies);
  console.log(`${copies} copies of CRAFT train: whole commands`);
  report('import', many.imported.cpu, 'CPU s', { atMost: 30 });
  report('import, peak memory', many.imported.megabytes, 'MB', { atMost: 500 });
  const joined = asOneFile(copies);
  report('import as one file', joined.cpu, 'CPU s', { atMost: 30 });
  report('import as one file, peak memory', joined.megabytes, 'MB', { atMost: 500 });
  report('estimate plain', many.trained.cpu, 'CPU s', { atMost: 15 });
  report('estimate plain, peak memory', many.trained.megabytes, 'MB');
  for (const [title, step] of Object.entries({ import: 'imported', 'estimate plain': 'trained' }))
    report(`${title}, against one copy`, many[step].cpu / one[step].cpu, '×', { atMost: copies * 1.2 });
  pages(many.name);
}
