// `npm run bench` runs every suite; `npm run bench -- NAME…` runs those named. docs/benchmarks.md has the method.
import { cpus } from 'node:os';
import { hasData, NO_DATA } from '../shared-data.ts';
import { benchChoosing } from './choosing.ts';
import { benchComparing } from './comparing.ts';
import { benchModels, MODEL_CHOICES } from './models.ts';
import { benchScale } from './scale.ts';
import { benchSearch } from './search.ts';
import { benchLong, benchTreebank } from './treebank.ts';
import { benchTyped } from './typed.ts';
import { benchUnification } from './unification.ts';
import { benchWaiting } from './waiting.ts';
import { benchWritten } from './written.ts';

const SUITES = {
  treebank: benchTreebank,
  written: benchWritten,
  unification: benchUnification,
  typed: benchTyped,
  long: benchLong,
  scale: benchScale,
  search: benchSearch,
  choosing: benchChoosing,
  comparing: benchComparing,
  waiting: benchWaiting,
  models: benchModels,
};

const given = process.argv.slice(2);
const choices = given.includes('models') ? given.filter((word) => MODEL_CHOICES.includes(word)) : [];
const names = given.length > 0 ? given.filter((word) => !choices.includes(word)) : Object.keys(SUITES);
const unknown = names.find((name) => !(name in SUITES));
if (unknown || !hasData) {
  console.error(
    unknown
      ? `There is no suite ${unknown}: try ${Object.keys(SUITES).join(', ')}`
      : `The benchmark ${NO_DATA}`,
  );
  process.exit(1);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) await SUITES[name](choices);
