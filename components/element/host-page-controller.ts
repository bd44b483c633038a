import type { ReactiveController, ReactiveElement } from 'lit';
import { localeFor, localeListeners, type Locale } from '../messages/locale.ts';
import { viewListeners } from '../views/registry.ts';

/** The element and all that contains it, across shadow roots. */
function lineage(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent instanceof Element ? [element, ...lineage(parent)] : [element];
}

/** The first opaque background behind the element, which sticky cells need in order to cover what scrolls under them. */
const backgroundBehind = (element: Element): string =>
  lineage(element)
    .map((ancestor) => getComputedStyle(ancestor).backgroundColor)
    .find((color) => !/^rgba|\//.test(color)) ?? '';

/** The end of the root's colour transition tells that the page has changed its colours. */
const RECOLOURING_EVENTS = ['transitionend', 'scroll'];

/** What the element takes from the page: its language, its background, and the views and languages imported there. */
export class HostPageController implements ReactiveController {
  readonly #host: ReactiveElement;
  #observer?: MutationObserver;
  /** The node that has been given the background. */
  #matched: HTMLElement | null = null;
  #background = '';

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get locale(): Locale {
    const tags = lineage(this.#host).map((ancestor) => ancestor.getAttribute('lang') ?? undefined);
    return localeFor(tags.find(Boolean));
  }

  hostConnected(): void {
    const host = this.#host;
    this.#observer = new MutationObserver(this.#redraw);
    for (const ancestor of lineage(host)) this.#observer.observe(ancestor, { attributeFilter: ['lang'] });
    this.#observer.observe(host, { attributeFilter: ['lang'], childList: true, characterData: true, subtree: true });
    for (const type of RECOLOURING_EVENTS) host.renderRoot.addEventListener(type, this.#matchBackground, true);
    localeListeners.add(this.#redraw);
    viewListeners.add(this.#redraw);
    this.#redraw();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    localeListeners.delete(this.#redraw);
    viewListeners.delete(this.#redraw);
    this.#matched = null;
  }

  /** Read before the first drawing: read after it, the browser would work out the styles of every cell twice. */
  hostUpdate(): void {
    if (!this.#matched) this.#background = backgroundBehind(this.#host);
  }

  hostUpdated(): void {
    if (this.#root && this.#root !== this.#matched) this.#applyBackground();
  }

  get #root(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.root');
  }

  #applyBackground(): void {
    this.#matched = this.#host.isConnected ? this.#root : null;
    this.#root?.style.setProperty('--bp-page', this.#background);
  }

  readonly #matchBackground = (): void => {
    this.#background = backgroundBehind(this.#host);
    this.#applyBackground();
  };

  readonly #redraw = (): void => this.#host.requestUpdate();
}
