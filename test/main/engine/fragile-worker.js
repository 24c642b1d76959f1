// A stand-in for the parsing thread, which echoes its sentences and dies on certain ones.
import { parentPort } from 'node:worker_threads';

function analyse(sentence) {
  if (sentence === 'exit') process.exit(1);
  if (sentence === 'throw') throw new RangeError('no memory left');
  if (sentence === 'slow') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  for (const hoard = []; sentence === 'greedy';) hoard.push(new Array(100_000).fill(0));
  while (sentence === 'endless');
  return { tokens: [sentence], status: 'parsed', parses: [] };
}

parentPort.on('message', ({ id, name, input }) => {
  const output = name === 'parse' ? { analyses: input.sentences.map(analyse), milliseconds: 0.01 } : null;
  parentPort.postMessage({ id, output });
});
