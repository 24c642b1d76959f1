/** Something that reading or checking a grammar found. Lines and columns count from 1. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'info';
  /** In a typed grammar: the file that has the line, by its name in the grammar's folder. */
  readonly file?: string;
  /** Null for what concerns the whole grammar. */
  readonly line: number | null;
  readonly column?: number;
  readonly endColumn?: number;
  /** A stable name for the kind of finding, such as `undefined` or `left-recursion`. */
  readonly code: string;
  readonly message: string;
}

/** A diagnostic of some characters of a line. */
export function finding(
  severity: Diagnostic['severity'],
  { line, column, endColumn }: Pick<Diagnostic, 'line' | 'column' | 'endColumn'>,
  code: string,
  message: string,
): Diagnostic {
  return { severity, line, column, endColumn, code, message };
}
