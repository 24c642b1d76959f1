import * as v from 'valibot';
import { type Route, type ViewName, VIEWS } from '../views/views.ts';

/** `#/run?id=3&sentence=12`. */
export function toHash({ view, ...parameters }: Route): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries<unknown>(parameters)) {
    if (value !== undefined) query.set(key, typeof value === 'string' ? value : JSON.stringify(value));
  }
  return query.size > 0 ? `#/${view}?${query}` : `#/${view}`;
}

/** Null unless the hash names a view and gives it what it needs. */
export function fromHash(hash: string): Route | null {
  const [, view, query] = /^#\/([\w-]+)(?:\?(.*))?$/s.exec(hash) ?? [];
  if (view === undefined || !Object.hasOwn(VIEWS, view)) return null;
  const result = v.safeParse(
    VIEWS[view as ViewName].parameters,
    Object.fromEntries(new URLSearchParams(query)),
  );
  return result.success ? ({ view, ...result.output } as Route) : null;
}
