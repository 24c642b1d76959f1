// Preloaded into the command line. It sends its own process SIGKILL just before write number KILL_AT, counted
// from 0. Without that variable it lists the first word of each write in the file WRITES.
import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';

const writes = [];

function watch(prototype, method) {
  const original = prototype[method];
  prototype[method] = function (...values) {
    if (String(writes.length) === process.env.KILL_AT) process.kill(process.pid, 'SIGKILL');
    writes.push(/\w+/.exec(this.source ?? values[0])[0]);
    return original.apply(this, values);
  };
}

const probe = new Database(':memory:');
watch(Object.getPrototypeOf(probe.prepare('SELECT 1')), 'run');
watch(Database.prototype, 'exec');
probe.close();
process.on('exit', () => writeFileSync(process.env.WRITES, writes.join(' ')));
