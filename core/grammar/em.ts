import { CfgParser } from '../chart/cfg-parser.ts';
import { NO_RULE } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { expectations, insideScores } from '../forest/inside-outside.ts';
import { isWeighted, type Cfg } from './cfg.ts';
import { normalize, reweigh } from './normalize.ts';
import { seededRandom } from './random.ts';

/** Equal probabilities can be a saddle point, which re-estimation would never leave. */
const JITTER = 0.2;

export interface Estimate {
  readonly cfg: Cfg;
  /** 0 for the starting point. */
  readonly iteration: number;
  /** Natural log, under `cfg`, of the sentences that it parses. */
  readonly logLikelihood: number;
  readonly parsed: number;
}

function expectedCounts(
  cfg: Cfg,
  sentences: readonly string[][],
): { counts: Float64Array; logLikelihood: number; parsed: number } {
  const parser = new CfgParser(cfg);
  const counts = new Float64Array(cfg.productions.length);
  let [logLikelihood, parsed] = [0, 0];
  for (const tokens of sentences) {
    const forest = parser.forest({ tokens });
    if (forest.root === NO_NODE) continue;
    const inside = insideScores(forest);
    if (!Number.isFinite(inside[forest.root])) continue;
    logLikelihood += inside[forest.root];
    parsed++;
    expectations(forest, inside).edges.forEach((uses, edge) => {
      if (forest.rules[edge] !== NO_RULE) counts[forest.rules[edge]] += uses;
    });
  }
  return { counts, logLikelihood, parsed };
}

/**
 * Inside-outside re-estimation (Baker 1979; Lari and Young 1990): the starting point, then each iteration.
 * It starts from a normalized grammar, since only then can the likelihood never fall.
 */
export function* insideOutside(
  written: Cfg,
  sentences: readonly string[][],
  { iterations, seed }: { iterations: number; seed: number },
): Generator<Estimate> {
  const random = seededRandom(seed);
  let cfg = isWeighted(written)
    ? normalize(written)
    : reweigh(
        written,
        written.productions.map(() => 1 + JITTER * random()),
      );
  for (let iteration = 0; iteration <= iterations; iteration++) {
    const { counts, logLikelihood, parsed } = expectedCounts(cfg, sentences);
    yield { cfg, iteration, logLikelihood, parsed };
    if (parsed === 0) return;
    cfg = reweigh(cfg, counts, cfg);
  }
}
