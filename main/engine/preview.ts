import { describeProblem, InputError, type Problem } from '../../core/errors.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import { tokensOf } from '../../core/tree/tree.ts';
import { readBundle, refusalOf } from '../../core/typed/bundle.ts';
import type { ImportInput, Preview } from '../api/treebanks.ts';
import { type OpenFile, readTreebank } from '../files/treebank-files.ts';
import { namedFormat } from '../files/treebank-formats.ts';
import { describeSources, examine } from './import.ts';

const SENTENCES = 3;
const PROBLEMS = 3;
/** A line of the dialog shows fewer characters than this. */
const SHOWN = 600;

/** What an import would make of the start of these files. It stores nothing. */
export function previewImport(input: ImportInput): Preview {
  const problems: string[] = [];
  const warn = (problem: Problem): void => {
    if (problems.length < PROBLEMS) problems.push(describeProblem(problem));
  };
  try {
    const { files, grammar } = examine(input, { warn });
    if (grammar?.kind === 'tdl')
      for (const [name, reason] of readBundle(grammar.text).unread)
        if (reason === refusalOf(name))
          warn({ message: `${name} is outside the grammar's folder, and will not be read` });
    if (grammar) return { kind: 'grammar', grammarKind: grammar.kind, problems };
    let first: OpenFile | undefined;
    const reading = { ...input, warn, skip: warn, opened: (file: OpenFile) => void (first ??= file) };
    const sentences = readTreebank(describeSources(input.sources), files, reading)
      .take(SENTENCES)
      .map(({ tree, name, document, bare }) => ({
        name,
        document,
        text: tokensOf(tree)
          .map(({ word }) => word)
          .join(' ')
          .slice(0, SHOWN),
        tree: bare ? undefined : toBrackets(tree).slice(0, SHOWN),
      }))
      .toArray();
    const { format, encoding } = first!;
    return { kind: 'corpus', format: namedFormat(format).title, encoding, sentences, problems };
  } catch (error) {
    if (error instanceof InputError)
      return { kind: 'unreadable', problems: [describeProblem(error.problem)] };
    throw error;
  }
}
