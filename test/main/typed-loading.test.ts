import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { testLineOf } from '../../core/grammar/test-items.ts';
import { bundleText, readBundle } from '../../core/typed/bundle.ts';
import { openEngine } from '../../main/engine/engine.ts';
import { openOperations } from '../../main/engine/operations.ts';
import { problemsOf, readSource } from '../../main/files/grammar-formats.ts';
import { readSuite } from '../../main/files/test-suites.ts';
import { writeFolder } from '../../main/files/typed-export.ts';
import { typedGrammarIn } from '../../main/files/typed-grammars.ts';

const scratch = mkdtempSync(join(tmpdir(), 'coppice-typed-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const entry = (word) => `${word} := sign & [ STEM < "${word}" > ].\n`;
const FILES = {
  'ace/config.tdl': 'grammar-top := "../top.tdl".\north-path := STEM.\n',
  'top.tdl':
    ':begin :type.\n:include "types".\n:end :type.\n:begin :instance :status lex-entry.\n:include "words".\n:end :instance.\n',
  'types.tdl':
    'string := *top*.\nlist := *top*.\nnull := list.\ncons := list & [ FIRST *top*, REST list ].\nsign := *top* & [ STEM list ].\n',
  'words.tdl': entry('café'),
};

function folderWith(name, files) {
  for (const [file, text] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(scratch, name, file)), { recursive: true });
    writeFileSync(join(scratch, name, file), text);
  }
  return join(scratch, name);
}

function load(sources, reading = {}) {
  const { grammar: source } = typedGrammarIn(sources, reading)!;
  const { grammar, diagnostics } = readSource(source);
  const words = grammar.kind === 'tdl' ? [...grammar.lexicon.words()] : [];
  return { source, words, errors: problemsOf(source, diagnostics, 'error') };
}

test('a bundle gives back its files, even those that look like bundles', () => {
  const bundle = { entry: 'a "b".tdl', outside: true, unread: new Map([['x', 'why']]), texts: new Map() };
  bundle.texts
    .set('empty', '')
    .set('inner', bundleText({ ...bundle, texts: new Map([['y', 'z\n']]) }))
    .set('last', '\n\nq');
  expect(readBundle(bundleText(bundle))).toEqual(bundle);
});

test('a folder, its configuration, its top file, picked files and exports are the same grammar', () => {
  const folder = folderWith('plain', FILES);
  const { source } = load([{ path: folder }]);
  writeFolder(source.text, join(scratch, 'exported'));
  expect(() => writeFolder(source.text, folder)).toThrow('not empty');
  folderWith('.', { 'bundle.tdl': source.text, 'bundle.tdl.gz': gzipSync(source.text) });
  const paths = [
    'plain/ace/config.tdl',
    'plain/ace',
    'plain/top.tdl',
    'exported',
    'bundle.tdl',
    'bundle.tdl.gz',
  ];
  for (const sources of [
    ...paths.map((path) => [{ path: join(scratch, path) }]),
    Object.keys(FILES).map((name) => ({ name, path: join(folder, name) })),
    Object.entries(FILES).map(([name, text]) => ({ name, base64: Buffer.from(text).toString('base64') })),
  ])
    expect(load(sources)).toMatchObject({ words: ['café'], errors: [] });
  folderWith('outer/one', FILES);
  expect(load([{ path: join(scratch, 'outer') }]).words).toEqual(['café']);
  folderWith('outer/two', FILES);
  expect(() => load([{ path: join(scratch, 'outer') }])).toThrow('there are 2 typed grammars');
  const treebank = folderWith('treebank', { 'a.mrg': '(S (N a))', 'notes.tdl': '' });
  expect(typedGrammarIn([{ path: treebank }], {})).toBeUndefined();
});

test.each([
  ['latin1', ''],
  ['utf16le', '\ufeff'],
  ['utf8', '\ufeff'],
] as const)('files in %s with CRLF are decoded', (encoding, mark) => {
  const files = Object.entries(FILES).map(([name, text]) => [
    name,
    Buffer.from(mark + text.replaceAll('\n', '\r\n'), encoding),
  ]);
  expect(load([{ path: folderWith(encoding, Object.fromEntries(files)) }])).toMatchObject({
    words: ['café'],
    errors: [],
  });
});

test.each(['../far', join(scratch, 'far'), 'link'])('an include of %s needs leave', (path) => {
  folderWith('.', { 'far.tdl': entry('remote') });
  const folder = folderWith(`leaving-${path.length}`, {
    ...FILES,
    'words.tdl': `\n:include ${JSON.stringify(path)}.`,
  });
  symlinkSync(join(scratch, 'far.tdl'), join(folder, 'link.tdl'));
  const { source, errors } = load([{ path: folder }]);
  expect(errors).toMatchObject([
    { file: join(folder, 'words.tdl'), line: 2, message: expect.stringContaining('--allow-outside') },
  ]);
  expect(source.text).not.toContain('remote');
  expect(load([{ path: folder }], { allowOutside: true })).toMatchObject({ words: ['remote'], errors: [] });
});

test('an include is read as any TDL string, with its escapes', () => {
  const files = { ...FILES, 'words.tdl': ':include "more\\ words".', 'more words.tdl': entry('near') };
  expect(load([{ path: join(folderWith('escaped', files), 'top.tdl') }]).words).toEqual(['near']);
});

test('a stored grammar follows its folder, and loses nothing to errors, conflicts or its removal', async () => {
  const folder = folderWith('followed', FILES);
  const workspace = join(scratch, 'workspace.db');
  const operations = openOperations({ workspace, jobs: 1 });
  const { id: grammar } = await operations.importFiles({ name: 'g', sources: [{ path: folder }] });
  async function after(files) {
    const warnings: string[] = [];
    folderWith('followed', files);
    await operations.refresh({ name: 'g' }, { warn: ({ message }) => warnings.push(message) });
    return { words: (await operations.rules({ name: 'g' })).map(({ lhs }) => lhs), warnings };
  }
  expect(await after({ 'words.tdl': entry('tea') })).toEqual({ words: ['tea'], warnings: [] });
  expect(await after({ 'words.tdl': 'milk := [' })).toEqual({
    words: ['tea'],
    warnings: [expect.stringContaining('words.tdl:1')],
  });
  expect((await operations.check({ name: 'g' })).diagnostics[0]).toMatchObject({
    severity: 'error',
    file: 'words.tdl',
  });
  expect(await after({ 'words.tdl': entry('milk') })).toEqual({ words: ['milk'], warnings: [] });

  const engine = openEngine({ workspace });
  await engine.api.saveGrammarFiles({ grammar, files: [{ name: 'words.tdl', text: entry('mine') }] });
  expect(await after({ 'types.tdl': `${FILES['types.tdl']}more := sign.` })).toEqual({
    words: ['mine'],
    warnings: [],
  });
  expect((await engine.api.grammarSource({ grammar })).text).toContain('more := sign.');
  expect(await after({ 'words.tdl': entry('theirs') })).toEqual({
    words: ['mine'],
    warnings: [expect.stringContaining('changed both')],
  });
  await engine.api.settleConflicts({ grammar, keep: 'app' });
  expect(await after({})).toEqual({ words: ['mine'], warnings: [] });
  await after({ 'words.tdl': entry('latest') });
  await engine.api.settleConflicts({ grammar, keep: 'folder' });
  expect(await after({})).toEqual({ words: ['latest'], warnings: [] });
  expect(readFileSync(join(folder, 'words.tdl'), 'utf8')).toBe(entry('latest'));

  folderWith('followed', { 'words.tdl': entry('seen') });
  await expect
    .poll(async () => (await engine.api.grammarSource({ grammar })).text, { timeout: 20_000 })
    .toContain('seen');
  await engine.close();
  rmSync(folder, { recursive: true });
  const results = await Array.fromAsync(
    operations.parse({
      grammar: { name: 'g' },
      input: { lines: ['seen'], format: 'text' },
      options: { best: 1 },
      save: 'run',
    }),
  );
  expect(results[0].analysis.parses[0].derivation).toBe('(seen seen)');
  expect(
    JSON.parse([...operations.exportItem('run', { format: 'jsonl' }).chunks][0]).parses[0].derivation,
  ).toBe('(seen seen)');
  expect([...operations.exportItem('run').chunks][0]).toContain('derivation,mrs');
  await operations.close();
}, 60_000);

test('an item file is read by its relations, or by the number of its fields', () => {
  const items = [
    ['a\\sb c\\nd \\\\s', 1],
    ['bad', 0],
    ['unsure', 2],
    ['#1 fan', 1],
  ];
  const layouts = {
    old: { item: items.map(([input, wf], id) => `${id}@@@@1@S@${input}@${wf}@2@@me@`) },
    new: { item: items.map(([input, wf], id) => `${id}@@@@1@S@${input}@@@@${wf}@2@@me@`) },
    own: {
      item: items.map(([input, wf]) => `${wf}@${input}`),
      relations: 'run:\n  i-input :string\n\nitem:\n  i-wf :integer # 0, 1 or 2\n  i-input :string\n',
    },
  };
  for (const [name, { item, ...rest }] of Object.entries(layouts)) {
    const folder = folderWith(name, { ...rest, 'item.gz': gzipSync(item.join('\r\n')) });
    for (const path of [folder, join(folder, 'item.gz')])
      expect(
        readSuite(path)
          .text.split('\n')
          .map((line) => testLineOf(line, true)),
      ).toEqual([
        { sentence: 'a@b c d \\s', starred: false },
        { sentence: 'bad', starred: true },
        undefined,
        { sentence: '#1 fan', starred: false },
      ]);
  }
  expect(() => readSuite(folderWith('short', { item: `${layouts.new.item[0]}\n2@cut` }))).toThrow(
    'too few fields',
  );
});
