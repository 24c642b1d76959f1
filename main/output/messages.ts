import { describeProblem, type Problem } from '../../core/errors.ts';
import { showInteger } from './numbers.ts';

const FIRST_DRAWN_AFTER = 400;
const REDRAWN_AFTER = 100;
/** More would scroll the results off a terminal. A file or pipe gets them all. */
const WARNINGS_SHOWN = 40;
const ERASE_LINE = '\r\x1b[K';

interface Screen {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** Standard error: notes, warnings and, on a terminal only, a line of progress that is erased afterwards. */
export class Messages {
  readonly #screen: Screen;
  readonly #started = Date.now();
  #nextDrawing = this.#started + FIRST_DRAWN_AFTER;
  #drawn = false;
  #warnings = 0;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  note(text: string): void {
    this.#erase();
    this.#screen.write(`${text}\n`);
  }

  warn(problem: Problem): void {
    if (++this.#warnings <= WARNINGS_SHOWN || !this.#screen.isTTY) {
      this.note(`warning: ${describeProblem(problem)}`);
    } else if (this.#warnings === WARNINGS_SHOWN + 1) {
      this.note('There are more warnings: to get them all, add 2> warnings.txt');
    }
  }

  progress(done: number, total: number | null): void {
    const now = Date.now();
    if (!this.#screen.isTTY || now < this.#nextDrawing) return;
    this.#nextDrawing = now + REDRAWN_AFTER;
    let line = `${showInteger(done)} done`;
    if (total && done > 0) {
      const left = Math.ceil((((now - this.#started) / 1000) * (total - done)) / done);
      const time = left < 120 ? `${left} s` : `${Math.round(left / 60)} min`;
      line = `${Math.floor((100 * done) / total)}% (${showInteger(done)} of ${showInteger(total)}), about ${time} left`;
    }
    this.#screen.write(ERASE_LINE + line);
    this.#drawn = true;
  }

  /** For good: the work is over, or its results have begun to fill the terminal. */
  endProgress(): void {
    this.#erase();
    this.#nextDrawing = Infinity;
  }

  #erase(): void {
    if (this.#drawn) this.#screen.write(ERASE_LINE);
    this.#drawn = false;
  }
}
