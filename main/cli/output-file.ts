/** What the file named by `-o` must not be. */
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { formatOfFile, RECORD_FORMATS } from '../output/formats.ts';
import { workspaceOf } from './global-flags.ts';
import { UsageError } from './usage.ts';

const STDIN = 0;
const SIDE_FILE = /-(wal|shm|journal)$/;
const TYPED_FILE = /^\.(tdl|mtr|tab|rpp|fsr|vpm|smi)$/i;

/** Equal for two ways to one file. Undefined where there is no regular file. */
function identityOf(path: string | typeof STDIN): string | undefined {
  try {
    const file = path === STDIN ? fstatSync(path, { bigint: true }) : statSync(path, { bigint: true });
    return file.isFile() ? `${file.dev}:${file.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return identityOf(path) !== undefined;
}

function isInside(file: string, folder: string): boolean {
  try {
    const way = relative(realpathSync(folder), realpathSync(file));
    return !way.startsWith(`..${sep}`) && !isAbsolute(way);
  } catch {
    return false;
  }
}

/** A folder is read with all its files, and a TDL file with those of its grammar. */
function isReadWith(output: string, input: string): boolean {
  // No corpus or grammar is read from records, so an earlier result in an input's folder may be replaced.
  const isResult = RECORD_FORMATS.some((format) => format === formatOfFile(output));
  if (!isFile(input)) return !isResult && isInside(output, input);
  if (!TYPED_FILE.test(extname(input)) || !TYPED_FILE.test(extname(output))) return false;
  const home = dirname(resolve(input));
  return isInside(output, basename(home) === 'ace' ? dirname(home) : home);
}

/** `paths` are those that the command reads. */
export function refuseToReplace(output: string, workspace: string, paths: readonly string[]): void {
  const identity = identityOf(output);
  const isOutput = (path: string | typeof STDIN): boolean =>
    identity !== undefined && identityOf(path) === identity;
  if (isOutput(workspace) || workspaceOf({ workspace: output.replace(SIDE_FILE, '') }) === workspace)
    throw new UsageError(`-o ${output} would replace the workspace`);
  if (identity === undefined) return;
  if (isOutput(STDIN) || paths.some((path) => isOutput(path) || isReadWith(output, path)))
    throw new UsageError(`-o ${output} would replace a file that this command reads`);
}

/** Extensions that promise a format which the command may not write. */
const MISLEADING = /^\.(json|tsv|xlsx?|ods|xml|html?|tiger|negra|export|conll[ux]?|gz|zip)$/i;
const GRAMMAR = /^\.(grammar|[fp]?cfg|lpcfg|patr|lfg|ifg|tdl)$/i;

/** For an extension that has picked no format. With `stores`, the output is only a report. */
export function extensionWarning(output: string, stores: boolean): string | undefined {
  if (stores && GRAMMAR.test(extname(output)))
    return 'this gets only the report; "coppice export NAME -o FILE" writes a grammar';
  return MISLEADING.test(extname(output))
    ? 'this extension picks no format; .csv, .jsonl and .mrg do'
    : undefined;
}
