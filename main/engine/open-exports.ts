import { InputError } from '../../core/errors.ts';
import type { ExportPart } from '../api/treebanks.ts';
import { CSV_BOM } from '../output/csv.ts';
import type { Export } from './export.ts';
import { inTurns } from './watch.ts';

const PART_LENGTH = 1 << 20;
/** A window that closes leaves its export unread, so only the latest few are kept. */
const KEPT = 8;

/** Exports that a window reads part by part, since a large corpus fits in no message. */
export class OpenExports {
  readonly #open = new Map<number, { chunks: Iterator<string>; mark: string; warnings: string[] }>();
  #count = 0;

  open(start: (warn: (problem: { message: string }) => void) => Export): { id: number; name: string } {
    const warnings: string[] = [];
    const { name, chunks } = start(({ message }) => warnings.push(message));
    const id = ++this.#count;
    this.#open.set(id, {
      chunks: chunks[Symbol.iterator](),
      mark: name.endsWith('.csv') ? CSV_BOM : '',
      warnings,
    });
    this.#open.delete(id - KEPT);
    return { id, name };
  }

  async read(id: number): Promise<ExportPart> {
    const open = this.#open.get(id);
    if (!open) throw new InputError('this export was broken off: start it again');
    let text = open.mark;
    let done = false;
    open.mark = '';
    function* part(chunks: Iterator<string>): Generator<string> {
      while (!done && text.length < PART_LENGTH) {
        const next = chunks.next();
        if (next.done) done = true;
        else yield next.value;
      }
    }
    await inTurns(part(open.chunks), {}, (chunk) => (text += chunk));
    if (done) this.#open.delete(id);
    return { text, done, warnings: open.warnings.splice(0) };
  }
}
