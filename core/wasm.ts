/** What the WebAssembly kernels of CKY, the latent model and the tagger share. */

/** Bytes in a page of memory. The first page is a kernel's own. */
export const PAGE = 65_536;

const modules = new Map<string, WebAssembly.Module>();

/** Starts a kernel, given in base64, over a memory. Each is compiled once in a thread. */
export function instantiate(
  code: string,
  memory: WebAssembly.Memory,
  imports: WebAssembly.Imports = {},
): WebAssembly.Exports {
  let module = modules.get(code);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(code), (byte) => byte.charCodeAt(0)));
    modules.set(code, module);
  }
  return new WebAssembly.Instance(module, { env: { memory }, ...imports }).exports;
}

/** Makes a memory reach an address. True if it had to grow, which ends all views of it. */
export function growTo(memory: WebAssembly.Memory, end: number, sparePages = 0): boolean {
  const missing = end - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE) + sparePages);
  return missing > 0;
}

/** Rounds up to whole cache lines. */
export function aligned(bytes: number): number {
  return Math.ceil(bytes / 64) * 64;
}
