// Fetches the elections that are given by address: no more often than asked, and less often while a server fails.
import { LIMITS } from '../../../components/election/format/limits.ts';
import { feedAddress } from '../../../components/readers/feed-address.ts';
import { packageVersion } from '../../package-files.ts';
import type { Failure } from '../failure.ts';

export interface FeedTiming {
  /** Seconds between two requests for one address. Default: 30. */
  every?: number;
  /** Seconds to wait for a whole reply. Default: 30. */
  timeout?: number;
}

interface Reply {
  content: Uint8Array;
  etag: string | null;
  modified: string | null;
}

interface Feed {
  good?: Reply;
  /** Why the latest request brought nothing. */
  failure?: Failure;
  failuresInARow: number;
  dueAt: number;
}

/** However long a server has been down, the news is not held up by more than this, unless it asks for more. */
const LONGEST_PAUSE_SECONDS = 300;
const LONGEST_REQUESTED_SECONDS = 3600;

async function contentOf(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > LIMITS.fileBytes) throw new Error(`it is over ${LIMITS.fileBytes} bytes long`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `Retry-After` gives seconds or a time. */
function requestedPause({ headers }: Response): number {
  const given = headers.get('retry-after') ?? '';
  return Math.min(Number(given) || (Date.parse(given) - Date.now()) / 1000 || 0, LONGEST_REQUESTED_SECONDS);
}

async function request(address: string, known: Reply | undefined, signal: AbortSignal): Promise<Reply> {
  const headers = {
    'user-agent': `biprop-table/${packageVersion()}`,
    // A file can change twice within the second that Last-Modified names, so only a tag can vouch for it.
    ...(known?.etag && { 'if-none-match': known.etag }),
  };
  const response = await fetch(feedAddress(address), { headers, signal });
  if (known && response.status === 304) return known;
  if (!response.ok) {
    await response.body?.cancel();
    throw Object.assign(new Error(`HTTP ${response.status}`), { pause: requestedPause(response) });
  }
  const [etag, modified] = ['etag', 'last-modified'].map((name) => response.headers.get(name));
  const content = await contentOf(response);
  const wasModified = Date.parse(known?.modified ?? '');
  if (Date.parse(modified ?? '') < wasModified && wasModified <= Date.now()) {
    throw new Error('the reply is older than the last one');
  }
  return { content, etag, modified };
}

export class Feeds {
  readonly #feeds = new Map<string, Feed>();
  readonly #stopped = new AbortController();
  readonly #every: number;
  readonly #timeout: number;

  constructor({ every = 30, timeout = 30 }: FeedTiming = {}) {
    this.#every = every;
    this.#timeout = timeout;
  }

  /** Milliseconds until the next request is due; none without any address. */
  get wait(): number | undefined {
    const times = [...this.#feeds.values()].map(({ dueAt }) => dueAt);
    return times.length ? Math.max(0, Math.min(...times) - Date.now()) : undefined;
  }

  /** What is at the address, as of the latest request that was due. */
  async read(address: string): Promise<Uint8Array | Failure> {
    const feed = this.#feeds.get(address) ?? { failuresInARow: 0, dueAt: 0 };
    this.#feeds.set(address, feed);
    if (Date.now() >= feed.dueAt) await this.#refresh(address, feed);
    return feed.failure ?? feed.good!.content;
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #refresh(address: string, feed: Feed): Promise<void> {
    // AbortSignal.any would pile up references on the one signal that lasts all night.
    const attempt = new AbortController();
    const abort = (): void => attempt.abort(new Error(`no whole reply within ${this.#timeout} s`));
    const timer = setTimeout(abort, this.#timeout * 1000);
    this.#stopped.signal.addEventListener('abort', abort);
    let pause = this.#every;
    try {
      Object.assign(feed, {
        good: await request(address, feed.good, attempt.signal),
        failure: undefined,
        failuresInARow: 0,
      });
    } catch (error) {
      const { message, cause, pause: requested = 0 } = error as Error & { cause?: Error; pause?: number };
      const reason = cause?.message || message;
      feed.failure = {
        code: 'invalid',
        message: `This could not be loaded (${reason}). Check the address.`,
        file: address,
      };
      pause = Math.max(pause, requested, Math.min(pause * 2 ** ++feed.failuresInARow, LONGEST_PAUSE_SECONDS));
    }
    clearTimeout(timer);
    this.#stopped.signal.removeEventListener('abort', abort);
    feed.dueAt = Date.now() + pause * 1000;
  }
}
