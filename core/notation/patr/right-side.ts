import { type Cursor, Fault } from './cursor.ts';
import { isEmptyMark, isText, type Token } from './tokens.ts';

/** What stands between two bars of a rule. */
export interface Alternative {
  readonly symbols: readonly Token[];
  /** Positions count optional symbols too, and each choice in a group starts at the same one. */
  readonly positions: ReadonlyMap<Token, number>;
  /** The daughters of each rule that it stands for. */
  readonly expansions: readonly (readonly Token[])[];
  readonly probability?: Token;
}

interface Group {
  readonly opener?: Token;
  /** The expansions of its finished alternatives, and of the one being read. */
  readonly finished: Token[][];
  current: Token[][];
  /** The position before it, and the last that any of its alternatives has. */
  readonly start: number;
  end: number;
}

const MOST_EXPANSIONS = 1024;

function close(group: Group, parent: Group, closer: Token): void {
  const choices = [...group.finished, ...group.current, ...(closer.kind === ')' ? [[]] : [])];
  if (choices.length * parent.current.length > MOST_EXPANSIONS) {
    const message = `this stands for more than ${MOST_EXPANSIONS} rules; give some of its parts a category of their own`;
    throw new Fault(closer, 'limit', message);
  }
  parent.current = parent.current.flatMap((before) => choices.map((choice) => [...before, ...choice]));
}

/** `(A)` is optional and `{A / B}` is a choice. Only a rule that starts with `Rule` runs on over lines. */
function readAlternative(cursor: Cursor, runsOn: boolean): Alternative {
  const positions = new Map<Token, number>();
  let position = 0;
  const groups: Group[] = [{ finished: [], current: [[]], start: 0, end: 0 }];
  for (let token = cursor.peek(); token; token = cursor.peek()) {
    const group = groups[groups.length - 1];
    const next = cursor.peek(1)?.kind;
    if (!group.opener && cursor.startsLine && !runsOn && cursor.peek(-1)?.kind !== '|') break;
    if (isText(token) && next !== '=') {
      cursor.take(token.kind);
      if (isEmptyMark(token)) continue;
      if (token.kind === 'name' && /^\p{Lu}.*[*+]$/u.test(token.text))
        throw new Fault(
          token,
          'unsupported',
          `repetition, as in ${token.text}, is not supported; write a recursive rule`,
        );
      positions.set(token, ++position);
      for (const expansion of group.current) expansion.push(token);
    } else if (next !== '<' && cursor.take('(', '{')) {
      groups.push({ opener: token, finished: [], current: [[]], start: position, end: position });
    } else if (!group.opener) {
      break;
    } else if (cursor.take('|', ',')) {
      group.finished.push(...group.current);
      group.current = [[]];
      group.end = Math.max(group.end, position);
      position = group.start;
    } else if (cursor.take(group.opener.kind === '(' ? ')' : '}')) {
      groups.pop();
      position = Math.max(group.end, position);
      close(group, groups[groups.length - 1], token);
    } else break;
  }
  const { opener, current } = groups[groups.length - 1];
  if (opener) throw new Fault(opener, 'syntax', `this ${opener.text} is not closed`);
  if (cursor.sees('[') && !cursor.startsLine) {
    const message = 'features go in equations after the rule, as in <NP num> = sg, and not on its categories';
    throw new Fault(cursor.peek()!, 'syntax', message);
  }
  if (cursor.sees(',') && isText(cursor.peek(1)))
    throw new Fault(
      cursor.peek()!,
      'syntax',
      'daughters are separated by spaces; quote a comma that is a word',
    );
  return {
    symbols: [...positions.keys()],
    positions,
    expansions: current,
    probability: cursor.take('probability'),
  };
}

export function readRightSide(cursor: Cursor, runsOn: boolean): Alternative[] {
  const alternatives: Alternative[] = [];
  do alternatives.push(readAlternative(cursor, runsOn));
  while (cursor.take('|'));
  return alternatives;
}
