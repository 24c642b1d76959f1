import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { open, RUN } from '../engine/opened.ts';

const ANIMALS = ['cats', 'dogs', 'owls'];
const sentence = (index) =>
  `(S (NP-SBJ (NNS ${ANIMALS[index % 3]})) (VP (VBP see) (NP (DT the) (NN n${index + 1}))))\n`;
const trees = (count) => Array.from({ length: count }, (_, index) => sentence(index)).join('');
const pattern = (text) => ({ text, mode: 'pattern' });

async function finished(api, item, query) {
  const { search, names } = await api.startSearch({ item, query });
  for (let matches = 0; ;) {
    const progress = await api.searchProgress({ search, matches });
    if (progress.state !== 'running') return { search, names, ...progress };
    matches = progress.matches;
  }
}

test('matches are paged, grouped and exported across blocks, and a group leads to its matches', async () => {
  const { api, stored } = open();
  const item = await stored('zoo', trees(1100));
  const { search, ...found } = await finished(api, item, pattern('VP $ @NP=who ?< PP=where'));
  expect(found).toMatchObject({ state: 'done', matches: 1100, sentences: 1100, names: ['who', 'where'] });

  const { rows } = await api.concordance({ search, offset: 499, limit: 2 });
  expect(rows.map(({ id }) => id)).toEqual([500, 501]);
  expect(rows[1]).toMatchObject({ before: 'owls', words: 'see the n501', after: '', named: ['owls', null] });
  expect(rows[1].marked).toEqual([{ node: 4 }, { node: 1, name: 'who' }]);

  const group = 'who.head';
  const table = await api.table({ table: 'groups', of: { item, search, group }, offset: 0, limit: 9 });
  expect(table.rows.map(({ value, count }) => `${value} ${count}`)).toEqual([
    'cats 367',
    'dogs 367',
    'owls 366',
  ]);
  expect(table.rows[2].perMillion).toBeCloseTo((1e6 * 366) / 4400);

  const only = { group, value: 'owls', document: null };
  expect((await api.concordance({ search, only, offset: 365, limit: 9 })).rows).toMatchObject([{ id: 1098 }]);
  const { text, next } = await api.exportMatches({ search, only, from: 0 });
  const lines = text.trimEnd().split('\r\n');
  expect([lines.length, next]).toEqual([367, null]);
  expect(lines[0]).toMatch(/,match,who,who.label,who.match,where,where.label,where.match$/);
  expect(lines[1]).toMatch(/,owls,NP-SBJ,\(NP-SBJ \(NNS owls\)\),,,$/);

  const all = await finished(api, item, pattern('__'));
  const first = await api.exportMatches({ search: all.search, from: 0 });
  const second = await api.exportMatches({ search: all.search, from: first.next });
  expect([(first.text + second.text).split('\r\n').length - 2, second.next]).toEqual([12 * 1100, null]);
});

test('an endless regular expression is cancelled, and a damaged or outdated index is built anew', async () => {
  const { api, stored } = open();
  const item = await stored('zoo', `${trees(500)}(S (NN ${'a'.repeat(60)}!))`);
  const { search } = await api.startSearch({ item, query: pattern('/^(a+)+$|^cats$/') });
  while ((await api.searchProgress({ search, matches: 1 })).matches === 0);
  await api.searchProgress({ search, matches: 1 });
  await api.cancelSearch({ search });
  await expect
    .poll(() => api.searchProgress({ search, matches: 1 }), { timeout: 10_000 })
    .toMatchObject({ state: 'cancelled', matches: 167 });

  const db = new Database((await api.about()).workspace);
  db.exec(`UPDATE search_blocks SET bytes = zeroblob(9) WHERE block = 0;
    INSERT OR REPLACE INTO search_blocks VALUES (${item}, 1, 'old', zeroblob(9))`);
  expect(await finished(api, item, pattern('NN'))).toMatchObject({ state: 'done', matches: 501 });
  const sizes = db.prepare('SELECT length(bytes) > 9 FROM search_blocks').pluck();
  expect(sizes.all()).toEqual([1, 1]);
  await api.remove({ item });
  expect(sizes.all()).toEqual([]);
  db.close();
});

test('a run is searched under its own ids, and words are found as the corpus splits them', async () => {
  const { api, stored, ended } = open();
  const item = await stored('zoo', `${trees(1)}(S (NP (PRP I)) (VP (VBP do) (RB n't)))`);
  const words = await finished(api, item, { text: "i DON'T", mode: 'words' });
  expect((await api.concordance({ search: words.search, offset: 0, limit: 9 })).rows).toMatchObject([
    { id: 2, words: "I do n't", label: 'PRP VBP RB' },
  ]);

  const training = { ...DEFAULT_TRAINING, model: 'plain' };
  const grammar = (await ended(api.startTraining({ name: 'g', corpus: item, training }))).item.id;
  const options = { ...RUN, maxLength: 3 };
  const run = (await ended(api.startRun({ name: 'r', grammar, corpus: item, options }))).item.id;
  const { search } = await finished(api, run, pattern('VP'));
  expect((await api.concordance({ search, offset: 0, limit: 9 })).rows).toMatchObject([
    { id: 2, document: 'zoo', before: 'I', words: "do n't" },
  ]);
});

test('a subcorpus and its rest part the corpus, and neither appears if one would be empty', async () => {
  const { api, stored, ended } = open();
  const item = await stored('zoo', trees(30));
  const make = (name, part) => ended(api.startSubcorpus({ name, item, part, rest: `${name}-rest` }));
  async function texts(name) {
    const corpus = (await api.items()).find((each) => each.name === name).id;
    return (await api.table({ table: 'sentences', of: { corpus }, offset: 0, limit: 99 })).rows.map(
      ({ text }) => text,
    );
  }

  const only = { group: 'word', value: 'owls', document: null };
  await make('others', { by: 'query', query: pattern('NNS'), only, invert: true });
  const whole = await texts('zoo');
  expect(await texts('others')).toEqual(whole.filter((text) => !text.startsWith('owls')));
  expect(await texts('others-rest')).toEqual(whole.filter((text) => text.startsWith('owls')));

  for (const name of ['a', 'b']) await make(name, { by: 'split', share: 0.2, seed: 7 });
  const drawn = await texts('a');
  expect(drawn).toHaveLength(6);
  expect(await texts('b')).toEqual(drawn);
  expect(await texts('a-rest')).toEqual(whole.filter((text) => !drawn.includes(text)));

  expect((await make('all', { by: 'documents', documents: ['z*'] })).error).toMatch(
    /"all-rest" would be empty/,
  );
  expect(await api.items()).toHaveLength(7);
});

test('a concordance and its export are sorted across blocks, by the nearest word first', async () => {
  const { api, stored } = open();
  const extra = '(S (JJ Zany) (NN Éland) (VBP see) (NN zoo))\n(S (JJ angry) (NN éland) (VBP See) (NN ant))';
  const item = await stored('zoo', trees(600) + extra);
  const { search } = await finished(api, item, pattern('VBP'));
  const ids = async (order, offset, limit) =>
    (await api.concordance({ search, order, offset, limit })).rows.map(({ id }) => id);
  // 200 cats and 200 dogs come before the elands, and the owls after them.
  expect(await ids('before', 399, 4)).toEqual([599, 602, 601, 3]);
  expect(await ids('after', 0, 4)).toEqual([602, 1, 10, 100]);
  expect(await ids('match', 600, 9)).toEqual([99, 601]);
  const { text } = await api.exportMatches({ search, order: 'after', from: 0 });
  expect(text.match(/^\d+/gm).map(Number)).toEqual(await ids('after', 0, 1000));
});

test('pages of a long table that are asked for together are parts of its sorted, filtered export', async () => {
  const { api, stored } = open();
  const item = await stored('zoo', trees(4500));
  const { search } = await finished(api, item, pattern('NN'));
  const sort = { column: 'value', descending: true };
  const query = { table: 'groups', of: { item, search, group: 'word' }, search: '1', sort };
  const all = Array.from({ length: 4500 }, (_, index) => `n${index + 1}`);
  const wanted = all
    .filter((word) => word.includes('1'))
    .sort()
    .reverse();
  const pages = await Promise.all([0, 1500].map((offset) => api.table({ ...query, offset, limit: 3 })));
  expect(pages.map(({ total, rows }) => [total, ...rows.map(({ value }) => value)])).toEqual(
    [0, 1500].map((offset) => [wanted.length, ...wanted.slice(offset, offset + 3)]),
  );
  expect((await api.exportTable(query)).text.match(/^n\d+/gm)).toEqual(wanted);
});
