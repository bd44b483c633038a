import type { ReactiveController, ReactiveElement } from 'lit';

/** What a reader can have scrolled or unfolded. */
const PLACES = '[part=scroller], details';

/** Keeps pre-rendered content on show until there is something to replace it, and then keeps the reader's place. */
export class PrerenderedController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #isReplaced: () => boolean;
  #nodes: Element[] = [];

  constructor(host: ReactiveElement, isReplaced: () => boolean) {
    this.#host = host;
    this.#isReplaced = isReplaced;
    host.addController(this);
  }

  get isShown(): boolean {
    return this.#nodes.length > 0;
  }

  /** Call before Lit takes over the shadow root. */
  keep(): void {
    const { shadowRoot } = this.#host;
    this.#nodes = [...(shadowRoot?.children ?? [])];
    // Lit renders before the first child.
    shadowRoot?.prepend(new Comment());
  }

  hostUpdated(): void {
    if (!this.isShown || !this.#isReplaced()) return;
    const nodes = this.#nodes.splice(0);
    const places = nodes
      .flatMap((node) => [...node.querySelectorAll<HTMLDetailsElement>(PLACES)])
      .map(({ scrollTop, scrollLeft, open }) => ({ scrollTop, scrollLeft, open }));
    nodes.forEach((node) => node.remove());
    const live = this.#host.renderRoot.querySelectorAll(PLACES);
    if (live.length === places.length) places.forEach((place, index) => Object.assign(live[index], place));
  }
}
