/**
 * Cuts a bracketed text into trees. Brackets decide where a tree ends; layout and root labels only serve to
 * find the next tree after a fault, and to notice a missing bracket that an extra one further on makes up for.
 */
import { CLOSE, countBrackets, OPEN } from '../tree/brackets.ts';
import { ROOT_LABELS } from '../tree/tree.ts';
import { type Lexemes, WORD } from './penn-lexemes.ts';

/** The lexemes from `start` up to `end`. */
export type Piece = { readonly start: number; readonly end: number } & (
  { readonly kind: 'tree' | 'stray' } | { readonly kind: 'unbalanced'; readonly message: string }
);

/** How many lines at the margin are weighed inside a balanced tree. The bound keeps reading linear. */
const LINES_WEIGHED = 8;

export class Cutter {
  private readonly lexemes: Lexemes;
  /** The indent of the line on which the current tree starts. */
  private margin = 0;
  /** Whether a sound tree of this file has had children at the margin. */
  private childrenAtMargin = false;
  /** Whether a tree of this file has been found to lack a closing bracket. */
  private hadUnclosed = false;
  /** The labels of the file's trees, found when first needed. */
  private rootLabels: Set<string> | undefined;

  constructor(lexemes: Lexemes) {
    this.lexemes = lexemes;
  }

  *pieces(): Generator<Piece> {
    const { lexemes } = this;
    for (let start = 0; start < lexemes.count;) {
      if (lexemes.indent(start) < Infinity) this.margin = lexemes.indent(start);
      const pieces =
        lexemes.kind(start) === OPEN && !this.isSound(start) ? [this.unclosed(start)] : this.group(start);
      yield* pieces;
      start = pieces[pieces.length - 1].end;
    }
  }

  private atMargin(lexeme: number): boolean {
    return this.lexemes.indent(lexeme) <= this.margin;
  }

  private isTag(opener: number): boolean {
    return this.lexemes.partner(opener) === opener + 2 && this.lexemes.kind(opener + 1) === WORD;
  }

  private afterBlankLine(lexeme: number): boolean {
    return this.lexemes.line(lexeme) > this.lexemes.line(lexeme - 1) + 1;
  }

  /** Whether this is a `ROOT`, `TOP` or unlabelled bracket that cannot belong to the tree at `root`. */
  private isNewRoot(opener: number, root: number, rootLabel: string): boolean {
    const { lexemes } = this;
    const atMargin = this.atMargin(opener);
    if (!atMargin && lexemes.atomLength(opener) !== rootLabel.length) return false;
    const label = lexemes.atom(opener);
    if (!ROOT_LABELS.has(label) || this.isTag(opener)) return false;
    if (!atMargin) return label === rootLabel && lexemes.kind(opener - 1) !== OPEN;
    return opener > root + 1 || (label === rootLabel && label !== '');
  }

  /** Whether the bracket is closed, and not by an extra bracket of a later tree. */
  private isSound(root: number): boolean {
    const { lexemes } = this;
    const end = lexemes.partner(root);
    if (end === 0) return false;
    const label = lexemes.atom(root);
    const lines: number[] = [];
    for (let lexeme = root + 1; lexeme < end; lexeme++) {
      if (lexemes.kind(lexeme) !== OPEN) continue;
      if (this.isNewRoot(lexeme, root, label)) return false;
      if (lines.length === LINES_WEIGHED || !this.atMargin(lexeme)) continue;
      if (lines.push(lexeme) === LINES_WEIGHED && this.lookLikeTrees(lines, root)) return false;
    }
    if (lines.length === 0) return true;
    if (this.lookLikeTrees(lines, root)) return false;
    this.childrenAtMargin = true;
    return true;
  }

  /** Whether phrases at the margin, inside a balanced tree without a root wrapper, are trees of their own. */
  private lookLikeTrees(lines: number[], root: number): boolean {
    const { lexemes } = this;
    const label = lexemes.atom(root);
    if (this.childrenAtMargin || ROOT_LABELS.has(label)) return false;
    if (lines.some((line) => lexemes.kind(line - 1) === OPEN)) return false;
    const outside = (this.rootLabels ??= this.findRootLabels());
    const alike = lines.filter((line) => lexemes.atom(line) === label || outside.has(lexemes.atom(line)));
    if (alike.length * 2 <= lines.length || lines.some((line) => this.isTag(line) && !alike.includes(line)))
      return false;
    return lines.length > 1 || this.afterBlankLine(lines[0]) || outside.size > 0 || this.hadUnclosed;
  }

  /** Looks only at outermost phrases that have no line at the margin inside them. */
  private findRootLabels(): Set<string> {
    const { lexemes } = this;
    const labels = new Set<string>();
    for (let root = 0; root < lexemes.count; root++) {
      const end = lexemes.kind(root) === OPEN ? lexemes.partner(root) : 0;
      if (end === 0) continue;
      let inner = root + 1;
      while (inner < end && lexemes.indent(inner) > lexemes.indent(root)) inner++;
      if (inner === end) labels.add(lexemes.atom(root));
      root = end;
    }
    return labels;
  }

  /** Whether a tree starts at `lexeme`, given that the one at `root` may be broken. */
  private startsTree(lexeme: number, root: number, wrapped: boolean): boolean {
    const { lexemes } = this;
    if (lexemes.kind(lexeme) !== OPEN) return false;
    const label = lexemes.atom(root);
    if (this.isNewRoot(lexeme, root, label)) return true;
    if (!this.atMargin(lexeme)) return false;
    if (this.afterBlankLine(lexeme) || !wrapped) return true;
    return lexemes.atom(lexeme) === label && lexemes.kind(lexeme - 1) !== OPEN;
  }

  /** Whether the tree at `root` puts children at the margin, as far as its first line and earlier trees show. */
  private isWrapped(root: number): boolean {
    const { lexemes } = this;
    if (this.childrenAtMargin) return true;
    for (let next = root + 1; next < lexemes.count && lexemes.kind(next - 1) === OPEN; next++) {
      if (this.atMargin(next)) return true;
    }
    return false;
  }

  private unclosed(start: number): Piece {
    const { lexemes } = this;
    const wrapped = this.isWrapped(start);
    this.hadUnclosed = true;
    let depth = 1;
    let end = start + 1;
    for (; end < lexemes.count && depth > 0; end++) {
      if (this.startsTree(end, start, wrapped)) break;
      if (lexemes.kind(end) !== WORD) depth += lexemes.kind(end) === OPEN ? 1 : -1;
    }
    const next =
      end < lexemes.count ? `the next one starts on line ${lexemes.line(end)}` : 'the file ends first';
    const message = `this tree is missing ${countBrackets(depth, 'closing')} (${next})`;
    return { kind: 'unbalanced', start, end, message };
  }

  /**
   * What stands from `start` up to the next sure start of a tree. An extra bracket ends a tree early and leaves its
   * remaining children looking like trees, so one extra bracket condemns the whole group.
   */
  private group(start: number): Piece[] {
    const { lexemes } = this;
    const pieces: Piece[] = [];
    const wrapped = this.isWrapped(start);
    const extra: number[] = [];
    let end = start;
    do {
      const from = end++;
      if (lexemes.kind(from) === CLOSE) {
        extra.push(from);
      } else if (lexemes.kind(from) === OPEN) {
        end = lexemes.partner(from) + 1;
        pieces.push({ kind: 'tree', start: from, end });
      } else {
        while (end < lexemes.count && lexemes.kind(end) === WORD && lexemes.indent(end) === Infinity) end++;
        pieces.push({ kind: 'stray', start: from, end });
      }
    } while (end < lexemes.count && !this.endsGroup(end, start, wrapped));
    if (extra.length === 0) return pieces;
    const line = lexemes.line(extra[0]);
    const where =
      line === lexemes.line(start) ? '' : ` (${extra.length > 1 ? 'the first ' : ''}on line ${line})`;
    const message = `this tree has ${countBrackets(extra.length, 'extra closing')}${where}`;
    return [{ kind: 'unbalanced', start, end, message }];
  }

  private endsGroup(lexeme: number, start: number, wrapped: boolean): boolean {
    const { lexemes } = this;
    if (lexemes.kind(lexeme) !== OPEN) return lexemes.kind(lexeme) === WORD && this.atMargin(lexeme);
    if (this.startsTree(lexeme, start, wrapped)) return true;
    // Several trees on one line: the next has the label of the one just before it.
    const sameLine = lexemes.line(lexeme) === lexemes.line(start);
    if (sameLine && lexemes.atom(lexeme) === lexemes.atom(start) && this.onlyClosers(start, lexeme))
      return true;
    return !this.isSound(lexeme);
  }

  /** Whether nothing but closing brackets stands between the tree at `root` and `lexeme`. */
  private onlyClosers(root: number, lexeme: number): boolean {
    const end = this.lexemes.partner(root);
    let before = lexeme - 1;
    while (before > end && this.lexemes.kind(before) === CLOSE) before--;
    return before === end;
  }
}
