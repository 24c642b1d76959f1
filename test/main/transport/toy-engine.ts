// An engine small enough to misbehave on request. As a child process or a worker, it hosts itself.
import { EventEmitter } from 'node:events';
import { writeFileSync } from 'node:fs';
import { isMainThread, parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { InputError } from '../../../core/errors.ts';
import { forkingParent } from '../../../main/transport/forked.ts';
import { hostEngine } from '../../../main/transport/host.ts';
import { utilityParent } from '../../../main/transport/utility.ts';

export function toyEngine(closedMarker?: string) {
  const listeners = new Set<{ jobChanged(job: unknown): void }>();
  return {
    listeners,
    api: {
      echo: async (value: unknown) => value,
      size: async (text: string) => text.length,
      pid: async () => process.pid,
      hang: () => new Promise(() => {}),
      die: async () => process.exit(3),
      refuse: () => Promise.reject(new InputError('a bracket is missing', { file: 'a.mrg', line: 4 })),
      bug: () => Promise.reject(new TypeError('x is undefined')),
      bigint: async () => 1n,
      announce: async (job: unknown) => listeners.forEach((events) => events.jobChanged(job)),
    },
    subscribe(events) {
      listeners.add(events);
      return () => listeners.delete(events);
    },
    async close() {
      if (closedMarker) writeFileSync(closedMarker, 'closed');
    },
  };
}

/** Node's port in the shape of Electron's MessagePortMain. */
function asMainPort(port: MessagePort) {
  const emitter = new EventEmitter();
  port.on('close', () => emitter.emit('close'));
  return Object.assign(emitter, {
    postMessage: (text: string) => port.postMessage(text),
    start: () => port.on('message', (data) => emitter.emit('message', { data })),
    close: () => port.close(),
  });
}

if (!isMainThread && workerData === 'toy') {
  const parent = utilityParent({
    on: (_type, listener) =>
      parentPort.on('message', ({ data, ports }) => listener({ data, ports: ports.map(asMainPort) })),
    postMessage: (report) => parentPort.postMessage(report),
  });
  hostEngine(parent, toyEngine);
} else if (process.argv[1] === import.meta.filename) {
  const [mode, closedMarker] = process.argv.slice(2);
  if (mode === 'crash') process.exit(3);
  hostEngine(forkingParent(), () => {
    if (mode === 'refuse') throw new InputError('this is not a workspace', { file: 'notes.txt' });
    return toyEngine(closedMarker);
  });
}
