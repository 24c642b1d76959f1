/** The tar format: POSIX ustar, with the long names of pax and of GNU tar. */
const BLOCK = 512;

export function isTar(bytes: Buffer): boolean {
  return /^ustar(\0| {2}\0)/.test(bytes.toString('latin1', 257, 265));
}

function field(bytes: Buffer, start: number, length: number): string {
  return bytes.toString('utf8', start, start + length).split('\0', 1)[0];
}

/** Its regular files. Throws a RangeError if the archive is damaged. */
export function tarEntries(tar: Buffer): { name: string; data: Buffer }[] {
  const entries = [];
  let longName: string | undefined;
  for (let at = 0; tar.readUInt8(at) !== 0;) {
    const size = parseInt(field(tar, at + 124, 12), 8);
    if (!(size >= 0 && at + BLOCK + size <= tar.length)) throw new RangeError('cut short');
    const data = tar.subarray(at + BLOCK, at + BLOCK + size);
    const type = field(tar, at + 156, 1);
    if (type === 'L') {
      longName = field(data, 0, size);
    } else if (type === 'x') {
      longName = /^\d+ path=(.*)$/m.exec(data.toString())?.[1];
    } else {
      const folder = field(tar, at + 257, 6) === 'ustar' ? field(tar, at + 345, 155) : '';
      const name = longName ?? `${folder}/${field(tar, at, 100)}`;
      if (type === '0' || type === '') entries.push({ name, data });
      longName = undefined;
    }
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return entries;
}
