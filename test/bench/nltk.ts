import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { skip, timed } from './measure.ts';

/** The CPU seconds that NLTK takes to build its charts, or undefined where no Python has NLTK. */
export function nltkSeconds(parser, grammar, sentences) {
  const python = [process.env.PYTHON, 'python3', '/usr/bin/python3', 'python'].find(
    (program) => program && spawnSync(program, ['-c', 'import nltk']).status === 0,
  );
  if (!python) return skip('NLTK', 'install it, and set PYTHON to the path of its Python');
  const input = JSON.stringify({ parser, grammar, sentences });
  return Number(timed(python, [join(import.meta.dirname, 'nltk-peer.py')], { input }).output);
}
