/** Phrase structure rules and lexical entries. */
import { type Cursor, Fault, unsupported } from './cursor.ts';
import { readDescription, readDescriptions } from './descriptions.ts';
import { repeated, separated } from './designators.ts';
import {
  anchorsIn,
  type Daughter,
  type Description,
  equationsIn,
  isNumbered,
  leavesOf,
  optional,
  type Pattern,
  type WrittenRule,
} from './syntax.ts';
import type { Templates } from './templates.ts';
import { isMark, type Span, type Token, touches } from './tokens.ts';

const isSymbol = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind === 'name' || token.kind === 'quoted' || isNumbered(token.text));

function readProbability(cursor: Cursor): number | null {
  if (cursor.peek()?.kind !== 'probability') return null;
  const token = cursor.next();
  const value = Number(token.text.slice(1, -1).replace(',', '.'));
  if (value >= 0 && value <= 1) return value;
  throw new Fault(token, `the probability ${token.written} is not between 0 and 1`, 'probability');
}

interface Alternative {
  readonly at: Span;
  readonly leaves: Daughter[];
  readonly equations: Description[];
  probability: number | null;
}

/** An equation on a line of its own, below the daughters. */
interface Hanging {
  readonly description: Description;
  readonly at: Span;
  /** The daughters of the last line that has any. */
  readonly above: readonly Daughter[];
  /** Whether a comma joins it to the equation before. */
  readonly listed: boolean;
  /** Those of its rule, where it goes if it is under no daughter and needs none. */
  readonly equations: Description[];
}

function daughterAbove({ description, at, above }: Hanging, row: readonly Hanging[]): Daughter | undefined {
  if (above.length === 1) return above[0];
  const over = (span: Span): Daughter[] =>
    above.filter(({ token }) => token.from < span.to && span.from < token.to);
  const flush = (span: Span): Daughter | undefined => above.find(({ token }) => token.from === span.from);
  const oneEach = row.length === above.length && !row.some(({ listed }) => listed);
  if (oneEach) return above[row.findIndex((other) => other.at === at)];
  const place = row.findLast((other) => other.at.from <= at.from && !other.listed)?.at ?? at;
  const found = flush(place) ?? (over(place).length === 1 ? over(place)[0] : undefined);
  if (found || !anchorsIn([description]).includes('↓')) return found;
  throw new Fault(
    at,
    'it is not clear which daughter this belongs to; put it under one, or after one and a colon',
  );
}

class RuleReader {
  private readonly cursor: Cursor;
  private readonly templates: Templates;
  private readonly alternatives: Alternative[] = [];
  private readonly hanging: Hanging[] = [];
  private lastRow: Daughter[] = [];

  constructor(cursor: Cursor, templates: Templates) {
    this.cursor = cursor;
    this.templates = templates;
  }

  private get current(): Alternative {
    return this.alternatives[this.alternatives.length - 1];
  }

  read(): WrittenRule[] {
    const { cursor } = this;
    const mother = cursor.next();
    cursor.next();
    const sides = separated(cursor, () => {
      const at = this.alternatives.length === 0 ? mother : (cursor.peek() ?? mother);
      this.alternatives.push({ at, leaves: [], equations: [], probability: null });
      return this.readSequence();
    });
    if (cursor.peek() && !cursor.take('.')) throw cursor.expected('a daughter or an equation');
    for (const row of Map.groupBy(this.hanging, ({ at }) => at.line).values())
      for (const one of row) (daughterAbove(one, row)?.annotations ?? one.equations).push(one.description);
    return this.alternatives.map(({ at, equations, probability }, index) => ({
      mother,
      daughters: sides[index],
      equations,
      probability,
      at,
      isEntry: false,
    }));
  }

  /** Brackets may open an equation, a structure, or daughters that are optional or grouped. */
  private seesDescription(): boolean {
    const { cursor } = this;
    let ahead = 0;
    while (cursor.sees('({[|', ahead)) ahead++;
    const [token, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
    if (!token || cursor.sees('|')) return false;
    if (token.kind === 'anchor') return ahead > 0 || !isNumbered(token.text) || next?.kind === 'operator';
    if (token.kind === 'keyword' || isMark(token, '~@') || next?.text === '::') return true;
    if (ahead === 0 || token.kind !== 'name') return next?.text === '∈';
    const afterWord = ahead > 1 && cursor.peek(-1)?.kind === 'quoted' && !isMark(next, ':)*');
    return afterWord || next?.kind === 'atom' || (next?.kind === 'anchor' && cursor.sees(')', ahead + 2));
  }

  /** `owners` are the daughters just read, and `colon` says that what follows is theirs on whatever line. */
  private annotate(owners: readonly Daughter[], colon: boolean): void {
    const { cursor, current, lastRow } = this;
    const [before, first] = [cursor.peek(-1), cursor.peek()!];
    const alone = (): boolean => !colon || (isMark(before, ':') && !this.seesDescription());
    const description = readDescription(cursor, this.templates, alone);
    const anchors = anchorsIn([description]);
    const below = lastRow.length > 0 && first.line > lastRow[0].token.line;
    if (colon || (owners.length > 0 && !below && !anchors.some(isNumbered) && anchors.includes('↓'))) {
      for (const { annotations } of owners) annotations.push(description);
    } else if (
      below &&
      !anchors.some(isNumbered) &&
      (anchors.includes('↓') || lastRow.some(({ token }) => token.kind === 'name'))
    ) {
      const listed = isMark(before, ',&∧') && before?.line === first.line;
      this.hanging.push({
        description,
        at: cursor.since(first),
        above: lastRow,
        listed,
        equations: current.equations,
      });
    } else if (anchors.includes('↓')) {
      throw new Fault(
        cursor.since(first),
        '↓ stands for no daughter here; put the equation after one and a colon',
      );
    } else if (below) {
      for (const one of this.alternatives)
        if (one === current || one.at.line === current.at.line) one.equations.push(description);
    } else if (cursor.depth > 0 && owners.length > 0) {
      for (const { annotations } of owners) annotations.push(description);
    } else current.equations.push(description);
  }

  private readItem(): Pattern<Daughter> {
    const { cursor } = this;
    if (cursor.sees('({[')) {
      const isOptional = cursor.sees('(');
      if (cursor.sees('[') && touches(cursor.peek(-1), cursor.peek()) && cursor.peek(-1)?.kind === 'name')
        throw unsupported(cursor.peek()!, 'complex categories such as NP[wh] are');
      const braces = cursor.sees('{');
      const options = cursor.bracketed(() => separated(cursor, () => this.readSequence()));
      // XLE reads { A } as optional, but { A B }* only groups.
      const mayLack = isOptional || (braces && options.length === 1 && !cursor.sees('*+'));
      return mayLack ? optional([{ kind: 'options', options }]) : { kind: 'options', options };
    }
    if (cursor.sees(',')) throw unsupported(cursor.peek()!, 'free order (a comma between daughters) is');
    if (!isSymbol(cursor.peek()) && !cursor.sees('∅')) throw cursor.expected('a daughter or an equation');
    const token = cursor.next();
    const leaf: Daughter = { token, number: this.current.leaves.length + 1, annotations: [] };
    this.current.leaves.push(leaf);
    if (this.lastRow[0]?.token.line === token.line) this.lastRow.push(leaf);
    else this.lastRow = [leaf];
    return { kind: 'leaf', leaf };
  }

  private readSequence(): Pattern<Daughter>[] {
    const { cursor } = this;
    const items: Pattern<Daughter>[] = [];
    let [colon, annotated] = [false, false];
    while (cursor.peek() && !cursor.sees(')}]|.')) {
      if (cursor.peek()?.kind === 'probability') this.current.probability = readProbability(cursor);
      else if (cursor.take(';')) colon = false;
      else if (annotated && cursor.take(',&∧')) continue;
      else if (items.length > 0 && cursor.peek()?.text === ':' && cursor.take(':')) colon = true;
      else if (this.seesDescription()) {
        this.annotate(leavesOf(items.slice(-1)), colon);
        annotated = true;
      } else {
        items.push(repeated(cursor, this.readItem()));
        colon = annotated = false;
      }
    }
    return items;
  }
}

export function readRule(cursor: Cursor, templates: Templates): WrittenRule[] {
  if (!isSymbol(cursor.peek()) || cursor.peek()?.kind === 'quoted') throw cursor.expected('a category');
  return new RuleReader(cursor, templates).read();
}

/** A word may hold any marks, as `U.S.` does. */
function readHeadword(cursor: Cursor): Token {
  const first = cursor.next();
  let text = first.kind === 'name' || first.kind === 'quoted' ? first.text : first.written;
  while (touches(cursor.peek(-1), cursor.peek()) && !cursor.sees(':([')) text += cursor.next().written;
  return { ...first, ...cursor.since(first), kind: 'quoted', text };
}

/** The equation that gives a feature of the entry one atom. */
function featureOf(equations: readonly Description[], feature: string): [Description, string] | [] {
  for (const equation of equationsIn(equations)) {
    const { kind, path, value } = equation;
    const steps = leavesOf(path.steps);
    if (kind === '=' && value.kind === 'atoms' && steps.length === 1 && steps[0] === feature)
      return [equation, value.values[0]];
  }
  return [];
}

function without(descriptions: readonly Description[], unwanted?: Description): Description[] {
  return descriptions
    .filter((one) => one !== unwanted)
    .map((one) => ('parts' in one ? { ...one, parts: without(one.parts, unwanted) } : one));
}

function entry(
  word: Token,
  mother: Token,
  equations: Description[],
  probability: number | null,
): WrittenRule {
  const daughters = [
    { kind: 'leaf', leaf: { token: word, number: 1, annotations: [] } } as Pattern<Daughter>,
  ];
  const down = equationsIn(equations).find((one) => anchorsIn([one]).includes('↓'));
  if (down) throw new Fault(down.at, 'a lexical entry has no ↓; a rule needs an arrow, as in S --> NP VP');
  return { mother, daughters, equations, probability, at: word, isEntry: true };
}

/** `boy ((cat *n) …)` finds its category in the structure, and `N: ((root *boy) …)` its word. */
function readBareEntry(cursor: Cursor, templates: Templates, head: Token): WrittenRule {
  const equations = readDescriptions(cursor, templates);
  const probability = readProbability(cursor);
  const [source, category] = featureOf(equations, 'cat');
  if (category)
    return entry(head, { ...head, kind: 'atom', text: category }, without(equations, source), probability);
  const [, root] = featureOf(equations, 'root');
  if (root && /^\p{Lu}/u.test(head.text) && root.toLowerCase() !== head.text.toLowerCase())
    return entry({ ...head, text: root }, { ...head, kind: 'name' }, equations, probability);
  throw new Fault(head, `${head.text} has no category; an entry looks like dog N (↑ PRED)='dog'`);
}

/** `word CATEGORY equations`, with further categories after semicolons. */
export function readEntry(cursor: Cursor, templates: Templates): WrittenRule[] {
  const word = readHeadword(cursor);
  cursor.take(':,');
  const entries: WrittenRule[] = [];
  if (cursor.sees('(')) entries.push(readBareEntry(cursor, templates, word));
  while (entries.length === 0 || (cursor.take(';') && cursor.peek() && !cursor.sees('.'))) {
    if (cursor.peek()?.kind !== 'name')
      throw cursor.expected(entries.length > 0 ? 'a category' : "a rule's arrow or a word's category");
    const category = cursor.next();
    if (cursor.peek()?.text === 'XLE')
      throw unsupported(cursor.next(), "XLE's morphology is", 'write * and list each form');
    cursor.take('*:,');
    const early = readProbability(cursor);
    const equations = readDescriptions(cursor, templates);
    while (cursor.sees(';') && cursor.sees('({[~@', 1) && cursor.next())
      equations.push({ kind: 'all', parts: readDescriptions(cursor, templates) });
    entries.push(entry(word, category, equations, early ?? readProbability(cursor)));
  }
  if (cursor.peek() && !cursor.take('.')) throw cursor.expected('an equation');
  return entries;
}
