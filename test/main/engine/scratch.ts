import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    workspace: join(folder, 'home', 'workspace.sqlite'),
    write(name, content) {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    },
  };
}

const pp = '(PP (IN with) (NP (NN glass)))';
export const VERB_ATTACHED = `(ROOT (S (NP (NN Ann)) (VP (VBD saw) (NP (NN Éva)) ${pp})))`;
export const NOUN_ATTACHED = `(ROOT (S (NP (NN Ann)) (VP (VBD saw) (NP (NP (NN Éva)) ${pp}))))`;
export const SHORT = '(ROOT (S (NP-SBJ (NN Bob)) (VP (VBD slept) (NP (-NONE- *T*-1)))))';

/** Its plain grammar has NP → NN 10/11, NP → NP PP 1/11, VP → VBD NP PP 2/4, VP → VBD NP 1/4 and VP → VBD 1/4. */
export const TREEBANK = [VERB_ATTACHED, NOUN_ATTACHED, SHORT, VERB_ATTACHED].join('\n');
