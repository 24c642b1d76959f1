import type { Expression } from './expression.ts';

type Piece = Expression | string;
type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** Whether NLTK leaves out the parentheses around something that is applied. */
function standsBare(head: Expression): boolean {
  if (head.kind !== 'binder' || head.binder !== '\\') return true;
  const { body } = head;
  if (body.kind === 'application') return body.head.kind === 'name';
  return body.kind === 'binary' && body.connective !== '=';
}

function applicationPieces(application: Of<'application'>): Piece[] {
  const operands: Expression[] = [];
  let head: Expression = application;
  for (; head.kind === 'application'; head = head.head) operands.push(head.argument);
  operands.reverse();
  if (head.kind === 'name') return [head, ...operands.flatMap((one, at) => [at ? ',' : '(', one]), ')'];
  const first = standsBare(head) ? [head] : ['(', head, ')'];
  const rest = operands.flatMap((one, at) => [at ? ')(' : '(', one, ')']);
  return ['('.repeat(operands.length - 1), ...first, ...rest];
}

function binderPieces(first: Of<'binder'>): Piece[] {
  const variables: string[] = [];
  let body: Expression = first;
  for (; body.kind === 'binder' && body.binder === first.binder; body = body.body)
    variables.push(body.variable);
  return [`${first.binder}${first.binder === '\\' ? '' : ' '}${variables.join(' ')}.`, body];
}

/** A run of conjunctions, or of disjunctions, shares one pair of parentheses. */
function binaryPieces({ connective, left, right }: Of<'binary'>): Piece[] {
  const pieces: Piece[] = [];
  const pending = [right, left];
  for (let one = pending.pop(); one; one = pending.pop()) {
    if (one.kind === 'binary' && one.connective === connective && '&|'.includes(connective))
      pending.push(one.right, one.left);
    else pieces.push(pieces.length === 0 ? '(' : ` ${connective} `, one);
  }
  return [...pieces, ')'];
}

function piecesOf(expression: Expression): Piece[] {
  if (expression.kind === 'name') return [expression.name];
  if (expression.kind === 'negation') return ['-', expression.body];
  if (expression.kind === 'binder') return binderPieces(expression);
  return expression.kind === 'binary' ? binaryPieces(expression) : applicationPieces(expression);
}

/** An expression as NLTK prints it. */
export function writeExpression(expression: Expression): string {
  const written: string[] = [];
  const pending: Piece[] = [expression];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') written.push(piece);
    else for (const part of piecesOf(piece).reverse()) pending.push(part);
  }
  return written.join('');
}
