import type { Analysis } from '../../../core/grammar/parser.ts';
import { formatCount, formatPercent, formatProbability } from '../../numbers.ts';

export interface Figure {
  readonly id: 'count' | 'effective' | 'share' | 'entropy' | 'probability';
  readonly label: string;
  readonly value: string;
  readonly note?: string;
  readonly explanation: string;
}

/** A percentage, or a power of ten where that would show as nothing. */
export function formatShare(logShare: number): string {
  return logShare < Math.log(0.001) ? formatProbability(logShare) : formatPercent(Math.exp(logShare));
}

/** Every digit, in groups of three; null for a count in exponent notation. */
export function exactDigits(count: string | undefined): string | null {
  return count !== undefined && /^\d+$/.test(count) ? BigInt(count).toLocaleString('en-US') : null;
}

function countFigure(count: string, { countIsLowerBound, cyclic, countFrom, parses }: Analysis): Figure {
  const typed = parses.at(0)?.derivation !== undefined;
  const unfinished = typed
    ? 'Each reading has to be built to be counted, and there are too many to build them all, so there may be more.'
    : 'The loops are too tangled to count through, so there may be more.';
  return {
    id: 'count',
    label: countFrom === 'base' ? 'Base grammar’s parses' : 'Parses',
    value: `${countIsLowerBound ? '≥ ' : ''}${formatCount(count)}`,
    // Beside an astronomical count, that there are more is no news.
    note:
      cyclic && Number(count) < 1e9
        ? '∞ with loops'
        : typed && countIsLowerBound
          ? 'counting stopped here'
          : undefined,
    explanation: [
      countFrom === 'base'
        ? 'Every tree that the base grammar allows for these words. The model weighs and lists only those that survive its pruning.'
        : 'Every tree that the grammar allows for these words, however unlikely.',
      cyclic
        ? 'Trees that go round a loop, of rules or in a lattice, are endless in number and are not counted.'
        : [],
      countIsLowerBound ? unfinished : [],
    ]
      .flat()
      .join(' '),
  };
}

function explainTotal({ countFrom, parsesFrom }: Analysis, isLattice: boolean): string {
  if (isLattice) return 'The sum over every parse of every path, each times the weight of its path.';
  return countFrom === 'base' && !parsesFrom
    ? 'The model’s score for this sentence, summed over the parses that survive pruning. Models of different kinds do not score on one scale.'
    : 'The chance that the grammar produces this very sentence, summed over all its parses.';
}

/** The figures that this analysis has. A grammar without probabilities has only the count. */
export function figuresOf(analysis: Analysis, isLattice = false): Figure[] {
  const { count, entropy, logProb } = analysis;
  const best = analysis.parses.at(0)?.logProb;
  const log10Effective = (entropy ?? 0) * Math.log10(2);
  const figures: (Figure | false)[] = [
    count !== undefined && countFigure(count, analysis),
    entropy !== undefined && {
      id: 'effective',
      label: 'Effective parses',
      value: formatCount(`${10 ** (log10Effective % 1)}e${Math.trunc(log10Effective)}`),
      explanation:
        'The grammar is as unsure as if it had this many equally likely parses to choose from: 2 to the power of the entropy.',
    },
    best !== undefined &&
      logProb !== undefined && {
        id: 'share',
        label: 'Best parse’s share',
        value: formatShare(best - logProb),
        explanation: 'How much of the sentence’s probability belongs to its likeliest tree.',
      },
    entropy !== undefined && {
      id: 'entropy',
      label: 'Entropy',
      value: `${Math.max(0, entropy).toFixed(2)} bits`,
      explanation: 'How unsure the grammar is of the tree: zero is certain, and each bit doubles the choice.',
    },
    // A ranking shares out a total of 1, which is no probability of the sentence.
    logProb !== undefined &&
      (logProb !== 0 || count === '1') && {
        id: 'probability',
        label: isLattice ? 'Total probability' : 'Sentence probability',
        value: formatProbability(logProb),
        explanation: `${explainTotal(analysis, isLattice)} Its natural log is ${logProb.toFixed(3)}.`,
      },
  ];
  return figures.filter((figure) => figure !== false);
}
