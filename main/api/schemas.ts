/** The pieces from which the calls' inputs are checked. */
import * as v from 'valibot';

export function whole(least: number, most: number = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const fits = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return v.custom<number>(fits, `must be a whole number ${range}`);
}

export const id = whole(1);
export const name = v.string();
export const flag = v.optional(v.boolean());
export const seed = whole(0);
export const none = v.unknown();

export const source = v.union(
  [
    v.strictObject({ path: v.pipe(v.string(), v.nonEmpty()) }),
    v.strictObject({ name, path: v.pipe(v.string(), v.nonEmpty()) }),
    v.strictObject({ name, base64: v.string() }),
    v.strictObject({ sample: v.string() }),
  ],
  'must be a path, a file or a sample',
);

export const share = v.custom<number>(
  (value) => typeof value === 'number' && value > 0 && value < 1,
  'must be a number between 0 and 1',
);

type Input<Call> = Call extends (...input: infer P) => unknown ? (P extends [] ? unknown : P[0]) : never;

/** Holds each schema to its call's declared input. Unknown fields are dropped. */
export type InputsOf<Calls> = { readonly [K in keyof Calls]: v.GenericSchema<unknown, Input<Calls[K]>> };
