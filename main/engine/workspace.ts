import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Item } from '../api/items.ts';
import { asKind, getItem, type ItemOf, itemNamed, type Kind, listItems, normalName } from '../store/items.ts';
import { Store } from '../store/store.ts';
import { Errands } from './errands.ts';

/** A name in the workspace or, failing that, a path. A path is read on the spot and stores nothing. */
export interface Named {
  readonly name: string;
  readonly encoding?: string;
  /** The format of a treebank's files, overriding detection. */
  readonly from?: string;
  /** Lets a typed grammar read files outside its folder. */
  readonly allowOutside?: boolean;
}

/** The command line names things, and the app knows their ids. */
export type Reference = Named | { readonly item: number };

export type Located<K extends Kind> =
  { item: ItemOf<K>; path?: undefined } | { item?: undefined; path: Named };

/** The workspace file, which is created only when something is to be stored, and the threads that work on it. */
export class Workspace {
  readonly file: string;
  readonly errands = new Errands();
  #store: Store | undefined;

  constructor(file: string) {
    this.file = resolve(file);
  }

  get store(): Store {
    return (this.#store ??= new Store(this.file));
  }

  get existing(): Store | undefined {
    return this.#store ?? (existsSync(this.file) ? this.store : undefined);
  }

  items(): Item[] {
    return this.existing ? listItems(this.store) : [];
  }

  named(name: string): Item {
    const item = this.existing && itemNamed(this.store, name);
    if (item) return item;
    throw new InputError(`nothing in the workspace is named "${name}"${this.#hint(name)}`);
  }

  locate<K extends Kind>(reference: Reference, ...kinds: K[]): Located<K> {
    if ('item' in reference) return { item: getItem(this.store, reference.item, ...kinds) };
    const { name } = reference;
    const isPath = existsSync(name);
    try {
      const item = this.existing && itemNamed(this.store, name);
      if (item) return { item: asKind(item, kinds) };
    } catch (error) {
      // A path needs no workspace, and is not hidden by a namesake of another kind.
      if (!isPath || !(error instanceof InputError)) throw error;
    }
    if (isPath) return { path: reference };
    throw new InputError(
      `"${name}" is no ${kinds.join(' or ')} in the workspace, and no file or folder${this.#hint(name, kinds)}`,
    );
  }

  async close(): Promise<void> {
    await this.errands.close();
    this.#store?.close();
  }

  /** What the user may have meant by a name that is no item's. */
  #hint(name: string, kinds?: readonly Kind[]): string {
    const has = (table: string): unknown =>
      this.existing?.get(`SELECT 1 FROM ${table} WHERE name = ?`, normalName(name));
    if (has('checkpoints')) return ' (that run is unfinished: if it has stopped, repeat its command)';
    if (has('experiments')) return ' (that is an experiment: see "coppice experiment --help")';
    const names = this.items()
      .filter(({ kind }) => kinds?.includes(kind) ?? true)
      .map(({ name }) => name);
    return names.length > 0 && names.length <= 12 ? ` (the workspace has ${names.join(', ')})` : '';
  }
}
