/** Types, edges and trials as text for people. */
import type { EdgeDetail } from '../../core/typed/browse/chart-browser.ts';
import type { Fact } from '../../core/typed/browse/inheritance.ts';
import type { Trial } from '../../core/typed/browse/trials.ts';
import type { TypeDetail } from '../../core/typed/browse/type-browser.ts';
import { factSource, trialOutcome } from '../../core/typed/browse/wording.ts';
import { structureLines } from './features.ts';
import { alignedLines } from './table.ts';

type Field = readonly [name: string, lines: string | readonly string[] | null | undefined];

/** A field without lines is left out. */
function fieldLines(fields: readonly Field[]): string[] {
  const rows = fields.flatMap(([name, lines]) =>
    [lines || []].flat().map((line, at) => [at === 0 ? name : '', line]),
  );
  return [...alignedLines(rows, [false, false])];
}

function factCells(fact: Fact): string[] {
  const { path, value, sameAs } = fact;
  const feature = '  '.repeat(path.length - 1) + path[path.length - 1];
  return [`${feature} ${sameAs ? `= ${sameAs.join('.')}` : value}`, factSource(fact)];
}

export function typeLines(type: TypeDetail): string[] {
  const { name, glb, documentation, parents, children, introduces, definitions, facts } = type;
  return [
    ...fieldLines([
      ['type', glb ? `${name} (a greatest lower bound that no file defines)` : name],
      ['about', documentation?.split(/\s*\n\s*/)],
      ['parents', parents.join(', ')],
      ['children', children.join(', ')],
      ['introduces', introduces.join(', ')],
    ]),
    ...definitions.map(({ file, line, text }) => `\n${file}:${line}\n${text}\n`),
    ...(facts.length > 0
      ? ['\n', ...alignedLines([['full constraint', 'from'], ...facts.map(factCells)], [false, false])]
      : []),
  ];
}

function signFields({ tree, derivation, mrs, text }: Partial<EdgeDetail>): Field[] {
  return [
    ['tree', tree],
    ['derivation', derivation],
    ['mrs', mrs],
    ['structure', text && structureLines(text)],
  ];
}

export function edgeLines(edge: EdgeDetail): string[] {
  return fieldLines(signFields(edge));
}

export function trialLines(trial: Trial): string[] {
  const { unifies, clash, mother } = trial;
  return fieldLines([
    ['unifies', unifies ? 'yes' : 'no'],
    [unifies ? 'outcome' : 'clash', clash?.message ?? trialOutcome(trial)],
    ['defined at', clash && `${clash.file}:${clash.line}`],
    ...signFields(mother ?? {}),
  ]);
}
