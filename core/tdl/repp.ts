/** REPP, the regular expression preprocessor, and the part of the LKB's older FSR notation that agrees with it. */
import { resolveName, type Sources } from './sources.ts';

type Step =
  | { readonly pattern: RegExp; readonly replacement: string }
  /** Repeated until nothing changes. */
  | { readonly group: readonly Step[] };

const MOST_ROUNDS = 2000;
const MOST_NESTED = 20;
const MOST_CHARACTERS = 1e6;
const LONGEST_PATTERN = 10_000;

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

/** Rules that never settle are cut short. */
function rewrite(text: string, steps: readonly Step[], budget = { rounds: MOST_ROUNDS }, depth = 0): string {
  for (const step of steps) {
    if (text.length > MOST_CHARACTERS) break;
    if ('pattern' in step) text = text.replace(step.pattern, step.replacement);
    else {
      for (let last; last !== text && depth < MOST_NESTED && budget.rounds-- > 0;) {
        text = rewrite((last = text), step.group, budget, depth + 1);
      }
    }
  }
  return text;
}

export class Preprocessor {
  private readonly sources: Sources;
  private readonly steps: Step[] = [];
  private separator = /[ \t]+/g;

  constructor(sources: Sources, file: string, text: string) {
    this.sources = sources;
    this.read(file, text, this.steps, [file]);
  }

  tokenize(text: string): string[] {
    const rewritten = rewrite(text, this.steps);
    const tokens: string[] = [];
    let from = 0;
    for (const { 0: gap, index } of rewritten.matchAll(this.separator)) {
      tokens.push(rewritten.slice(from, index));
      from = index + gap.length;
    }
    return [...tokens, rewritten.slice(from)].filter((token) => token !== '');
  }

  private read(file: string, text: string, into: Step[], open: readonly string[]): void {
    const { sources } = this;
    const groups = new Map<string, Step[]>();
    const group = (name: string): Step[] => groups.get(name) ?? groups.set(name, []).get(name)!;
    const targets = [into];
    text.split(/\r\n?|\n/).forEach((row, index) => {
      const [place, rest, steps] = [{ file, line: index + 1 }, row.slice(1), targets[targets.length - 1]];
      const name = rest.trim();
      const load = (path: string | undefined): void => {
        if (path === undefined || open.includes(path)) return;
        const inner = sources.text(path, 'warning', place);
        if (inner !== undefined) this.read(path, inner, steps, [...open, path]);
      };
      try {
        if (row[0] === ':') this.separator = compile(rest);
        else if (row[0] === '!') {
          const [, pattern, replacement] = /^([^\t]*)\t*(.*)$/s.exec(rest)!;
          steps.push({
            pattern: compile(pattern),
            replacement: replacement
              .replace(/\$/g, '$$$$')
              .replace(
                /\\(?:(\d)|g<(\d+)>)/g,
                (_, a?: string, b?: string) => `$${(a ?? b!).padStart(2, '0')}`,
              ),
          });
        } else if (row[0] === '=') {
          const message = 'masks are not applied, so later rules may change what this one matches';
          sources.report({ severity: 'warning', code: 'syntax', message, ...place });
        } else if (row[0] === '#' && name === '') targets.length = Math.max(1, targets.length - 1);
        else if (row[0] === '#') targets.push(group(name));
        else if (row[0] === '>' && /^\d+$/.test(name)) steps.push({ group: group(name) });
        else if (row[0] === '<') load(resolveName(file, name));
        // A module is active only if the configuration lists it.
        else if (row[0] === '>')
          load(this.modules().find((path) => path.replace(/^.*\/|\.rpp$/g, '') === name));
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        sources.report({
          severity: 'warning',
          code: 'syntax',
          message: `this rule is left out: ${error.message}`,
          ...place,
        });
      }
    });
  }

  private modules(): string[] {
    return this.sources
      .values('preprocessor-modules')
      .map((path) => resolveName(this.sources.configFile!, path));
  }
}
