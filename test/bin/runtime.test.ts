import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';

const RUNTIME = JSON.stringify(new URL('../../bin/runtime.js', import.meta.url));
const withRuntime = (code: string) => [
  '--input-type=module',
  '-e',
  `import * as runtime from ${RUNTIME}; ${code}`,
];

/** A launcher that hands over to this code. */
function launch(code: string) {
  const args = JSON.stringify(withRuntime(`runtime.endWithLauncher(); ${code}`));
  return spawn(process.execPath, withRuntime(`runtime.handOver(process.execPath, ${args})`));
}

const IDLE = `console.log('ready'); setInterval(() => {}, 1000);`;

test('input, output and the exit code pass through the launcher', async () => {
  const launcher = launch('process.stdin.pipe(process.stdout); process.exitCode = 2;');
  launcher.stdin.end('dogs bark');
  expect(await Promise.all([text(launcher.stdout), once(launcher, 'exit')])).toEqual([
    'dogs bark',
    [2, null],
  ]);
});

describe.skipIf(process.platform === 'win32')('signals', () => {
  test('a signal to the launcher reaches the program', async () => {
    const launcher = launch(`process.on('SIGTERM', () => process.exit(7)); ${IDLE}`);
    await once(launcher.stdout, 'data');
    launcher.kill('SIGTERM');
    expect(await once(launcher, 'exit')).toEqual([7, null]);
  });

  test.each(['SIGINT', 'SIGKILL'])('%s ends both the launcher and the program', async (signal) => {
    const launcher = launch(IDLE);
    await once(launcher.stdout, 'data');
    launcher.kill(signal);
    // `close` comes only when no process holds the output open.
    expect(await once(launcher, 'close')).toEqual([null, signal]);
  });
});
