import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode } from '../../../main/files/decode.ts';
import { listFiles } from '../../../main/files/sources.ts';
import { readLines, readText } from '../../../main/files/text.ts';
import { readTreebank } from '../../../main/files/treebank-files.ts';
import { scratch } from '../engine/scratch.ts';

const FRENCH = '(S (N Zoé) (V préfère)\n(D le) (N café))\n';
const treeOf = (sentence) => `(S ${sentence.replace(/\S+/g, '(X $&)')})\n`;

function read(bytes, encoding) {
  const warnings = [];
  return { text: decode(bytes, 'f', { encoding, warn: (each) => warnings.push(each) }).text, warnings };
}

test.for(['utf-8', 'utf-16le', 'utf-16be'])(
  '%s is read with or without a mark, and with any line ends',
  (encoding) => {
    for (const addBOM of [true, false]) {
      for (const end of ['\n', '\r\n', '\r']) {
        const bytes = iconv.encode(FRENCH.replaceAll('\n', end), encoding, { addBOM });
        expect(read(bytes)).toEqual({ text: FRENCH, warnings: [] });
      }
    }
  },
);

test.for([
  ['windows-1252', FRENCH],
  ['windows-1252', treeOf('It ’s “ fine ” – she said')],
  ['windows-1252', treeOf('Die Größe der Bäume überrascht die Gäste')],
  ['windows-1251', treeOf('Мы читали эту книгу вчера вечером и она нам очень понравилась')],
  ['GB18030', treeOf('我们 的 学生 在 大学 学习 中国 的 历史 和 文化')],
  ['Shift_JIS', treeOf('私 は 昨日 この 本 を 読み まし た')],
])('%s is guessed, with a warning that names it: %s', ([encoding, text]) => {
  expect(read(iconv.encode(text, encoding))).toEqual({
    text,
    warnings: [{ file: 'f', message: expect.stringContaining(encoding) }],
  });
});

test('UTF-8 with a stray byte keeps its accents, and the warning names the line', () => {
  const bytes = Buffer.concat([Buffer.from(`${FRENCH}(X a`), Buffer.of(0x92), Buffer.from(`)\n${FRENCH}`)]);
  expect(read(bytes)).toEqual({
    text: `${FRENCH}(X a\ufffd)\n${FRENCH}`,
    warnings: [{ file: 'f', line: 3, message: expect.stringContaining('not valid utf-8') }],
  });
});

test('a stray byte in a stream spoils no later line, and lines are counted from its start', async () => {
  const chunks = [Buffer.of(0x92, 0x0a), Buffer.from('Zoé\n'), Buffer.of(...Buffer.from('éèà'), 0xff, 0x0a)];
  const warnings = [];
  const lines = await Array.fromAsync(
    readLines(Readable.from(chunks), { warn: (each) => warnings.push(each) }),
  );
  expect(lines.slice(1)).toEqual(['Zoé', 'éèà\ufffd']);
  expect(warnings.at(-1).line).toBe(3);
});

test('one accent at the end of a long file decides its encoding', () => {
  const text = treeOf('plain words').repeat(20_000) + FRENCH;
  expect(read(iconv.encode(text, 'windows-1252')).text).toBe(text);
});

test('a named encoding is used, and bytes that it lacks are reported with their line', () => {
  expect(read(iconv.encode(FRENCH, 'macintosh'), 'macintosh')).toEqual({ text: FRENCH, warnings: [] });
  expect(read(Buffer.from('a\né', 'latin1'), 'utf-8').warnings).toMatchObject([{ line: 2 }]);
  expect(() => read(Buffer.from('a'), 'klingon')).toThrow(/no known encoding/);
});

test('an archive, a folder and a missing file are each refused with the cause', () => {
  const { folder, write } = scratch();
  expect(() => readText(write('a.gz', gzipSync(FRENCH)))).toThrow(/a\.gz: this is a gzip archive/);
  expect(() => readText(folder)).toThrow(/is a folder/);
  expect(() => listFiles([{ path: join(folder, 'absent') }])).toThrow(/absent: there is no such file/);
});

test.for(['utf-8', 'utf-16le'])('a stream of %s has the same lines however it is cut', async (encoding) => {
  const bytes = iconv.encode('Zoé\r\n\r\n猫 sleeps\nlast', encoding, { addBOM: true });
  for (const size of [1, 2, 3, 100]) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    );
    expect(await Array.fromAsync(readLines(Readable.from(chunks)))).toEqual(['Zoé', '', '猫 sleeps', 'last']);
  }
});

test('a folder is read in name order, once, without its hidden files and READMEs', () => {
  const { folder, write } = scratch();
  for (const name of ['b.mrg', 'a/2.mrg', 'a/1.mrg', 'README.md', '.git/config', '.DS_Store'])
    write(name, FRENCH);
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  expect(listFiles([{ path: folder }]).map(({ document }) => document)).toEqual([
    'a/1.mrg',
    'a/2.mrg',
    'b.mrg',
  ]);
});

test("a folder's files are the same by its path, by their own paths and by their bytes", () => {
  const { folder, write } = scratch();
  const names = ['a.mrg', 'README.md', 'b/1.mrg', 'a/1.mrg', '__MACOSX/a.mrg'];
  const byPath = names.map((name) => ({ name, path: write(name, name) }));
  const byBytes = names.map((name) => ({ name, base64: btoa(name) }));
  for (const sources of [[{ path: folder }], byPath, byBytes]) {
    expect(listFiles(sources).map(({ document, bytes }) => [document, String(bytes())])).toEqual(
      ['a/1.mrg', 'a.mrg', 'b/1.mrg'].map((name) => [name, name]),
    );
  }
});

test('a file without trees among others is passed over with a warning, and the others are read', () => {
  const { folder, write } = scratch();
  const notes = write('a.txt', 'Some notes.');
  write('b.mrg', FRENCH);
  const warnings = [];
  const entries = [
    ...readTreebank(folder, listFiles([{ path: folder }]), { warn: (each) => warnings.push(each) }),
  ];
  expect(entries).toMatchObject([{ document: 'b.mrg', line: 1 }]);
  expect(warnings).toMatchObject([{ file: notes }]);
});

test('CoNLL-U is named as a format that is not read', () => {
  const text =
    '# text = Kim left\n1\tKim\tKim\tPROPN\t_\t_\t2\tnsubj\t_\t_\n2\tleft\tleave\tVERB\t_\t_\t0\troot\t_\t_\n';
  const file = { file: 'a.conllu', document: 'a.conllu', alone: true, bytes: () => Buffer.from(text) };
  expect(() => [...readTreebank('a', [file], {})]).toThrow('CoNLL-U, which Coppice writes but does not read');
});
