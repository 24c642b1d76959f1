import { InputError } from '../../errors.ts';
import type { Structure } from '../../features/structure.ts';
import { readStructure } from '../../features/structure-reader.ts';
import { nameOf, wordOf } from '../../grammar/cfg-lexemes.ts';
import type { GrammarSymbol } from '../../grammar/cfg.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { type IfgLexeme, lexIfgLine } from './lexemes.ts';

export interface Token extends IfgLexeme {
  readonly text: string;
  readonly line: number;
}

export interface WrittenRule {
  readonly lhs: string;
  readonly rhs: readonly GrammarSymbol[];
  readonly probability: number | null;
  /** The name of its structure. */
  readonly reference: Token;
}

const RULE_SHAPE = 'a rule looks like S<0-2> -> NP<0-1> VP<1-2> @1';

const areStrings = (values: unknown[]): boolean => values.every((value) => typeof value === 'string');

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** What the lines of an interaction-free grammar say, each by itself. */
export class Statements {
  readonly diagnostics: Diagnostic[] = [];
  readonly starts: string[] = [];
  readonly rules: WrittenRule[] = [];
  /** Null for one that could not be read. */
  readonly structures = new Map<string, Structure | null>();
  root: Structure | null = null;
  /** The feature that holds the original categories. */
  category = 'cat';
  content: string[] = [];
  defaults: Record<string, string> = {};

  constructor(text: string) {
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      const [first, ...rest] = lexIfgLine(line)
        .filter(({ kind }) => kind !== 'comment')
        .map((lexeme): Token => ({ ...lexeme, text: line.slice(lexeme.from, lexeme.to), line: index + 1 }));
      if (!first || first.text.startsWith('#')) continue;
      if (first.kind === 'directive') this.readDirective(first, rest);
      else if (first.kind === 'variable') this.readDefinition(first, rest.at(0));
      else this.readRule(first, rest);
    }
  }

  fail({ line, from, to }: Token, message: string, code = 'syntax'): null {
    this.diagnostics.push({ severity: 'error', line, column: from + 1, endColumn: to + 1, code, message });
    return null;
  }

  private structureAfter(opening: Token, value: Token | undefined): Structure | null {
    if (value?.kind !== 'value')
      return this.fail(opening, `${opening.text} needs a structure, as in @1 = [0=[NUM=sg]]`);
    try {
      return readStructure(value.text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { column = 1, message } = error.problem;
      return this.fail({ ...value, from: Math.min(value.from + column, value.to) - 1 }, message);
    }
  }

  private readDefinition(name: Token, value: Token | undefined): void {
    if (this.structures.has(name.text)) this.fail(name, `${name.text} is defined twice`, 'duplicate');
    else this.structures.set(name.text, this.structureAfter(name, value));
  }

  private readDirective(directive: Token, rest: Token[]): void {
    const name = directive.text.slice(1).trim();
    if (name === 'root') {
      this.root = this.structureAfter(directive, rest.at(0));
    } else if (name === 'start') {
      if (rest.length === 1 && rest[0].kind === 'category') this.starts.push(nameOf(rest[0].text));
      else this.fail(directive, '%start takes one category, as in %start S<0-2>');
    } else if (name === 'category') {
      const feature = jsonOf(rest.at(0)?.text ?? '');
      if (typeof feature === 'string') this.category = feature;
      else this.fail(directive, '%category takes a feature in double quotes, as in %category "cat"');
    } else if (name === 'content') {
      const path = jsonOf(rest.at(0)?.text ?? '');
      if (Array.isArray(path) && areStrings(path)) this.content = path as string[];
      else this.fail(directive, '%content takes a list of features, as in %content ["f"]');
    } else if (name === 'defaults') {
      const values = jsonOf(rest.at(0)?.text ?? '');
      if (values instanceof Object && !Array.isArray(values) && areStrings(Object.values(values)))
        this.defaults = values as Record<string, string>;
      else
        this.fail(directive, '%defaults takes features with their values, as in %defaults {"GAP": "none"}');
    } else if (name !== 'interaction-free') {
      this.fail(
        directive,
        `${directive.text} is not a directive; there are %start, %root, %category, %content and %defaults`,
      );
    }
  }

  private readRule(lhs: Token, [arrow, ...symbols]: Token[]): void {
    if (lhs.kind !== 'category' || arrow?.kind !== 'arrow')
      return void this.fail(lhs, `this line is not a rule, a structure or a directive; ${RULE_SHAPE}`);
    const reference = symbols.pop() ?? arrow;
    if (reference.kind !== 'variable')
      return void this.fail(reference, `this rule does not end with the name of a structure; ${RULE_SHAPE}`);
    const weight = symbols.at(-1)?.kind === 'probability' ? symbols.pop() : undefined;
    const probability = weight ? Number(weight.text.slice(1, -1).replace(',', '.')) : null;
    if (weight && !(probability! >= 0 && probability! <= 1))
      return void this.fail(weight, `the probability ${weight.text} is not between 0 and 1`, 'probability');
    const stray = symbols.find(({ kind }) => !['category', 'word', 'empty'].includes(kind));
    if (stray) return void this.fail(stray, `${stray.text} is neither a category nor a quoted word`);
    const rhs = symbols
      .filter(({ kind }) => kind !== 'empty')
      .map(({ kind, text }) => (kind === 'word' ? { word: wordOf(text) } : nameOf(text)));
    this.rules.push({ lhs: nameOf(lhs.text), rhs, probability, reference });
  }
}
