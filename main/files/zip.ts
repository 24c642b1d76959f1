/** The zip format, after PKWARE's APPNOTE: the directory at its end lists the files, and each is unpacked alone. */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const DIRECTORY_END = Buffer.from('504b0506', 'hex');
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands in a field whose value is among the entry's Zip64 extras. */
const OVERFLOW = 0xffffffff;

export interface ZipEntry {
  readonly name: string;
  readonly packing: 'stored' | 'deflated' | 'encrypted' | 'other';
  readonly data: Buffer;
  readonly crc: number;
}

function zip64Values(extras: Buffer): number[] {
  for (let at = 0; at + 4 <= extras.length; at += 4 + extras.readUInt16LE(at + 2)) {
    if (extras.readUInt16LE(at) !== 1) continue;
    const length = extras.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extras.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function packingOf(flags: number, method: number): ZipEntry['packing'] {
  if (flags & 1) return 'encrypted';
  return method === 0 ? 'stored' : method === 8 ? 'deflated' : 'other';
}

/** Its files, without folders and links. Throws a RangeError if the archive is damaged. */
export function zipEntries(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw new RangeError('no directory');
  let count = zip.readUInt16LE(end + 10);
  let at = zip.readUInt32LE(end + 16);
  if (end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const record = Number(zip.readBigUInt64LE(end - 12));
    [count, at] = [32, 48].map((field) => Number(zip.readBigUInt64LE(record + field)));
  }
  const entries: ZipEntry[] = [];
  for (; count > 0; count--) {
    if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new RangeError('no entry');
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + zip.readUInt16LE(at + 30);
    const wide = zip64Values(zip.subarray(nameEnd, extrasEnd));
    const [, packedSize, header] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === OVERFLOW ? (wide.shift() ?? value) : value));
    const spelled = zip.subarray(at + 46, nameEnd);
    const name = iconv.decode(spelled, isUtf8(spelled) ? 'utf-8' : 'cp437').replaceAll('\\', '/');
    const isLink = zip.readUInt16LE(at + 40) >> 12 === 0o12;
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    if (!name.endsWith('/') && !isLink) {
      entries.push({
        name,
        packing: packingOf(zip.readUInt16LE(at + 8), zip.readUInt16LE(at + 10)),
        data: zip.subarray(start, start + packedSize),
        crc: zip.readUInt32LE(at + 16),
      });
    }
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}
