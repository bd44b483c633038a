// The page's one way to the network. A policy can be tightened but never loosened, and a frame keeps the one that it
// was made under. So an empty frame is made first, and then the page, with all its data, is cut off for good.
import { LIMITS } from '../election/format/limits.ts';
import { feedAddress } from '../readers/feed-address.ts';
import { checkSize, ReadError } from '../readers/read-error.ts';
import { say } from './words.ts';

const PATIENCE_MS = 30_000;

let outside: Window;

export async function cutOffPage(): Promise<void> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  await new Promise((loaded) => document.head.append(Object.assign(frame, { onload: loaded })));
  outside = frame.contentWindow!;
  const policy = { httpEquiv: 'Content-Security-Policy', content: "connect-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
}

/** A password in the address would be published with it. */
export function isPublicAddress(address: string): boolean {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return false;
  const { username, password } = new URL(address);
  return !username && !password;
}

/** Asks as a reader's browser will: without cookies, and subject to the server's leave for other sites. */
export async function fetchFeed(address: string): Promise<Uint8Array> {
  const unreachable = (): never => {
    throw new ReadError(say('unreachable'));
  };
  const reply = await outside
    .fetch(feedAddress(address), {
      credentials: 'omit',
      cache: 'no-store',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(PATIENCE_MS),
    })
    .catch(unreachable);
  if (!reply.ok) throw new ReadError(say('badStatus', { status: reply.status }));
  checkSize('bytes', Number(reply.headers.get('content-length')), LIMITS.fileBytes);
  const bytes = new Uint8Array(await reply.arrayBuffer().catch(unreachable));
  checkSize('bytes', bytes.length, LIMITS.fileBytes);
  return bytes;
}
