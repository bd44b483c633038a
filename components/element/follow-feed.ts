import { isRefusal, refusal, type BipropError } from '../election/problem.ts';
import type { Reply } from './read-reply.ts';

export interface FeedListener {
  read(response: Response): Promise<Reply>;
  /** Takes a reply, and says whether it was good. */
  reply(reply: Reply): boolean;
  failed(error: BipropError): void;
  /** A reply has not come by the time the next one is due. */
  slow(): void;
}

const TIMEOUT_MS = 30_000;
/** Browsers open six connections to a host, and the page needs some of them. */
const MOST_PENDING = 3;
const SHORTEST_MS = 100;
/** A longer delay overflows the browser's timer, which then fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

/**
 * Loads `src`, and again every `seconds` while the tab is visible, until the function returned is called.
 * Requests may overlap, so that one that hangs does not hold up the news; a good reply cancels all earlier ones.
 */
export function followFeed(src: string, seconds: number, listener: FeedListener): () => void {
  const pending = new Set<AbortController>();
  let missed = false;

  function cancelBefore(request?: AbortController): void {
    for (const earlier of pending) {
      if (earlier === request) return;
      pending.delete(earlier);
      earlier.abort();
    }
  }

  async function load(): Promise<void> {
    if (pending.size) listener.slow();
    if (pending.size >= MOST_PENDING) return;
    const request = new AbortController();
    const timeout = setTimeout(() => request.abort(new Error('timeout')), TIMEOUT_MS);
    pending.add(request);
    try {
      const response = await fetch(src, { signal: request.signal, cache: seconds ? 'no-cache' : 'default' });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const reply = await listener.read(response);
      if (pending.has(request) && listener.reply(reply)) cancelBefore(request);
    } catch (error) {
      const params = { src, reason: (error as Error).message };
      if (pending.has(request))
        listener.failed(isRefusal(error) ? error : refusal('invalid', [{ key: 'badReply', params }]));
    }
    clearTimeout(timeout);
    pending.delete(request);
  }

  function due(): void {
    missed = document.hidden;
    if (!missed) void load();
  }

  const catchUp = (): unknown => missed && due();
  const timer = seconds ? setInterval(due, Math.min(Math.max(seconds * 1000, SHORTEST_MS), LONGEST_MS)) : undefined;
  document.addEventListener('visibilitychange', catchUp);
  void load();
  return () => {
    clearInterval(timer);
    document.removeEventListener('visibilitychange', catchUp);
    cancelBefore();
  };
}
