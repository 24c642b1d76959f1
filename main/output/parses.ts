import { log10OfCount } from '../../core/forest/count-text.ts';
import type { Analysis, Parse, ParseOptions } from '../../core/grammar/parser.ts';
import { type Cell, csvLine } from './csv.ts';
import { diagnosisRecord } from './diagnosis.ts';
import { parseRecord, readingLines, structureLines } from './features.ts';
import { showTree } from './headed.ts';
import { effectiveParses, showCount, showEffectiveParses, showShare } from './numbers.ts';
import type { Style } from './report.ts';
import { tableLine } from './table.ts';

/** A sentence's result. `parses` stands in for those of the analysis, and may be too many to hold at once. */
export interface Listing {
  readonly id: number;
  readonly analysis: Analysis;
  readonly parses: Iterable<Parse>;
  readonly inLattice?: boolean;
  /** In `jsonl`, repeat the record with the next few parses each time. */
  readonly inParts?: boolean;
}

/** Prints a sentence at a time, knowing nothing of those to come. */
export interface ParsePrinter {
  readonly header: string;
  print(listing: Listing): Iterable<string>;
}

/** What the parses have beside their trees. */
interface Contents {
  readonly weighted: boolean;
  readonly features: boolean;
  /** A typed grammar's have a derivation and an MRS. A table leaves out their features, which fill pages. */
  readonly typed?: boolean;
  /** A base grammar may have given the count or the parses. */
  readonly refined?: boolean;
}

/** How EVALB and the parsers of the field write a failed parse. */
const NO_TREE = '(())';

/** `table` leaves out less likely constituents: a treebank grammar has thousands. */
const LEAST_POSTERIOR_SHOWN = 0.01;

const PARSES_A_PART = 100;

function shareOf(parse: Parse | undefined, { logProb }: Analysis): number | undefined {
  if (parse?.logProb === undefined || logProb === undefined) return undefined;
  return Math.min(1, Math.exp(parse.logProb - logProb));
}

function ifKnown<T, R>(value: T | undefined, convert: (value: T) => R): R | undefined {
  return value === undefined ? undefined : convert(value);
}

/** On the command line, tokens are numbered from 1. */
function constituentsOf(
  analysis: Analysis,
): { label: string; first: number; last: number; posterior: number }[] {
  return (analysis.constituents ?? []).map(({ label, start, end, posterior }) => ({
    label,
    first: start + 1,
    last: end,
    posterior,
  }));
}

function* brackets({ analysis, parses }: Listing): Generator<string> {
  if (analysis.parses.length === 0) yield `${analysis.fallback ?? NO_TREE}\n`;
  for (const { tree } of parses) yield `${tree}\n`;
}

function* jsonRecord({ id, analysis, parses, inLattice = false, inParts }: Listing): Generator<string> {
  const { tokens, status, reason, count, countIsLowerBound, cyclic, logProb, entropy, fallback } = analysis;
  const figures = { id, tokens, status, reason, count, countIsLowerBound, cyclic, logProb, entropy };
  const { countFrom, parsesFrom } = analysis;
  const opening = `${JSON.stringify({ ...figures, countFrom, parsesFrom }).slice(0, -1)},"parses":[`;
  yield opening;
  let listed = 0;
  for (const parse of parses) {
    if (listed > 0) yield inParts && listed % PARSES_A_PART === 0 ? `],"continues":true}\n${opening}` : ',';
    yield JSON.stringify(parseRecord(parse));
    listed++;
  }
  const rest = JSON.stringify({
    fallback,
    diagnosis: analysis.diagnosis && diagnosisRecord(analysis.diagnosis, inLattice),
    constituents: analysis.constituents && constituentsOf(analysis),
  });
  yield `]${rest === '{}' ? '' : ','}${rest.slice(1)}\n`;
}

/** A row a parse, with its sentence's figures repeated. A sentence without a parse has one row too. */
function parseRows(raw: boolean, { features, typed, refined }: Contents): ParsePrinter {
  const extra: ('features' | 'sem' | 'mrs' | 'derivation')[] = [];
  if (typed) extra.push('derivation', 'mrs', 'features');
  else if (features) extra.push('features', 'sem');
  const origins = refined ? (['countFrom', 'parsesFrom'] as const) : [];
  const sentenceCells = ({ id, analysis }: Omit<Listing, 'parses'>): Record<string, Cell> => ({
    id,
    text: analysis.tokens.join(' '),
    length: analysis.tokens.length,
    status: analysis.status,
    count: analysis.count,
    log10Count: log10OfCount(analysis.count),
    effectiveParses: ifKnown(analysis.entropy, effectiveParses),
    bestShare: shareOf(analysis.parses[0], analysis),
    entropy: analysis.entropy,
    logProb: analysis.logProb,
    bestLogProb: analysis.parses[0]?.logProb,
    cyclic: analysis.cyclic,
    countIsLowerBound: ifKnown(analysis.count, () => analysis.countIsLowerBound === true),
    reason: analysis.reason,
  });
  const names = Object.keys(
    sentenceCells({ id: 0, analysis: { tokens: [], status: 'no-parse', parses: [] } }),
  );
  return {
    header: csvLine([...names, 'rank', 'parseLogProb', 'share', 'tree', ...extra, ...origins]),
    *print(listing) {
      const { analysis, parses } = listing;
      const sentence = Object.values(sentenceCells(listing));
      const from = origins.map((name) => analysis[name]);
      let rank = 0;
      for (const parse of parses) {
        const cells = [++rank, parse.logProb, shareOf(parse, analysis), parse.tree];
        yield csvLine([...sentence, ...cells, ...extra.map((name) => parse[name]), ...from], { raw });
      }
      if (rank === 0)
        yield csvLine([...sentence, null, null, null, analysis.fallback, ...extra.map(() => null), ...from], {
          raw,
        });
    },
  };
}

function constituentRows(raw: boolean, { refined }: Contents): ParsePrinter {
  return {
    header: csvLine([
      'id',
      'status',
      'label',
      'first',
      'last',
      'posterior',
      'text',
      ...(refined ? ['parsesFrom'] : []),
    ]),
    *print({ id, analysis }) {
      const { status, tokens } = analysis;
      const from = refined ? [analysis.parsesFrom] : [];
      const constituents = constituentsOf(analysis);
      for (const { label, first, last, posterior } of constituents) {
        yield csvLine(
          [id, status, label, first, last, posterior, tokens.slice(first - 1, last).join(' '), ...from],
          {
            raw,
          },
        );
      }
      if (constituents.length === 0)
        yield csvLine([id, status, null, null, null, null, tokens.join(' '), ...from], { raw });
    },
  };
}

/** Results stream, so the widths are fixed beforehand. Under a sentence's line come its parses, best first. */
function table({ bestOnly, exactCount }: ParseOptions, { weighted, typed, refined }: Contents): ParsePrinter {
  const columns = (
    [
      ['id', 5, true],
      ['length', 6, true],
      ['count', 11, !bestOnly],
      ['effective', 11, weighted && !bestOnly],
      ['share', 7, weighted && !bestOnly],
      ['logProb', 9, weighted],
      ['text', 0, true],
    ] as const
  ).filter(([, , shown]) => shown);
  const slots = columns.map(([, width]) => ({ width, right: width > 0 }));
  const line = (cells: Partial<Record<(typeof columns)[number][0], string>>): string =>
    tableLine(
      columns.map(([name]) => cells[name] ?? ''),
      slots,
    );
  const showLogProb = (logProb?: number): string | undefined => logProb?.toFixed(3);
  return {
    header: line({
      id: 'id',
      length: 'tokens',
      count: refined ? 'base parses' : 'parses',
      effective: 'effective',
      share: 'share',
      logProb: 'log prob',
      text: 'sentence, then its parses',
    }),
    *print({ id, analysis, parses }) {
      const { tokens, count, countIsLowerBound, status, reason, fallback } = analysis;
      yield line({
        id: String(id),
        length: String(tokens.length),
        count: ifKnown(count, (all) => (countIsLowerBound ? '≥' : '') + (exactCount ? all : showCount(all))),
        effective: ifKnown(analysis.entropy, showEffectiveParses),
        logProb: showLogProb(analysis.logProb),
        text: tokens.join(' '),
      });
      if (status !== 'parsed') {
        // A semicolon that is a token has a space before it.
        const [first, ...others] = (reason ?? '').split(/(?<! ); /);
        yield line({ text: `${status}: ${first}` });
        for (const other of others) yield line({ text: `${' '.repeat(status.length)}  ${other}` });
      }
      if (analysis.parsesFrom) yield line({ text: 'parsed by the base grammar:' });
      if (fallback !== undefined) yield line({ text: `fallback: ${fallback}` });
      for (const parse of parses) {
        const share = ifKnown(shareOf(parse, analysis), showShare);
        yield line({ share, logProb: showLogProb(parse.logProb), text: showTree(parse) });
        if (parse.sem !== undefined) yield line({ text: `  SEM: ${parse.sem}` });
        for (const text of typed ? readingLines(parse) : (ifKnown(parse.features, structureLines) ?? []))
          yield line({ text: `  ${text}` });
      }
      const likely = constituentsOf(analysis).filter(({ posterior }) => posterior >= LEAST_POSTERIOR_SHOWN);
      likely.sort((a, b) => a.first - b.first || b.last - a.last || b.posterior - a.posterior);
      for (const { label, first, last, posterior } of likely) {
        const words = tokens.slice(first - 1, last).join(' ');
        yield line({ share: showShare(posterior), text: `${label} ${first}-${last}: ${words}` });
      }
    },
  };
}

export function parsePrinter(
  { format, raw }: Style,
  options: ParseOptions,
  contents: Contents,
): ParsePrinter {
  if (format === 'brackets') return { header: '', print: brackets };
  if (format === 'jsonl') return { header: '', print: jsonRecord };
  if (format === 'csv') return options.posteriors ? constituentRows(raw, contents) : parseRows(raw, contents);
  return table(options, contents);
}
