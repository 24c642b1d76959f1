import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bundleText } from '../../../core/typed/bundle.ts';
import { listFiles } from '../../../main/files/sources.ts';
import { readTreebank } from '../../../main/files/treebank-files.ts';
import { writeFolder } from '../../../main/files/typed-export.ts';
import { TREEBANKS } from '../../fuzz/seeds.ts';
import { scratch } from '../engine/scratch.ts';
import { tar } from './tar.ts';

function read(path) {
  const skipped = [];
  const entries = [...readTreebank('bank', listFiles([{ path }]), { skip: (each) => skipped.push(each) })];
  return { entries, skipped };
}

test.each([
  ['tiger', /<s [^]*<\/s>/, 'Das'],
  ['alpino', /<alpino_ds[^]*<\/alpino_ds>/, 'Zij'],
])('%s: neither an external entity nor an external DTD is read', (format, sentence, word) => {
  const { write } = scratch();
  const entity = pathToFileURL(write('word.txt', 'PRIVATE'));
  const dtd = pathToFileURL(write('words.dtd', '<!ENTITY outside "PRIVATE">'));
  for (const doctype of [`[<!ENTITY outside SYSTEM "${entity}">]`, `SYSTEM "${dtd}"`]) {
    const text = TREEBANKS[format]
      .replace(sentence, (good) => good.replaceAll(word, '&outside;') + good)
      .replace('?>', `?><!DOCTYPE corpus ${doctype}>`);
    const { entries, skipped } = read(write('bank.xml', text));
    expect(entries).toHaveLength(1);
    expect(skipped).toMatchObject([{ message: expect.stringContaining('undefined entity') }]);
    expect(JSON.stringify([entries, skipped])).not.toContain('PRIVATE');
  }
});

test('an archive writes nothing, wherever its names point', () => {
  const { folder, write } = scratch();
  const names = ['../up.mrg', '../../over.mrg', join(folder, 'absolute.mrg')];
  const members = names.map((name) => [name, Buffer.from('(S (NN cats) (VBP sleep))')]);
  const archives = [
    write('in/here/a.zip', zipSync(Object.fromEntries(members))),
    write('in/here/a.tar', tar(members)),
  ];
  const before = readdirSync(folder, { recursive: true });
  for (const path of archives) expect(read(path).entries).toHaveLength(3);
  expect(readdirSync(folder, { recursive: true })).toEqual(before);
});

test('a grammar with a file outside its folder is not exported as a folder, even in part', () => {
  const { folder } = scratch();
  for (const name of ['../up.tdl', 'a/../../up.tdl', '..\\up.tdl', join(folder, 'absolute.tdl')]) {
    const texts = new Map([
      ['inside.tdl', ''],
      [name, ''],
    ]);
    const bundle = bundleText({ outside: true, texts, unread: new Map() });
    expect(() => writeFolder(bundle, join(folder, 'out'))).toThrow("is outside the grammar's folder");
  }
  expect(readdirSync(folder)).toEqual([]);
});
