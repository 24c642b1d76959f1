// The engine as Electron's utility process. The types here are the parts of Electron's that we use,
// so that tests can run this code without it.
import { portChannel } from './channel.ts';
import type { Parent, StartReport } from './host.ts';
import type { EngineProcess, ProcessEvents } from './supervisor.ts';

/** Electron's MessagePortMain: an emitter, where the DOM's port is an event target. */
interface MainPort {
  on(type: 'message', listener: (event: object) => void): unknown;
  on(type: 'close', listener: () => void): unknown;
  postMessage(text: string): void;
  start(): void;
  close(): void;
}

type Order = 'attach' | 'stop';

interface UtilityProcess<Port> {
  on(type: 'message', listener: (report: StartReport) => void): unknown;
  on(type: 'exit', listener: () => void): unknown;
  on(type: 'error', listener: () => void): unknown;
  postMessage(order: Order, ports?: Port[]): void;
  kill(): unknown;
}

interface ParentPort {
  on(type: 'message', listener: (event: { data: Order; ports: MainPort[] }) => void): unknown;
  postMessage(report: StartReport): void;
}

export function utilityEngine<Port>(child: UtilityProcess<Port>, events: ProcessEvents): EngineProcess<Port> {
  child.on('message', events.reported);
  child.on('exit', events.exited);
  // An `exit` always follows, but an `error` without a listener would be thrown.
  child.on('error', () => {});
  return {
    attach: (port) => child.postMessage('attach', [port]),
    stop: () => child.postMessage('stop'),
    kill: () => child.kill(),
  };
}

/** The child's end of `utilityEngine`. */
export function utilityParent(parentPort: ParentPort): Parent {
  return {
    report: (report) => parentPort.postMessage(report),
    listen({ attach, stop }) {
      parentPort.on('message', ({ data, ports: [port] }) => {
        if (data === 'stop') return stop();
        attach(
          portChannel({
            addEventListener: (type, listener) =>
              type === 'message' ? port.on(type, listener) : port.on(type, () => listener({})),
            postMessage: (text) => port.postMessage(text),
            start: () => port.start(),
            close: () => port.close(),
          }),
        );
      });
    },
  };
}
