/** REPP, the regular expression preprocessor, and the part of the LKB's older FSR notation that agrees with it. */
import { InputError, type Place } from '../errors.ts';
import { MOST_INCLUDES, resolveName, type Sources } from './sources.ts';

/** Nothing in the language can stop a regular expression, so the host lends a way. Undefined is for time run out. */
export type WithinSeconds = <T>(seconds: number, work: () => T) => T | undefined;

interface Rule {
  readonly pattern: RegExp;
  readonly place: Place;
}

type Step =
  | (Rule & { readonly replacement: string })
  /** Repeated until nothing changes. */
  | { readonly group: readonly Step[] };

/** For one sentence, where milliseconds are usual. */
const MOST_SECONDS = 10;
const MOST_ROUNDS = 2000;
const MOST_NESTED = 20;
const MOST_CHARACTERS = 1e6;
const LONGEST_PATTERN = 10_000;
/** Characters of a sentence in a message. */
const SHOWN = 40;

const POSIX_CLASSES: Readonly<Record<string, string | undefined>> = {
  alpha: '\\p{L}',
  alnum: '\\p{L}\\p{N}',
  digit: '\\d',
  lower: '\\p{Ll}',
  upper: '\\p{Lu}',
  punct: '\\p{P}',
  space: '\\s',
  blank: ' \\t',
};

/** An expression is compiled at its first use, and only then found to be too large. */
function tried(pattern: RegExp): RegExp {
  ''.search(pattern);
  return pattern;
}

/** Perl lets any mark be escaped, and has anchors and named classes that JavaScript's Unicode mode lacks. */
function compile(source: string): RegExp {
  const [, flags = '', body] = /^(?:\(\?(i)\))?([^]*)$/.exec(source)!;
  const plain = body.replace(
    /\\x\{([\da-fA-F]+)\}|\\(\W)|\\([AzZ])|\[:(\w+):\]/gu,
    (all, hex?: string, mark?: string, anchor?: string, name?: string) => {
      if (name) return POSIX_CLASSES[name] ?? all;
      if (anchor) return anchor === 'A' ? '^' : '$';
      return `\\u{${hex ?? mark!.codePointAt(0)!.toString(16)}}`;
    },
  );
  if (source.length > LONGEST_PATTERN)
    throw new SyntaxError(`its pattern has over ${LONGEST_PATTERN.toLocaleString('en')} characters`);
  try {
    return tried(new RegExp(plain, `gu${flags}`));
  } catch {
    return tried(new RegExp(body, `g${flags}`));
  }
}

/** The work on one sentence. */
interface Progress {
  roundsLeft: number;
  /** Of the rule that is being applied. */
  place?: Place;
}

/** Rules that never settle are cut short. */
function rewrite(text: string, steps: readonly Step[], progress: Progress, depth = 0): string {
  for (const step of steps) {
    if (text.length > MOST_CHARACTERS) break;
    if ('pattern' in step) {
      progress.place = step.place;
      text = text.replace(step.pattern, step.replacement);
    } else {
      for (let last; last !== text && depth < MOST_NESTED && progress.roundsLeft-- > 0;) {
        text = rewrite((last = text), step.group, progress, depth + 1);
      }
    }
  }
  return text;
}

function split(text: string, separator: Rule, progress: Progress): string[] {
  progress.place = separator.place;
  const tokens: string[] = [];
  let from = 0;
  for (const { 0: gap, index } of text.matchAll(separator.pattern)) {
    tokens.push(text.slice(from, index));
    from = index + gap.length;
  }
  return [...tokens, text.slice(from)].filter((token) => token !== '');
}

export class Preprocessor {
  private readonly sources: Sources;
  private readonly steps: Step[] = [];
  private readonly within: WithinSeconds;
  private separator: Rule;
  private included = 0;

  constructor(sources: Sources, file: string, text: string, within: WithinSeconds = (_, work) => work()) {
    this.sources = sources;
    this.within = within;
    this.separator = { pattern: /[ \t]+/g, place: { file } };
    this.read(file, text, this.steps, [file]);
  }

  /** Accents are composed, in the text as in the rules. */
  tokenize(text: string): string[] {
    const progress: Progress = { roundsLeft: MOST_ROUNDS };
    const refuse = (fault: string): never => {
      const start = text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
      throw new InputError(`on the sentence "${start}", this rule ${fault}`, progress.place);
    };
    try {
      const work = (): string[] =>
        split(rewrite(text.normalize(), this.steps, progress), this.separator, progress);
      return (
        this.within(MOST_SECONDS, work) ??
        refuse(
          `took over ${MOST_SECONDS} seconds: simplify it, above all a repetition inside another such as (a+)+`,
        )
      );
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return refuse('ran out of memory: simplify it');
    }
  }

  private read(file: string, text: string, into: Step[], open: readonly string[]): void {
    const { sources } = this;
    const groups = new Map<string, Step[]>();
    const group = (name: string): Step[] => groups.get(name) ?? groups.set(name, []).get(name)!;
    const targets = [into];
    const rows = text.normalize().split(/\r\n?|\n/);
    rows.forEach((row, index) => {
      const [place, rest, steps] = [{ file, line: index + 1 }, row.slice(1), targets[targets.length - 1]];
      const name = rest.trim();
      const warn = (message: string): void =>
        sources.report({ severity: 'warning', code: 'syntax', message, ...place });
      const load = (path: string | undefined): void => {
        if (path === undefined || open.includes(path)) return;
        if (++this.included > MOST_INCLUDES)
          return warn(`the tokenizer includes more than ${MOST_INCLUDES} files`);
        const inner = sources.text(path, 'warning', place);
        if (inner !== undefined) this.read(path, inner, steps, [...open, path]);
      };
      try {
        if (row[0] === ':') {
          this.separator = { pattern: compile(rest), place };
          if (/[\])+*][ \t]+$/.test(rest))
            warn('this pattern ends in white space, so it parts tokens only where that follows');
        } else if (row[0] === '!') {
          const [, pattern, replacement] = /^([^\t]*)\t*(.*)$/s.exec(rest)!;
          steps.push({
            pattern: compile(pattern),
            place,
            replacement: replacement
              .replace(/\$/g, '$$$$')
              .replace(
                /\\(?:(\d)|g<(\d+)>)/g,
                (_, a?: string, b?: string) => `$${(a ?? b!).padStart(2, '0')}`,
              ),
          });
        } else if (row[0] === '=') {
          warn('masks are not applied, so later rules may change what this one matches');
        } else if (row[0] === '#' && name === '') targets.length = Math.max(1, targets.length - 1);
        else if (row[0] === '#') targets.push(group(name));
        else if (row[0] === '>' && /^\d+$/.test(name)) steps.push({ group: group(name) });
        else if (row[0] === '<') load(resolveName(file, name));
        // A module is active only if the configuration lists it.
        else if (row[0] === '>')
          load(this.modules().find((path) => path.replace(/^.*\/|\.rpp$/g, '') === name));
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        warn(`this rule is left out: ${error.message}`);
      }
    });
  }

  private modules(): string[] {
    return this.sources
      .values('preprocessor-modules')
      .map((path) => resolveName(this.sources.configFile!, path));
  }
}
