import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Locale } from '../messages/locale.ts';
import { ADD_ON_EVENT, readersAddOn } from '../readers/add-on-contract.ts';
import type { FeedNotice } from '../views/shared/context.ts';
import { followFeed } from './follow-feed.ts';
import { readReply, type Reply } from './read-reply.ts';
import { isFuture } from '../election/format/stamps.ts';
import { replyOrder } from './reply-order.ts';
import type { ResultsController } from './results-controller.ts';

/** How long the readers' script may take to arrive before the element says that it is missing. */
const ADD_ON_PATIENCE_MS = 5000;

export interface Feed {
  src: string;
  /** The JSON of the `read` attribute. */
  read?: string;
}

/** How the result on show stands to the feed. */
interface Standing {
  /** When a reply last brought or confirmed it. */
  confirmedAt?: Date;
  /** Whether a reload since then has failed or is overdue. */
  isStale?: boolean;
  /** The `updated` of a reply that was set aside as older. */
  refused?: string;
  warnings?: string[];
  lacksAddOn?: boolean;
}

/** Keeps the results up to date with `src`, and knows how far they can be trusted to be. */
export class FeedController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #results: ResultsController;
  #feed?: Feed;
  #seconds = 0;
  #standing: Standing = {};
  #admits = replyOrder();
  #stop?: () => void;

  constructor(host: ReactiveControllerHost & Element, results: ResultsController) {
    this.#host = host;
    this.#results = results;
    host.addController(this);
  }

  get isFollowing(): boolean {
    return !!this.#feed;
  }

  get lacksAddOn(): boolean {
    return !!this.#standing.lacksAddOn;
  }

  get warnings(): string[] | undefined {
    return this.#standing.warnings;
  }

  /** Changes to another feed, or to none. */
  follow(feed?: Feed): void {
    this.#end();
    this.#feed = feed;
    this.#standing = {};
    this.#admits = replyOrder();
  }

  repeatEvery(seconds: number): void {
    if (seconds !== this.#seconds) this.#end();
    this.#seconds = seconds;
  }

  /** What a reader has to know about the age of the result. */
  notice({ t, date, lang }: Locale): FeedNotice | undefined {
    const { confirmedAt, isStale, refused } = this.#standing;
    const { updated } = this.#results.published?.election ?? {};
    if (!confirmedAt) return;
    const isMisdated = !!updated && isFuture(updated, +confirmedAt);
    const misdated = isMisdated && this.#seconds ? [t('futureUpdate', { time: date(updated) })] : [];
    if (!isStale) return misdated.length ? { part: 'misdated', sentences: misdated } : undefined;

    const isToday = confirmedAt.toDateString() === new Date().toDateString();
    const loaded = isToday ? confirmedAt.toLocaleTimeString(lang) : confirmedAt.toLocaleString(lang);
    const stale = t('stale', { time: updated && !isMisdated ? date(updated) : loaded });
    const older = refused ? [t('olderReply', { time: date(refused) })] : [];
    return { part: 'stale', sentences: [stale, ...older, ...misdated] };
  }

  hostConnected(): void {
    addEventListener(ADD_ON_EVENT, this.#restart);
  }

  hostDisconnected(): void {
    removeEventListener(ADD_ON_EVENT, this.#restart);
    this.#end();
  }

  hostUpdate(): void {
    if (this.#feed && this.#host.isConnected) this.#stop ??= this.#start(this.#feed);
  }

  #start({ src, read }: Feed): () => void {
    const addOn = readersAddOn();
    if (read !== undefined && !addOn) {
      const timer = setTimeout(() => this.#note({ lacksAddOn: true }), ADD_ON_PATIENCE_MS);
      return () => clearTimeout(timer);
    }
    this.#standing.lacksAddOn = false;
    return followFeed(addOn?.address(src) ?? src, this.#seconds, {
      read: (response) => readReply(response, addOn, read),
      reply: (reply) => this.#take(reply),
      failed: (error) => {
        this.#results.fail(error);
        this.#note({ isStale: true, refused: undefined });
      },
      slow: () => this.#note({ isStale: true }),
    });
  }

  #take({ json, warnings }: Reply): boolean {
    let refused: string | undefined;
    const isTaken = this.#results.reload(json, ({ election: { updated } }) => {
      if (!this.#admits(updated, Date.now())) refused = updated;
      return !refused;
    });
    // While there is no result, the latest reply is kept even if it has none either.
    const isKept = isTaken || !(refused || this.#results.published);
    this.#note(isKept ? { confirmedAt: new Date(), isStale: false, refused, warnings } : { isStale: true, refused });
    return isTaken;
  }

  #note(change: Standing): void {
    Object.assign(this.#standing, change);
    this.#host.requestUpdate();
  }

  readonly #restart = (): void => {
    this.#end();
    this.#host.requestUpdate();
  };

  #end(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
