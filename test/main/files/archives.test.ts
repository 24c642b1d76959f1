import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readPenn } from '../../../core/treebank/penn.ts';
import { unpack } from '../../../main/files/archives.ts';
import { decode } from '../../../main/files/decode.ts';
import { portionsOf } from '../../../main/files/portions.ts';
import { listFiles } from '../../../main/files/sources.ts';
import { readTreebank } from '../../../main/files/treebank-files.ts';
import { scratch } from '../engine/scratch.ts';
import { tar } from './tar.ts';

const tree = (word) => Buffer.from(`(S (NP (NN ${word})) (VP (VBD slept)))\n`);
const zip = (files, level = 6) => Buffer.from(zipSync(files, { level }));
const sent = (name, bytes) => listFiles([{ name, base64: bytes.toString('base64') }]);

function read(files) {
  const [warnings, skipped] = [[], []];
  const reading = { warn: (each) => warnings.push(each), skip: (each) => skipped.push(each) };
  const entries = [...readTreebank('bank', files, reading)];
  return { entries, documents: entries.map(({ document }) => document), warnings, skipped };
}

test('a folder, its zip and its tar.gz give the same trees and documents', () => {
  const files = {
    'bank/b.mrg': tree('Bo'),
    'bank/README': Buffer.from('Trees look like (S (NP (NN this)) (VP (VBZ does))).'),
    'bank/a/Éva.mrg.gz': gzipSync(tree('Éva')),
    'bank/notes.txt': Buffer.from('These trees (all of them) were checked twice.\n'),
    'bank/logo.png': Buffer.of(0x89, 0x50, 0, 0, 1, 2, 3),
  };
  const { folder, write } = scratch();
  for (const [name, bytes] of Object.entries(files)) write(name, bytes);
  const forms = [
    listFiles([{ path: `${folder}/bank` }]),
    sent('bank.zip', zip(files)),
    sent('stored', zip(files, 0)),
    sent('bank.tgz', gzipSync(tar(Object.entries(files)))),
  ];
  for (const form of forms) {
    const { entries, documents, warnings, skipped } = read(form);
    expect(documents).toEqual(['a/Éva.mrg', 'b.mrg']);
    expect(entries[0].tree.children[0].children[0].children).toEqual(['Éva']);
    expect(skipped).toEqual([]);
    expect(warnings).toEqual([{ message: expect.stringMatching(/no trees: .*logo\.png.*notes\.txt/) }]);
  }
});

test('an archive inside another is a folder, and a tar keeps long names and drops links', () => {
  const long = `${'x'.repeat(120)}.mrg`;
  const inner = tar([
    ['pax', Buffer.from(`134 path=${long}\n`), 'x'],
    ['cut', tree('Al')],
    ['link.mrg', Buffer.alloc(0), '2'],
  ]);
  const outer = zip({ 'one.tar.gz': gzipSync(inner), 'two.zip': zip({ 'c.mrg': tree('Cy') }) });
  expect(read(sent('all.zip', outer))).toMatchObject({
    documents: [`one/${long}`, 'two/c.mrg'],
    warnings: [],
  });
});

test('a damaged file in an archive is skipped by name, and a cut archive is refused', () => {
  const bytes = zip({ 'a.mrg': tree('Al'), 'b.mrg': tree('Bo') }, 0);
  bytes.write('Ed', bytes.indexOf('Al)'));
  expect(read(sent('bank.zip', bytes))).toMatchObject({
    documents: ['b.mrg'],
    skipped: [{ file: 'bank.zip/a.mrg', message: expect.stringContaining('damaged') }],
  });
  for (const whole of [bytes, gzipSync(tree('Al'))])
    expect(() => read(sent('cut', whole.subarray(0, -30)))).toThrow(
      /cut: this archive is damaged or cut short/,
    );
});

test('unpacking stops at the limits on a file, on an archive and on nesting', () => {
  const limits = { fileMegabytes: 0.01, totalMegabytes: 0.015, layers: 2 };
  const unpacked = (bytes) => [...unpack(sent('big', bytes), limits)];
  const part = Buffer.alloc(9000, 'a');
  expect(unpacked(gzipSync(gzipSync(part)))[0].bytes()).toEqual(part);
  expect(() => unpacked(gzipSync(Buffer.concat([part, part])))).toThrow(/big: this unpacks to over 0.01 MB/);
  expect(() => unpacked(zip({ a: part, b: part }))).toThrow(/over 0.015 MB/);
  expect(() => unpacked(gzipSync(gzipSync(gzipSync(part))))).toThrow(/nested more than 2 deep/);
});

test('an XML declaration names the encoding, unless the bytes are UTF-8', () => {
  const text = '<?xml version="1.0" encoding="ISO-8859-2"?>\n<t word="Łódź"/>\n';
  for (const encoding of ['iso-8859-2', 'utf-8', 'utf-16be']) {
    const warn = (problem) => expect.unreachable(problem.message);
    expect(decode(iconv.encode(text, encoding), 'f', { warn }).text).toBe(text);
  }
});

test.for(['(S (N Þórður) (V sá) (N Müller))', '(IP (PN 他) (VV 来) (AS 了))'])(
  'GB18030 is told from as little as %s',
  (text) => {
    expect(decode(iconv.encode(text, 'gb18030'), 'f')).toMatchObject({ text, guess: 'GB18030' });
  },
);

test.for(['utf-16le', 'utf-16be'])('Chinese prose in %s needs no mark', (encoding) => {
  const text = '我们的学生在大学里学习中国的历史和文化，他们一起读书也一起写文章。\n'.repeat(3);
  expect(decode(iconv.encode(text, encoding), 'f').text).toBe(text);
});

test('a long file read in portions gives the same trees, faults and lines', () => {
  const sound = `${tree('Al')}(ROOT\n(S (NN a)\n  (NN b)))\n\n`.repeat(20);
  const text = `${sound}(S (NN extra)))\n${sound}(S (NN open)\n${sound}`;
  const portions = portionsOf(Buffer.from(text), 100).map(
    ({ bytes, linesBefore }) => '\n'.repeat(linesBefore) + bytes,
  );
  expect(portions.length).toBeGreaterThan(10);
  expect(portions.flatMap((portion) => [...readPenn(portion, 'f')])).toEqual([...readPenn(text, 'f')]);
});
