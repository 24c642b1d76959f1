import { crc32, gunzipSync, inflateRawSync } from 'node:zlib';
import { InputError } from '../../core/errors.ts';
import { asFolder, type InputFile } from './sources.ts';
import { isTar, tarEntries } from './tar.ts';
import { MAX_FILE_MEGABYTES } from './text.ts';
import { type ZipEntry, zipEntries } from './zip.ts';

export interface Limits {
  /** Of one unpacked file. */
  readonly fileMegabytes: number;
  /** Of all that one archive unpacks to. */
  readonly totalMegabytes: number;
  /** A `.tar.gz` is two layers. */
  readonly layers: number;
}

const LIMITS: Limits = { fileMegabytes: MAX_FILE_MEGABYTES, totalMegabytes: 4000, layers: 8 };

/** It ends the reading, where a damaged file would only be skipped. */
class LimitError extends InputError {}

const DAMAGED = 'this archive is damaged or cut short: get it again';

/** Office documents are zip archives too, and hold no treebank. */
const OFFICE_PART = /^(\[Content_Types\]\.xml|META-INF\/manifest\.xml)$/;

interface Member {
  readonly name: string;
  readonly bytes: () => Buffer;
}

/** Unpacks one archive and those inside it, in memory. */
class Unpacker {
  readonly #limits: Limits;
  #unpacked = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  *files(input: InputFile, layer = 0): Generator<InputFile> {
    let inside: InputFile[];
    try {
      const bytes = input.bytes();
      const found = this.#open(input, bytes);
      if (!found) return yield { ...input, bytes: () => bytes };
      inside = found;
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error;
      return yield {
        ...input,
        bytes: () => {
          throw error;
        },
      };
    }
    if (layer === this.#limits.layers) {
      const message = `archives are nested more than ${layer} deep here: unpack the outer ones first`;
      throw new LimitError(message, { file: input.file });
    }
    for (const member of inside) yield* this.files(member, layer + 1);
  }

  /** Undefined for what is no archive. */
  #open({ file, document, alone }: InputFile, bytes: Buffer): InputFile[] | undefined {
    const signature = bytes.toString('hex', 0, 4);
    if (signature.startsWith('1f8b')) {
      const inner = document.replace(/\.gz$/i, '').replace(/\.tgz$/i, '.tar');
      return [{ file, document: inner, alone, bytes: () => this.#inflate(gunzipSync, bytes, file) }];
    }
    const members = this.#members(bytes, signature, file);
    if (!members) return undefined;
    const listed = asFolder(
      members.map((member) => ({ ...member, name: member.name.replace(/^(\.{0,2}\/)+/, '') })),
    );
    // Documents have the names that they would have if the archive were unpacked and its folder imported.
    const top = /^[^/]+\//.exec(listed[0]?.name ?? '')?.[0] ?? '';
    const cut = listed.every(({ name }) => name.startsWith(top)) ? top.length : 0;
    const folder = alone ? '' : `${document.replace(/\.(zip|tar)$/i, '')}/`;
    return listed.map(({ name, bytes }) => ({
      file: `${file}/${name}`,
      document: folder + name.slice(cut),
      alone: alone && listed.length === 1,
      bytes,
    }));
  }

  #members(bytes: Buffer, signature: string, file: string): Member[] | undefined {
    try {
      if (signature !== '504b0304' && signature !== '504b0506')
        return isTar(bytes)
          ? tarEntries(bytes).map(({ name, data }) => ({ name, bytes: () => data }))
          : undefined;
      const entries = zipEntries(bytes);
      if (entries.some(({ name }) => OFFICE_PART.test(name))) return undefined;
      return entries.map((entry) => ({
        name: entry.name,
        bytes: () => this.#unzip(entry, `${file}/${entry.name}`),
      }));
    } catch (error) {
      throw error instanceof RangeError ? new InputError(DAMAGED, { file }) : error;
    }
  }

  #unzip({ packing, data, crc }: ZipEntry, file: string): Buffer {
    if (packing === 'encrypted') throw new InputError('this needs a password: unpack it first', { file });
    if (packing === 'other')
      throw new InputError('this is packed by a method other than Deflate: unpack it first', { file });
    const bytes = this.#inflate(packing === 'stored' ? () => data : inflateRawSync, data, file);
    if (crc32(bytes) !== crc) throw new InputError(DAMAGED, { file });
    return bytes;
  }

  #inflate(
    method: (packed: Buffer, options: { maxOutputLength: number }) => Buffer,
    packed: Buffer,
    file: string,
  ): Buffer {
    const { fileMegabytes, totalMegabytes } = this.#limits;
    let bytes: Buffer;
    try {
      bytes = method(packed, { maxOutputLength: fileMegabytes * 1e6 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE')
        throw new InputError(DAMAGED, { file });
      throw new LimitError(`this unpacks to over ${fileMegabytes} MB: unpack it first, into smaller files`, {
        file,
      });
    }
    this.#unpacked += bytes.length;
    if (this.#unpacked <= totalMegabytes * 1e6) return bytes;
    throw new LimitError(`this archive unpacks to over ${totalMegabytes} MB: unpack it first`, { file });
  }
}

/**
 * The files with each archive, told by its content, replaced by what it holds. Each is read once, when its turn comes,
 * and one that cannot be read says so when its bytes are asked for.
 */
export function* unpack(files: readonly InputFile[], limits: Limits = LIMITS): Generator<InputFile> {
  for (const [source, input] of files.entries()) {
    for (const member of new Unpacker(limits).files({ ...input, alone: files.length === 1 }))
      yield { ...member, source };
  }
}
