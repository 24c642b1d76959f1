/** Finds a grammar's files and reads them: by its configuration, or without one by their names. */
import { InputError } from '../errors.ts';
import { looksLikeConfig, readConfig, type Setting } from './config.ts';
import { readStatements } from './statements.ts';
import type { Definition, Finding, LetterSet, Located } from './syntax.ts';

/** A grammar's folder. Names are relative to it, with `/`, and start with `../` outside it. */
export interface GrammarFiles {
  /** The configuration, or the one TDL file, to start from. Without it the folder is searched. */
  readonly entry?: string;
  readonly names: readonly string[];
  /** Undefined for a file that is absent. Throws an InputError for one that may not or cannot be read. */
  read(name: string): string | undefined;
}

interface Auxiliary {
  readonly file: string;
  readonly text: string;
}

const CONFIGS = ['ace/config.tdl', 'config.tdl'];
export const MOST_INCLUDES = 2000;

/** What the LKB's grammars keep in files of these names. Any other holds types. */
const STATUS_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^(lrules?|irules?|inflr.*|lexrinst|lex-?rule-?inst.*)$/, 'lex-rule'],
  [/^(rules?|constructions)$/, 'rule'],
  [/^lexicon/, 'lex-entry'],
  [/^(roots?|start)$/, 'root'],
  [/^(parse-nodes|labels)$/, 'label'],
];

/** A path as it is written in the file `from`, as a name in the folder. An absolute one stays as it is. */
export function resolveName(from: string, path: string): string {
  if (/^([a-z]:)?[/\\]/i.test(path)) return path;
  const parts = from.split('/').slice(0, -1);
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

function statusOf(file: string): string {
  const stem = file.replace(/^.*\/|\.tdl$/gi, '').toLowerCase();
  return STATUS_BY_NAME.find(([pattern]) => pattern.test(stem))?.[1] ?? 'type';
}

export class Sources {
  readonly findings: Finding[] = [];
  /** By status, in the order read. Types have the status `type`. */
  readonly definitions = new Map<string, Definition[]>();
  readonly letterSets: LetterSet[] = [];
  /** In lower case: what a faulty statement would have defined. Its users are not reported too. */
  readonly broken = new Set<string>();
  readonly configFile: string | undefined;
  /** The file that includes all others, if there is one. */
  topFile = '';
  private readonly files: GrammarFiles;
  private readonly config: ReadonlyMap<string, Setting>;
  private readonly included: string[] = [];

  constructor(files: GrammarFiles) {
    this.files = files;
    const entry = files.entry ?? CONFIGS.find((name) => files.names.includes(name));
    const text = entry === undefined ? undefined : this.text(entry, 'error', {});
    const configured = text !== undefined && (looksLikeConfig(text) || entry!.endsWith('config.tdl'));
    this.configFile = configured ? entry : undefined;
    this.config = configured ? readConfig(text, entry!, this.report) : new Map();
    const [top] = this.values('grammar-top');
    if (top) this.include((this.topFile = resolveName(entry!, top)), 'type', this.placeOf('grammar-top'), []);
    else if (configured)
      this.report({ severity: 'error', code: 'config', message: 'there is no grammar-top', file: entry });
    else if (entry === undefined) this.readFolder();
    else if (text !== undefined) this.include((this.topFile = entry), 'type', {}, []);
  }

  readonly report = (finding: Finding): void => void this.findings.push(finding);

  values(setting: string): readonly string[] {
    return this.config.get(setting)?.values ?? [];
  }

  placeOf(setting: string): Partial<Located> {
    return { file: this.configFile, line: this.config.get(setting)?.line };
  }

  withStatus(...statuses: string[]): Definition[] {
    return statuses.flatMap((status) => this.definitions.get(status) ?? []);
  }

  /** Reports a file that cannot be had. */
  text(name: string, severity: Finding['severity'], place: Partial<Located>): string | undefined {
    let message = `${name} is missing`;
    try {
      const text = this.files.read(name);
      if (text !== undefined) return text;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      message = error.message;
    }
    this.report({ severity, code: 'file', message, file: place.file, line: place.line });
    return undefined;
  }

  /** The file that a setting names, or else the grammar's `usual` one. A misplaced one is looked for at the top. */
  auxiliary(setting: string, usual?: string, path = this.values(setting).at(0)): Auxiliary | undefined {
    const { names } = this.files;
    const atTop = resolveName(this.topFile, path?.replace(/^.*\//, '') ?? usual ?? '');
    const named = path === undefined ? undefined : resolveName(this.configFile!, path);
    const file = named !== undefined && names.includes(named) ? named : names.includes(atTop) ? atTop : named;
    const text = file === undefined ? undefined : this.text(file, 'warning', this.placeOf(setting));
    return text === undefined ? undefined : { file: file!, text };
  }

  /** As `auxiliary`, for a setting that may name several files. */
  auxiliaries(setting: string, usual: string): Auxiliary[] {
    const paths = this.values(setting).length > 0 ? this.values(setting) : [undefined];
    return paths.flatMap((path) => this.auxiliary(setting, usual, path) ?? []);
  }

  /** Reads the TDL file that a setting names, unless the grammar has included it. */
  includeNamed(setting: string, status: string): void {
    for (const name of this.values(setting).map((path) => resolveName(this.configFile!, path))) {
      if (this.files.names.includes(name) && !this.included.includes(name))
        this.include(name, status, this.placeOf(setting), []);
    }
    this.expectFile(setting);
  }

  /** Warns of a file that a setting names and that is absent, without reading it. */
  expectFile(setting: string): void {
    for (const path of this.values(setting)) {
      const name = resolveName(this.configFile!, path);
      if (this.files.names.includes(name) || name.startsWith('../')) continue;
      const message = `${name} is missing, but parsing does not need it`;
      this.report({ severity: 'warning', code: 'file', message, ...this.placeOf(setting) });
    }
  }

  private readFolder(): void {
    const names = this.files.names.filter((name) => /^[^/]+\.tdl$/i.test(name)).sort();
    const includes = (name: string): number =>
      this.text(name, 'error', {})?.match(/^[^\S\r\n]*:include\b/gm)?.length ?? 0;
    const [top] = names.map((name) => [name, includes(name)] as const).sort((a, b) => b[1] - a[1]);
    if (names.length === 0)
      this.report({ severity: 'error', code: 'file', message: 'there is no .tdl file here' });
    else if (top[1] > 0) this.include((this.topFile = top[0]), 'type', {}, []);
    else for (const name of names) this.include(name, statusOf(name), {}, []);
  }

  private include(file: string, status: string, from: Partial<Located>, open: readonly string[]): void {
    const fail = (message: string, { file, line } = from): void =>
      this.report({ severity: 'error', code: 'include', message, file, line });
    if (open.includes(file)) return fail(`${file} includes itself`);
    if (this.included.push(file) > MOST_INCLUDES)
      return fail(`the grammar includes more than ${MOST_INCLUDES} files`);
    const text = this.text(file, 'error', from) ?? '';
    const blocks: (Located & { status: string })[] = [];
    for (const statement of readStatements(text, file, this.report, (name) =>
      this.broken.add(name.toLowerCase()),
    )) {
      const current = blocks.at(-1)?.status ?? status;
      if (statement.kind === 'begin') blocks.push(statement);
      else if (statement.kind === 'letter-set') this.letterSets.push(statement);
      else if (statement.kind === 'end') {
        if (!blocks.pop()) fail('this :end has no :begin', statement);
      } else if (statement.kind === 'include') {
        const name = resolveName(file, statement.name);
        const whole = this.files.names.includes(name) || /\.(tdl|mtr)$/i.test(name) ? name : `${name}.tdl`;
        this.include(whole, current, statement, [...open, file]);
      } else {
        if (!this.definitions.has(current)) this.definitions.set(current, []);
        this.definitions.get(current)!.push(statement);
      }
    }
    for (const block of blocks) fail('this :begin has no :end', block);
  }
}
