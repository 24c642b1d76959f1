/**
 * Plain data with typed arrays in it, as one run of bytes: the length of a JSON text, that text, then the arrays.
 * The JSON has `{"$array": type, "offset", "length"}` in each array's place. Numbers are little-endian.
 */
import { InputError } from '../errors.ts';

const TYPES = { Uint8Array, Int8Array, Uint16Array, Int16Array, Int32Array, Float32Array, Float64Array };
type TypeName = keyof typeof TYPES;
type Packable = InstanceType<(typeof TYPES)[TypeName]>;

interface Reference {
  readonly $array: TypeName;
  readonly offset: number;
  readonly length: number;
}

const ALIGNMENT = 8;

function aligned(bytes: number): number {
  return Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
}

export function packWeights(data: unknown): Uint8Array {
  const arrays: [offset: number, array: Packable][] = [];
  let size = 0;
  const json = JSON.stringify(data, (_key, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const array = value as Packable;
    const reference = { $array: array[Symbol.toStringTag], offset: size, length: array.length };
    arrays.push([size, array]);
    size += aligned(array.byteLength);
    return reference;
  });
  const text = new TextEncoder().encode(json);
  const start = aligned(4 + text.length);
  const bytes = new Uint8Array(start + size);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, 4);
  for (const [offset, array] of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), start + offset);
  }
  return bytes;
}

function isReference(value: unknown): value is Reference {
  return typeof value === 'object' && value !== null && '$array' in value;
}

/** The arrays are views of the bytes, not copies. */
export function unpackWeights(packed: Uint8Array): unknown {
  const bytes = packed.byteOffset % ALIGNMENT === 0 ? packed : new Uint8Array(packed);
  try {
    const length = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
    const start = aligned(4 + length);
    // A copy, because a decoder may refuse shared memory.
    const json = new TextDecoder().decode(new Uint8Array(bytes.subarray(4, 4 + length)));
    return JSON.parse(json, (_key, value: unknown) => {
      if (!isReference(value)) return value;
      const type = TYPES[value.$array];
      if (start + value.offset + value.length * type.BYTES_PER_ELEMENT > bytes.length) throw new RangeError();
      return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset + start + value.offset, value.length);
    });
  } catch {
    throw new InputError("this grammar's weights are damaged; estimate it again, or import a whole copy");
  }
}
