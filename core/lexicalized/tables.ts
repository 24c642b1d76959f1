import { InputError } from '../errors.ts';
import type { Training, TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { unpackWeights } from '../pcfg/weights.ts';
import type { TaggerWeights } from '../tagger/weights.ts';
import { HEAD_PRESETS } from '../tree/head-presets.ts';
import { type HeadTable, readHeadTable } from '../tree/head-table.ts';
import { BackOff, type BackOffCounts } from './back-off.ts';
import type { DependentCounts } from './dependents.ts';
import { Inventory, type InventoryData } from './inventory.ts';
import { type Prior, PRIORS, type Step, STEPS } from './steps.ts';
import { Vocabulary } from './vocabulary.ts';

export const COUNTED = [...STEPS, ...PRIORS];
export type Counted = Step | Prior;

export interface LexicalizedWeights {
  readonly version: 1;
  readonly inventory: InventoryData;
  readonly words: readonly string[];
  readonly steps: Readonly<Record<Counted, BackOffCounts>>;
  readonly dependents: DependentCounts;
  /** Null when the corpus is too small to teach one. */
  readonly tagger: TaggerWeights | null;
}

export interface Tables extends Readonly<Record<Counted, BackOff>> {
  readonly weights: LexicalizedWeights;
  readonly inventory: Inventory;
  readonly vocabulary: Vocabulary;
}

export function headTableOf({ heads }: Training): HeadTable {
  return readHeadTable(heads ?? HEAD_PRESETS.collins);
}

export function loadTables(grammar: TreebankGrammar): Tables {
  const weights = unpackWeights(grammar.weights ?? new Uint8Array(0)) as LexicalizedWeights | null;
  if (weights?.version !== 1 || !COUNTED.every((step) => weights.steps?.[step])) {
    throw new InputError(
      "this grammar's weights are not those of a lexicalized model of this release; estimate it again",
    );
  }
  const anyWord = 1 / weights.words.length;
  const anyKind = 1 / weights.inventory.kinds.length;
  const uniform: Partial<Record<Counted, number>> = {
    word: anyWord,
    headWord: anyWord,
    headTag: anyKind,
    before: anyKind,
    after: anyKind,
  };
  const steps = COUNTED.map((step) => [step, new BackOff(weights.steps[step], uniform[step])]);
  return {
    ...(Object.fromEntries(steps) as Record<Counted, BackOff>),
    weights,
    inventory: new Inventory(headTableOf(grammar.training), weights.inventory),
    vocabulary: new Vocabulary(weights.words),
  };
}
