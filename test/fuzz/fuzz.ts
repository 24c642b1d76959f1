import { InputError } from '../../core/errors.ts';
import { seededRandom } from '../../core/grammar/random.ts';
import { withinSeconds } from '../../main/files/time-limit.ts';
import { mutateBytes, mutateText, pick, swell } from './mutate.ts';
import { READERS } from './readers.ts';

const HANG_SECONDS = 10;
const SWOLLEN_CHARACTERS = 30_000;
/** One case in so many is swollen. */
const SWELL_EVERY = 40;

/** It depends on the reader and the seed alone. */
export function inputFor(name, seed) {
  const random = seededRandom(Math.imul(seed, 0x2c1b3c6d));
  const clean = pick(random, READERS[name].seeds);
  if (typeof clean !== 'string') return mutateBytes(clean, random);
  return seed % SWELL_EVERY === 0 ? swell(clean, random, SWOLLEN_CHARACTERS) : mutateText(clean, random);
}

const isLocated = ({ file, line, column, message }) =>
  (file !== undefined || line >= 1 || column >= 1 || message.includes(' input')) &&
  [line ?? 1, column ?? 1].every((place) => Number.isInteger(place) && place >= 1);

/** What the reader did wrong, or undefined if it gave a result or located errors. */
export function failureOf(name, input) {
  let problems;
  try {
    problems = withinSeconds(HANG_SECONDS, () => READERS[name].read(input) ?? []);
    if (!problems) return `no answer in ${HANG_SECONDS} seconds`;
  } catch (error) {
    if (!(error instanceof InputError))
      return String(error?.stack ?? JSON.stringify(error))
        .split('\n', 4)
        .join('\n');
    problems = [error.problem];
  }
  const lost = problems.find((problem) => !isLocated(problem));
  return lost && `an error without a place: ${lost.message.slice(0, 200)}`;
}
