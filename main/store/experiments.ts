import { InputError } from '../../core/errors.ts';
import type { Trial } from '../../core/experiments/trials.ts';
import type { Experiment } from '../api/experiments.ts';
import { freeName } from './items.ts';
import type { Store } from './store.ts';
import { readTable } from './tables.ts';

/** The newest first. */
export function listExperiments(store: Store | undefined): Experiment[] {
  const rows = store?.all<Omit<Experiment, 'settings'> & { settings: string }>(
    `SELECT id, name, created, corpus_name AS corpusName, test_name AS testName, settings, seconds
     FROM experiments ORDER BY id DESC`,
  );
  return rows?.map((row) => ({ ...row, settings: JSON.parse(row.settings) as Experiment['settings'] })) ?? [];
}

/** By id or by name. */
export function getExperiment(store: Store | undefined, key: number | string): Experiment {
  const wanted = typeof key === 'string' ? freeName(undefined, key) : key;
  const found = listExperiments(store).find(({ id, name }) => id === wanted || name === wanted);
  if (found) return found;
  throw new InputError(
    typeof key === 'string'
      ? `no experiment is named "${key}"`
      : 'this experiment is no longer in the workspace',
  );
}

/** The name as it will be stored. It follows the rules of items' names. */
export function freeExperimentName(store: Store | undefined, wanted: string): string {
  const name = freeName(undefined, wanted);
  if (listExperiments(store).every((other) => other.name !== name)) return name;
  throw new InputError(`there is already an experiment named "${name}": choose another name, or remove it`);
}

export function addExperiment(
  store: Store,
  record: Omit<Experiment, 'id' | 'created'> & { readonly version: string },
  trials: readonly Trial[],
): Experiment {
  return store.write(() => {
    const { lastInsertRowid } = store.run(
      'INSERT INTO experiments VALUES (NULL, :name, :created, :corpusName, :testName, :settings, :version, :seconds)',
      {
        ...record,
        name: freeExperimentName(store, record.name),
        created: new Date().toISOString(),
        settings: JSON.stringify(record.settings),
      },
    );
    const experiment = Number(lastInsertRowid);
    for (const trial of trials) {
      store.run(
        `INSERT INTO trials VALUES (:experiment, :share, :fold, :trained, :sentences, :parsed,
           :f1, :precision, :recall, :exactMatch, :crossing, :tagging)`,
        { ...trial, experiment },
      );
    }
    return getExperiment(store, experiment);
  });
}

export function trialsOf(store: Store, { id }: Experiment): Trial[] {
  return [...readTable(store, id, { table: 'trials', of: { experiment: id } }).rows];
}

export function removeExperiment(store: Store, { id }: Experiment): void {
  store.write(() => store.run('DELETE FROM experiments WHERE id = ?', id));
}
