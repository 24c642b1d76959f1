import * as v from 'valibot';

// A parameter arrives as text from the address, and reaches its view as a prop of the same name.
const whole = v.pipe(v.string(), v.digits(), v.toNumber(), v.safeInteger());
const maybe = <S extends v.GenericSchema>(schema: S): v.OptionalSchema<S, undefined> => v.optional(schema);
const number = maybe(whole);
const text = maybe(v.string());
const oneOf = <const T extends string>(
  ...values: T[]
): v.OptionalSchema<v.PicklistSchema<T[], undefined>, undefined> => maybe(v.picklist(values));
const rule = maybe(
  v.pipe(
    v.string(),
    v.parseJson(),
    v.object({ lhs: v.string(), rhs: v.pipe(v.array(v.string()), v.readonly()), lexical: v.boolean() }),
  ),
);

interface View<E extends v.ObjectEntries> {
  readonly parameters: v.ObjectSchema<E, undefined>;
  /** Gives the component's module. Naming its type would be circular, as its props are typed from here. */
  readonly load: () => Promise<object>;
}

function view<E extends v.ObjectEntries>(entries: E, load: View<E>['load']): View<E> {
  return { parameters: v.object(entries), load };
}

/** Every view of the main pane. One that has an `id` is given the workspace's `item` too. */
export const VIEWS = {
  welcome: view({}, () => import('./welcome/WelcomeView.svelte')),
  parse: view(
    { grammar: number, text, input: oneOf('tokens', 'tagged', 'lattice') },
    () => import('./parse/ParseView.svelte'),
  ),
  corpus: view(
    {
      id: whole,
      tab: oneOf('statistics', 'skipped', 'settings'),
      sentence: number,
      length: number,
      label: text,
      measure: text,
      value: text,
    },
    () => import('./corpus/CorpusView.svelte'),
  ),
  grammar: view(
    {
      id: whole,
      tab: oneOf('editor', 'rules', 'perplexity', 'dependents', 'subcategories', 'training', 'types'),
      type: text,
      rule,
      word: text,
      category: text,
    },
    () => import('./grammar/GrammarView.svelte'),
  ),
  run: view(
    {
      id: whole,
      tab: oneOf('plots'),
      sentence: number,
      length: number,
      status: oneOf('parsed', 'no-parse', 'limit'),
    },
    () => import('./run/RunView.svelte'),
  ),
  lab: view(
    { grammar: number, text, input: oneOf('tokens', 'lattice'), tab: text, a: text, b: text, types: number },
    () => import('./lab/LabView.svelte'),
  ),
  search: view(
    { in: number, pattern: text, mode: text, group: text, value: text, match: number },
    () => import('./search/SearchView.svelte'),
  ),
  contrast: view(
    { a: number, b: number, category: text, rule },
    () => import('./contrast/ContrastView.svelte'),
  ),
  annotate: view(
    { run: number, sentence: number, tab: text },
    () => import('./annotate/AnnotateView.svelte'),
  ),
  experiments: view(
    { experiment: number, measure: text, tab: oneOf('folds'), fold: text },
    () => import('./experiments/ExperimentsView.svelte'),
  ),
  regression: view(
    { a: number, b: number, corpus: number, show: text, sentence: number },
    () => import('./regression/RegressionView.svelte'),
  ),
  compare: view(
    {
      a: number,
      b: number,
      sentence: number,
      by: oneOf('measure', 'label', 'length', 'document', 'tag', 'error'),
      row: text,
    },
    () => import('./compare/CompareView.svelte'),
  ),
};

export type ViewName = keyof typeof VIEWS;
export type ParametersOf<V extends ViewName> = v.InferOutput<(typeof VIEWS)[V]['parameters']>;
export type Route = { [V in ViewName]: { view: V } & ParametersOf<V> }[ViewName];
