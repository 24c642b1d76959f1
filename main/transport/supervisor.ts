import type { StartReport } from './host.ts';

interface Closable {
  close(): void;
}

/** A process that runs `hostEngine`. `Line` is what connects it to one window. */
export interface EngineProcess<Line> {
  attach(line: Line): void;
  /** Asks it to close the workspace and exit. */
  stop(): void;
  kill(): void;
}

export interface ProcessEvents {
  reported(report: StartReport): void;
  exited(): void;
}

export interface SupervisorOptions<Line> {
  spawn(events: ProcessEvents): EngineProcess<Line>;
  /** The engine died, and another is starting. */
  lost?(): void;
  /** The workspace cannot be opened, or the engine keeps dying. Nothing more is started. */
  failed(message: string): void;
}

const MAX_CRASHES = 5;
const CRASH_WINDOW_MS = 60_000;
const STOP_GRACE_MS = 5000;

/** Keeps one engine running, and holds the windows' lines until it is ready for them. */
export class Supervisor<Line extends Closable> {
  readonly #options: SupervisorOptions<Line>;
  readonly #firstStart = Promise.withResolvers<void>();
  #process!: EngineProcess<Line>;
  #exited!: Promise<void>;
  #state: 'starting' | 'ready' | 'stopped' = 'starting';
  #waiting: Line[] = [];
  #crashTimes: number[] = [];

  constructor(options: SupervisorOptions<Line>) {
    this.#options = options;
    this.#start();
  }

  /** Settles when the workspace has first been opened. If it never is, `failed` is called instead. */
  get ready(): Promise<void> {
    return this.#firstStart.promise;
  }

  attach(line: Line): void {
    if (this.#state === 'ready') this.#process.attach(line);
    else if (this.#state === 'starting') this.#waiting.push(line);
    else line.close();
  }

  async stop(): Promise<void> {
    if (this.#state !== 'stopped') {
      this.#abandon();
      this.#process.stop();
    }
    const deadline = setTimeout(() => this.#process.kill(), STOP_GRACE_MS);
    await this.#exited;
    clearTimeout(deadline);
  }

  #start(): void {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#exited = promise;
    this.#state = 'starting';
    this.#process = this.#options.spawn({
      reported: (report) => this.#onReport(report),
      exited: () => {
        resolve();
        if (this.#state !== 'stopped') this.#onCrash();
      },
    });
  }

  #onReport(report: StartReport): void {
    if (this.#state !== 'starting') return;
    if (report.type === 'refused') {
      void this.stop().then(() => this.#options.failed(report.message));
      return;
    }
    this.#state = 'ready';
    this.#firstStart.resolve();
    for (const line of this.#waiting.splice(0)) this.#process.attach(line);
  }

  #onCrash(): void {
    const now = performance.now();
    this.#crashTimes = [...this.#crashTimes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.#crashTimes.length < MAX_CRASHES) {
      if (this.#state === 'ready') this.#options.lost?.();
      this.#start();
    } else {
      this.#abandon();
      this.#options.failed(
        `The engine stopped ${MAX_CRASHES} times within a minute, so Coppice has given up restarting it. ` +
          'Finished work is safe in the workspace.',
      );
    }
  }

  #abandon(): void {
    this.#state = 'stopped';
    for (const line of this.#waiting.splice(0)) line.close();
  }
}
