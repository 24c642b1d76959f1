import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { beforeAll, expect, test } from 'vitest';
import { AMBIGUOUS, HIGH, sandbox, trainToy } from './sandbox.ts';

const box = sandbox();
const { run, output, records, start, write, read, files, path } = box;
beforeAll(() => trainToy(box));

const PARSE = 'parse toy --input tagged --jobs 1';
const posix = test.skipIf(process.platform === 'win32');
const drafts = () => files().filter((name) => name.endsWith('.part'));

test('each line of standard input is answered before the next is sent', async () => {
  const { child, ended } = start(`${PARSE} --format jsonl`);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  for (const id of [1, 2, 3]) {
    child.stdin.write(AMBIGUOUS);
    expect(JSON.parse((await lines.next()).value).id).toBe(id);
  }
  child.stdin.end();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

async function closeEarly(args) {
  const { child, ended } = start(args);
  child.stdin.write(AMBIGUOUS);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  child.stdin.write(AMBIGUOUS);
  return ended;
}

test('a closed pipe ends the work quietly, though standard input is still open', async () => {
  expect(await closeEarly(PARSE)).toMatchObject({ status: 0, stderr: '' });
});

test.skipIf(process.platform === 'win32').each([PARSE, `${PARSE} --all`, 'surprisal toy --input tagged'])(
  '%s notices a closed pipe with nothing to write',
  async (args) => {
    const { child, ended } = start(args);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  },
);

posix('so does work that never pauses', async () => {
  // Read to its end, this file would be refused for its length.
  write('many.mrg', `${HIGH}\n`.repeat(200_000));
  const { child, ended } = start('eval many.mrg toy.mrg');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test('what is to be stored is stored, though nobody reads the report', async () => {
  const { child, ended } = start('train unheard --corpus toy.mrg --model latent --rounds 2');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0 });
  expect(run('remove unheard').status).toBe(0);
});

test('a closed pipe that costs a run says so', async () => {
  expect(await closeEarly(`${PARSE} --save lost`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not stored'),
  });
  expect(records('list').map(({ name }) => name)).toEqual(['toy']);
});

posix('Ctrl-C leaves the old file, no draft and no run', async () => {
  write('kept.mrg', 'old');
  const { child, ended } = start(`${PARSE} -o kept.mrg --save stopped`);
  child.stdin.write(AMBIGUOUS);
  await expect.poll(drafts, { timeout: 60_000 }).toHaveLength(1);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT', stderr: '' });
  expect([read('kept.mrg'), drafts()]).toEqual(['old', []]);
  expect(records('list').map(({ name }) => name)).toEqual(['toy']);
});

test('bad input halfway leaves the old file and no draft', () => {
  write('kept.csv', 'old');
  expect(run(`${PARSE} -o kept.csv`, `${AMBIGUOUS}untagged\n`).status).toBe(1);
  expect([read('kept.csv'), drafts()]).toEqual(['old', []]);
});

test('the extension picks the format, unless --format does', () => {
  expect(output(`${PARSE} -o out.MRG`, AMBIGUOUS)).toBe('');
  expect(read('out.MRG')).toBe(`${HIGH}\n`);
  output(`${PARSE} -o out.csv --format jsonl`, AMBIGUOUS);
  expect(JSON.parse(read('out.csv')).count).toBe('2');
});

test('a CSV file starts with a byte-order mark, and a pipe does not', () => {
  output('rules toy -o rules.csv');
  const piped = output('rules toy --format csv');
  expect(piped).toMatch(/^lhs,rhs,lexical,count,probability,line\r\n/);
  expect(read('rules.csv')).toBe(`\uFEFF${piped}`);
});

test('a file that cannot be written is refused before anything is stored', () => {
  const { status, stderr } = run('import early toy.mrg -o nowhere/out.csv');
  expect([status, stderr]).toEqual([
    1,
    'error: nowhere/out.csv: cannot be written: its folder does not exist\n',
  ]);
  expect(records('list').map(({ name }) => name)).toEqual(['toy']);
});

test.each(['list -o workspace.db', 'heads toy.mrg -o ./toy.mrg'])('%s is refused', (args) => {
  expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('would replace') });
});

posix('replacing a file keeps its permissions and the link to it', () => {
  write('private.mrg', 'old');
  chmodSync(path('private.mrg'), 0o600);
  symlinkSync('private.mrg', path('link.mrg'));
  output(`${PARSE} -o link.mrg`, AMBIGUOUS);
  expect(read('private.mrg')).toBe(`${HIGH}\n`);
  expect([statSync(path('private.mrg')).mode & 0o777, lstatSync(path('link.mrg')).isSymbolicLink()]).toEqual([
    0o600,
    true,
  ]);
});
