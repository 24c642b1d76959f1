// Imports into the workspace named by the argument, says so halfway through, and then waits to be killed.
import { writeSync } from 'node:fs';
import { openOperations } from '../../../main/engine/operations.ts';

const base64 = Buffer.from('(S (NN word))\n'.repeat(4000)).toString('base64');

function progress(done) {
  if (done < 2000) return;
  writeSync(1, 'halfway\n');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

await openOperations({ workspace: process.argv[2] }).importFiles(
  { name: 'half', sources: [{ name: 'half.mrg', base64 }] },
  { progress },
);
