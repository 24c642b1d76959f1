import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath } from '../shared-data.ts';
import { parseBerkeley, trainBerkeley } from './berkeley.ts';
import { coppice, report, scratch, skip } from './measure.ts';

const MODELS = ['markov', 'lexicalized', 'latent'];
const CORPORA = ['gum', 'craft'];
export const MODEL_CHOICES = [...MODELS, ...CORPORA];

const SHORT = 40;
const UP_TO = ['--max-length', String(SHORT)];

/** The peers on GUM, as measured earlier on one core of the machine that docs/benchmarks.md describes. */
const RECORDED = {
  stanford: { shortSpeed: 16 },
  berkeley: { minutes: 16, f1: 82.8, shortF1: 84.9, speed: 13, shortSpeed: 19 },
};

const FIGURES = {
  minutes: ['training', 'CPU min'],
  f1: ['F1, all', ''],
  shortF1: [`F1, up to ${SHORT} words`, ''],
  speed: ['sentences a CPU second, all', ''],
  shortSpeed: [`sentences a CPU second, up to ${SHORT} words`, ''],
  megabytes: ['peak memory in parsing', 'MB'],
};

function targetsOnGum(berkeley) {
  return {
    markov: {
      minutes: { atMost: 0.2 },
      shortF1: { atLeast: 80.5 },
      shortSpeed: { atLeast: 5 * RECORDED.stanford.shortSpeed },
    },
    lexicalized: { minutes: { atMost: 1 }, shortF1: { atLeast: 82 }, times: { atLeast: 3 } },
    latent: {
      minutes: { atMost: Number((berkeley.minutes ?? RECORDED.berkeley.minutes).toFixed(1)) },
      f1: { atLeast: 85 },
      times: { atLeast: 5 },
    },
  };
}

function reportFigures(figures, targets = {}) {
  for (const [key, [name, unit]] of Object.entries(FIGURES)) {
    if (figures[key] !== undefined) report(name, figures[key], unit, targets[key]);
  }
}

function scores(corpus, parses) {
  const score = (...flags) =>
    JSON.parse(coppice('eval', dataPath(corpus, 'dev'), parses, ...flags, '--format', 'jsonl').output).f1;
  return { f1: score(), shortF1: score(...UP_TO) };
}

function benchBerkeley(corpus, trained) {
  const jar = process.env.BERKELEY_JAR;
  if (!jar) {
    console.log(
      `The Berkeley Parser on ${corpus.toUpperCase()}${corpus === 'gum' ? ', as recorded earlier' : ''}`,
    );
    skip('It', 'set BERKELEY_JAR to the path of its jar');
    return corpus === 'gum' ? RECORDED.berkeley : {};
  }
  console.log(`The Berkeley Parser on ${corpus.toUpperCase()}`);
  const { grammar, cpu } = trained ? { grammar: trained, cpu: undefined } : trainBerkeley(jar, corpus);
  const { parses, speed } = parseBerkeley(jar, grammar, corpus);
  const shortSpeed = parseBerkeley(jar, grammar, corpus, SHORT).speed;
  return { minutes: cpu && cpu / 60, ...scores(corpus, parses), speed, shortSpeed };
}

function measure(model, corpus) {
  const kept = process.env.COPPICE_BENCH_WORKSPACE;
  const run = (...args) => coppice(...args, ...(kept ? ['--workspace', kept] : []));
  const name = `${corpus}-${model}`;
  const stored = run('list', '--format', 'jsonl')
    .output.split('\n')
    .some((line) => line && JSON.parse(line).name === name);
  if (stored) skip('Training', `${name} is kept in ${kept}`);
  const minutes = stored
    ? undefined
    : run('train', name, '--corpus', dataPath(corpus, 'train'), '--model', model).cpu / 60;

  const parse = (file, ...flags) => {
    const { cpu, megabytes } = run(
      'parse',
      name,
      '--corpus',
      dataPath(corpus, 'dev'),
      '--best-only',
      '--jobs',
      '1',
      '-o',
      file,
      ...flags,
    );
    return { speed: readFileSync(file, 'utf8').trimEnd().split('\n').length / cpu, megabytes };
  };
  const parses = join(scratch, `${name}.mrg`);
  const all = parse(parses);
  const shortSpeed = parse(join(scratch, `${name}-short.mrg`), ...UP_TO).speed;
  return { minutes, ...scores(corpus, parses), ...all, shortSpeed };
}

/** `chosen` narrows the models, the corpora or both. */
export function benchModels(chosen) {
  const pick = (names) =>
    names.some((name) => chosen.includes(name)) ? names.filter((name) => chosen.includes(name)) : names;
  pick(CORPORA).forEach((corpus, index) => {
    const berkeley = benchBerkeley(corpus, index === 0 ? process.env.BERKELEY_GRAMMAR : undefined);
    reportFigures(berkeley);
    for (const model of pick(MODELS)) {
      console.log(`${model} on ${corpus.toUpperCase()}`);
      const figures = measure(model, corpus);
      const targets = corpus === 'gum' ? targetsOnGum(berkeley)[model] : {};
      reportFigures(figures, { ...targets, megabytes: { atMost: 1000 } });
      if (!berkeley.speed) continue;
      report('speed against Berkeley, all', figures.speed / berkeley.speed, '×', targets.times);
      report(
        `speed against Berkeley, up to ${SHORT} words`,
        figures.shortSpeed / berkeley.shortSpeed,
        '×',
        targets.times,
      );
    }
  });
}
