import type { Api, Events } from '../../main/api/api.ts';
import { connect } from '../connection.ts';

export type ConnectionState = 'connecting' | 'connected' | 'lost';
type Listener = Partial<Events & { status(state: ConnectionState): void }>;

const listeners = new Set<Listener>();
let state: ConnectionState = 'connecting';

export const api: Api = connect({
  jobChanged: (job) => listeners.forEach((listener) => listener.jobChanged?.(job)),
  itemsChanged: () => listeners.forEach((listener) => listener.itemsChanged?.()),
  status(next) {
    state = next;
    listeners.forEach((listener) => listener.status?.(next));
  },
});

/** Hears the engine's events from now on, and the connection's state at once. */
export function listen(listener: Listener): void {
  listeners.add(listener);
  listener.status?.(state);
}
