/** Weights as lines of base64, and the checksum that ties them to their base grammar. */
import type { TreebankGrammar } from './treebank-grammar.ts';

/** A multiple of 3, so that only the last line is padded. */
const BYTES_A_LINE = 3072;

export function* base64Lines(bytes: Uint8Array): Generator<string> {
  for (let start = 0; start < bytes.length; start += BYTES_A_LINE) {
    const codes = bytes.subarray(start, start + BYTES_A_LINE);
    yield btoa(Reflect.apply(String.fromCharCode, null, codes) as string);
  }
}

/** Null when the text is not base64. */
export function fromBase64(text: string): Uint8Array | null {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  } catch {
    return null;
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

function fnv1a(bytes: Uint8Array, start: number): number {
  let hash = start;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash;
}

/** 32-bit FNV-1a of the weights and of all that they depend on. It is taken of values, so layout does not matter. */
export function checksumOf(
  { training, start, categories, rules }: TreebankGrammar,
  weights: Uint8Array,
): string {
  const base = JSON.stringify([
    [training.model, training.vertical, training.horizontal, training.annotations, training.heads, start],
    categories.map(({ name, label }) => [name, label]),
    rules.map(({ lhs, rhs, lexical, count, probability }) => [lhs, rhs, lexical, count, probability]),
  ]);
  const hash = fnv1a(weights, fnv1a(new TextEncoder().encode(base), 0x811c9dc5));
  return (hash >>> 0).toString(16).padStart(8, '0');
}
