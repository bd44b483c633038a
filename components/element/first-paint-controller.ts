import type { ReactiveController, ReactiveElement } from 'lit';
import type { ViewName } from '../views/names.ts';

/** A view that starts within so many window heights of the top is drawn at once. */
const NEAR_SCREENS = 1.5;
/** A hidden tab or frame is never painted. */
const LONGEST_WAIT_MS = 100;

/**
 * Lets slow views that are far below the screen wait until the others have been painted. They follow straight after,
 * not on scrolling, so that print, find-in-page, anchors and the height of a frame all see the whole.
 */
export class FirstPaintController implements ReactiveController {
  /** From top to bottom. */
  waiting: ViewName[] = [];
  /** Settles once no view waits. */
  complete?: Promise<void>;

  readonly #host: ReactiveElement;
  readonly #drawNow: () => void;
  #resolve?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement, drawNow: () => void) {
    this.#host = host;
    this.#drawNow = drawNow;
    host.addController(this);
  }

  /** Call before the first result is drawn. Later calls do nothing. */
  holdBack(views: ViewName[]): void {
    if (this.complete) return;
    // The browser may be about to scroll to a place below these views.
    this.waiting = location.hash ? [] : views;
    this.complete = new Promise((resolve) => (this.#resolve = resolve));
  }

  hostUpdated(): void {
    if (!this.waiting.length) return this.#resolve?.();
    const next = this.#host.renderRoot.querySelector(`[part~=view-${this.waiting[0]}]`);
    if (!next || next.getBoundingClientRect().top < NEAR_SCREENS * innerHeight) {
      queueMicrotask(() => this.#release(1));
    } else if (this.#timer === undefined) {
      this.#timer = setTimeout(this.#releaseAll, LONGEST_WAIT_MS);
      requestAnimationFrame(() => setTimeout(this.#releaseAll));
      addEventListener('beforeprint', this.#releaseAll);
    }
  }

  #release(count: number): void {
    if (!this.waiting.length) return;
    this.waiting = this.waiting.slice(count);
    this.#host.requestUpdate();
  }

  readonly #releaseAll = (): void => {
    clearTimeout(this.#timer);
    removeEventListener('beforeprint', this.#releaseAll);
    this.#release(Infinity);
    this.#drawNow();
  };
}
