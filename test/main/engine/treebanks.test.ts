import { deepStrictEqual } from 'node:assert';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { OpenExports } from '../../../main/engine/open-exports.ts';
import { openOperations } from '../../../main/engine/operations.ts';
import { previewImport } from '../../../main/engine/preview.ts';
import { corpusSentences } from '../../../main/engine/references.ts';
import { readTable } from '../../../main/store/tables.ts';
import { dataPath, needData } from '../../shared-data.ts';
import { scratch, TREEBANK } from './scratch.ts';

const PLAIN = { ...DEFAULT_TRAINING, model: 'plain' };

/** "Darüber" belongs with "nachgedacht", across the verb. */
const CROSSING = `#FORMAT 4
#BOS 7 0 0 0
Darüber	darüber	PROAV	--	MO	500
wird	werden	VAFIN	3.Sg	HD	501
nachgedacht	nachdenken	VVPP	--	HD	500
#500	--	VP	--	OC	501
#501	--	S	--	--	0
#EOS 7
`;

function setUp() {
  const { workspace, write, folder } = scratch();
  const operations = openOperations({ workspace, jobs: 1 });
  onTestFinished(() => operations.close());
  const store = (name, content, more) =>
    operations.importFiles({ name, sources: [{ path: write(name, content) }], ...more });
  const exported = (name, format, more) => {
    const warnings = [];
    const { chunks } = operations.exportItem(name, {
      format,
      warn: ({ message }) => warnings.push(message),
      ...more,
    });
    return { text: [...chunks].join(''), warnings };
  };
  const sentences = (name) => [
    ...corpusSentences(operations.workspace, operations.workspace.locate({ name }, 'corpus'), {}),
  ];
  return { operations, write, folder, store, exported, sentences };
}

// The counts are those of the data's README.
test.for([
  ['icepahc-1883.voggur.psd', 130, 2047],
  ['keyaki-aozora_Akutagawa-1922.psd', 152, 2772],
  ['tiger-pcc-maz-9612.xml', 12, 186],
  ['negra-v3-sample.export', 10, 201],
  ['conll2012-dkpro.conll', 4, 53],
  ['sst-train-nbsp.txt', 3, 85],
  ['ctb-style.gb18030.fid', 3, 12],
])(
  '%s has %i trees and %i tokens, and comes back from each export',
  async ([file, count, tokens], context) => {
    needData(context);
    const { operations, store, exported, sentences } = setUp();
    const item = await operations.importFiles({
      name: 'first',
      sources: [{ path: dataPath('formats', file) }],
    });
    expect(item).toMatchObject({ sentences: count, tokens, skipped: 0, hasTrees: true });
    const kept = (name, format) =>
      sentences(name).map(({ tree, name, document, comments, original }) =>
        format === 'brackets'
          ? { tree, name, comments, document }
          : { tree, name, comments, document, original },
      );
    for (const format of ['brackets', 'export', 'tiger']) {
      const { text } = exported('first', format, { comments: true });
      await store(format, text);
      deepStrictEqual(kept(format, format), kept('first', format));
      expect(exported(format, format, { comments: true }).text).toBe(text);
    }
    const lines = exported('first', 'brackets').text;
    expect(lines).toMatch(new RegExp(`^(\\(.*\\)\n){${count}}$`));
    await store('lines', lines);
    const trees = (name) => sentences(name).map(({ tree }) => tree);
    deepStrictEqual(trees('lines'), trees('first'));
    expect(exported('first', 'conllu').text.match(/^\d+\t/gm)).toHaveLength(tokens);
  },
);

test('brackets warn that they lose crossing branches, and the graph formats keep them', async () => {
  const { store, exported } = setUp();
  await store('german', CROSSING);
  expect(exported('german', 'brackets').warnings).toEqual([
    expect.stringMatching(/loses .*crossing branches.*to keep sentence IDs.*--comments.*tiger/),
  ]);
  expect(exported('german', 'export').warnings).toEqual([]);
  expect(exported('german', 'tiger').warnings).toEqual([]);
  expect(exported('german', 'brackets', { comments: true }).warnings).toEqual([
    'this format loses crossing branches: the formats export and tiger keep more',
  ]);
});

test('a historical text keeps its IDs and lemmas in a tree a line, but not among Penn trees', async () => {
  const { operations, store, exported, write, folder } = setUp();
  const saga = '( (IP-MAT (NP-SBJ *pro*) (VBDI kom-koma) (ADV heim-heim) (. .-.)) (ID SAGA,.1))\n';
  await store('saga', saga);
  expect(exported('saga', 'brackets')).toEqual({ text: saga, warnings: [] });
  write('mixed/a.mrg', '(S (NN tick-tock) (CD 0))\n'.repeat(9));
  write('mixed/b.psd', saga);
  await operations.importFiles({ name: 'mixed', sources: [{ path: `${folder}/mixed` }] });
  const { text, warnings } = exported('mixed', 'brackets');
  expect(text).toContain('(VBDI kom)');
  expect(warnings).toEqual([expect.stringMatching(/sentence IDs, document names.*lemmas.*--comments/)]);
});

test('held-out sentences keep their IDs and crossing branches', async () => {
  const { operations, store, sentences } = setUp();
  await store('german', CROSSING.repeat(2), { note: 'CC BY' });
  const holdOut = { share: 0.5, seed: 1, name: 'held' };
  await operations.train({ name: 'g', corpus: { name: 'german' }, training: PLAIN, holdOut });
  const [{ name, original }] = sentences('held');
  expect(name).toBe('7');
  expect(JSON.stringify(original)).toContain('"position":2');
  expect(operations.item('held').note).toContain('CC BY');
});

test('a folder of prose is a corpus that is parsed without scores, and is not trained on', async () => {
  const { operations, store, write, folder, exported } = setUp();
  write('prose/a.txt', 'Bob slept\n');
  write('prose/b.txt', 'Ann saw Éva\n');
  const prose = await operations.importFiles({ name: 'prose', sources: [{ path: `${folder}/prose` }] });
  expect(prose).toMatchObject({ sentences: 2, tokens: 5, hasTrees: false });
  expect(exported('prose').text).toBe('Bob slept\nAnn saw Éva\n');
  for (const name of ['prose', `${folder}/prose`]) {
    const training = operations.train({ name: 'bad', corpus: { name }, training: PLAIN });
    await expect(training).rejects.toThrow(/is plain text, and has no trees to train on/);
  }
  await store('bank', TREEBANK);
  await operations.train({ name: 'g', corpus: { name: 'bank' }, training: PLAIN });
  const input = { corpus: { name: 'prose' }, goldTags: false };
  await Array.fromAsync(
    operations.parse({ grammar: { name: 'g' }, input, options: { best: 1 }, save: 'run' }),
  );
  expect(operations.item('run')).toMatchObject({ parsed: 2, hasGold: false });
  const governors = [...exported('run', 'conllu').text.matchAll(/^\d+(?:\t[^\t]*){5}\t(\d+)/gm)];
  expect(governors.map(([, governor]) => governor).join(' ')).toBe('2 0 2 0 2');
});

test('the preview tells grammars, prose and treebanks apart, and obeys a named format', () => {
  const preview = (content, from) =>
    previewImport({ sources: [{ name: 'file', base64: Buffer.from(content).toString('base64') }], from });
  const grammar = "S -> NP VP\nNP -> 'Kim'\nVP -> 'left'\n";
  const prose = `${'A rule may name the features of its parts.\n'.repeat(4)}S -> NP[NUM=?n] VP[NUM=?n]\n`;
  expect(preview(grammar)).toMatchObject({ kind: 'grammar' });
  expect(preview(gzipSync(grammar))).toMatchObject({ kind: 'grammar' });
  expect(preview(grammar, 'text')).toMatchObject({ format: 'Plain text' });
  expect(preview(prose)).toMatchObject({ format: 'Plain text' });
  expect(preview(Buffer.from(CROSSING, 'latin1'))).toMatchObject({
    format: 'NEGRA export',
    encoding: 'windows-1252',
    sentences: [{ name: '7', text: 'Darüber wird nachgedacht' }],
  });
  expect(preview('')).toEqual({ kind: 'unreadable', problems: ['file: this file is empty'] });
});

test('pages of a filtered, sorted list are the parts of the whole list', async () => {
  const { operations, store } = setUp();
  const { id } = await store('bank', `${TREEBANK}\n(S (NN Zoé) (, ,))`);
  const ids = (query, of) =>
    readTable(operations.workspace.store, id, {
      table: 'sentences',
      of: { corpus: id, ...of },
      ...query,
    }).rows.map((row) => row.id);
  const sort = { column: 'length', descending: true };
  expect([0, 2, 4].flatMap((offset) => ids({ sort, offset, limit: 2 }))).toEqual([1, 2, 4, 3, 5]);
  expect(ids({ limit: 9 }, { label: ',' })).toEqual([5]);
  expect(ids({ limit: 9 }, { label: 'PP' })).toEqual([1, 2, 4]);
  expect(ids({ limit: 9, search: 'zoÉ' })).toEqual([5]);
  expect(ids({ limit: 9, search: 'BOB' })).toEqual([3]);
});

test('a large export reaches a window in parts that make up the whole', async () => {
  const chunks = Array.from({ length: 5 }, (_, index) => String(index).repeat(600_000));
  const exports = new OpenExports();
  const { id } = exports.open(() => ({ name: 'big.mrg', chunks }));
  const parts = [await exports.read(id)];
  while (!parts.at(-1).done) parts.push(await exports.read(id));
  expect(parts).toHaveLength(3);
  expect(parts.map(({ text }) => text).join('') === chunks.join('')).toBe(true);
});
