import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { InputError } from '../../core/errors.ts';
import type { Source } from '../api/api.ts';
import type { Offer } from '../../core/treebank/offers.ts';
import type { Watch } from '../engine/watch.ts';
import { transfer } from './transfer.ts';

const GITHUB_API = 'https://api.github.com';
const AT_ONCE = 4;
const MOST_LISTING_BYTES = 8e6;
const MOST_BYTES = 500e6;

/** A folder, as GitHub's contents API gives it. */
const LISTING = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(
    v.object({
      name: v.string(),
      type: v.string(),
      size: v.pipe(v.number(), v.minValue(0)),
      sha: v.string(),
      download_url: v.nullable(v.pipe(v.string(), v.url())),
    }),
  ),
);
type Listed = v.InferOutput<typeof LISTING>[number];

function gitHash(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

async function listFolder(
  { title, repository, folder, files }: Offer,
  signal: AbortSignal,
): Promise<Listed[]> {
  const server = (process.env.COPPICE_GITHUB_API ?? GITHUB_API).replace(/\/$/, '');
  if (!URL.canParse(server)) throw new InputError(`COPPICE_GITHUB_API is no address: "${server}"`);
  const what = `the list of ${title}'s files`;
  const url = `${server}/repos/${repository}/contents/${folder}`;
  const bytes = await transfer({ url, what, mostBytes: MOST_LISTING_BYTES, signal });
  const listing = v.safeParse(LISTING, bytes.toString());
  if (!listing.success)
    throw new InputError(
      `could not download ${what}: something else came, perhaps the network's sign-in page`,
    );
  const wanted = listing.output.filter(
    (each) => each.type === 'file' && each.download_url && files.test(each.name),
  );
  if (wanted.length === 0) throw new InputError(`${repository} no longer has its trees in "${folder}"`);
  return wanted;
}

/** A treebank's files, each checked against its hash in the repository. Progress is in kilobytes. */
export async function fetchFiles(offer: Offer, watch: Watch): Promise<Source[]> {
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, watch.signal ?? ended.signal]);
  const waiting = await listFolder(offer, signal);
  const total = waiting.reduce((sum, { size }) => sum + size, 0);
  if (total > MOST_BYTES) throw new InputError(`${offer.title} has grown past ${MOST_BYTES / 1e6} MB`);
  const sources: Source[] = [];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      const { name, size, sha, download_url: url } = file;
      const isWhole = (bytes: Buffer): boolean => gitHash(bytes) === sha;
      const bytes = await transfer({ url: url!, what: name, mostBytes: size, isWhole, signal });
      sources.push({ name, base64: bytes.toString('base64') });
      watch.progress?.(Math.ceil((done += size) / 1000), Math.ceil(total / 1000));
    }
  };
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return sources;
  } finally {
    ended.abort();
  }
}
