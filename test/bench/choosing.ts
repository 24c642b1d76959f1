import { discriminantsOf } from '../../core/choice/from-gold.ts';
import { keyOf } from '../../core/choice/discriminant.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { stripTree } from '../../core/tree/strip.ts';
import { openEngine } from '../../main/engine/engine.ts';
import { treebank, wordsOf } from '../reference/treebanks.ts';
import { dataPath } from '../shared-data.ts';
import { coppice, median, report, workspace } from './measure.ts';

const LENGTH = 40;
const SENTENCES = 5;
const DECISIONS = 6;

/** Adds the call's CPU time, on all threads, and its time on the clock to `times`. */
async function measured(times, call) {
  const [before, started] = [process.cpuUsage(), performance.now()];
  const answer = await call();
  const { user, system } = process.cpuUsage(before);
  times.push({ cpu: (user + system) / 1000, clock: performance.now() - started });
  return answer;
}

/** Each decision answers the most telling discriminant from the gold tree, as a user would. */
export async function benchChoosing() {
  console.log(`Choosing among the parses of ${LENGTH} words, under GUM's markov grammar`);
  coppice('train', 'choosing', '--corpus', dataPath('gum', 'train'), '--model', 'markov');
  const engine = openEngine({ workspace });
  const { api } = engine;
  const grammar = (await api.items()).find(({ name }) => name === 'choosing').id;
  const trees = treebank('gum/dev').filter((tree) => wordsOf(tree).tokens.length === LENGTH);
  const [deciding, listing, asking] = [[], [], []];
  for (const tree of trees.slice(0, SENTENCES)) {
    const gold = new Set(discriminantsOf(stripTree(tree)).map(keyOf));
    const choice = { grammar, sentence: wordsOf(tree), decisions: [] };
    await api.remaining(choice);
    const questions = () => api.ambiguities({ ...choice, most: 4, heads: HEAD_PRESETS.collins });
    await measured(asking, questions);
    for (let turn = 0; turn < DECISIONS; turn++) {
      const [next] = await measured(listing, () => api.discriminants({ ...choice, most: 60 }));
      const accept = gold.has(keyOf(next));
      choice.decisions.push({ ...next, accept });
      const { best } = await measured(deciding, () => api.remaining(choice));
      if (discriminantsOf(fromBrackets(best.tree)).map(keyOf).includes(keyOf(next)) !== accept)
        throw new Error(`the best parse ignores the decision on ${keyOf(next)}`);
    }
  }
  await engine.close();
  const [cpu, clock] = ['cpu', 'clock'].map((key) => (times) => times.map((time) => time[key]));
  report('a decision: count and best tree, median', median(cpu(deciding)), 'CPU ms', { atMost: 150 });
  report('the slowest decision', Math.max(...cpu(deciding)), 'CPU ms');
  report('a decision on the clock, median', median(clock(deciding)), 'ms');
  report('then the list of discriminants, median', median(cpu(listing)), 'CPU ms');
  report('four questions in words, on another thread, median', median(cpu(asking)), 'CPU ms');
}
