// Stands in for `lit` in dist/biprop-table.js: Lit's own templates, and only as much of LitElement as the element uses.
import type { PropertyDeclaration } from 'lit';
import { render } from 'lit/html.js';

export { html, noChange, nothing, svg } from 'lit/html.js';

type Changes = Set<string>;

export abstract class LitElement extends HTMLElement {
  /** `type` may be Boolean or Number, `reflect` suits text only, and any `hasChanged` means "always". */
  declare static properties: Record<string, PropertyDeclaration>;
  declare static styles: string;
  declare ['constructor']: typeof LitElement;
  declare renderRoot: ShadowRoot;
  declare updateComplete: Promise<boolean>;
  [property: string]: unknown;

  #values: Record<string, unknown> = {};
  #changes: Changes = new Set();
  #isPending = true;
  #start!: () => void;
  #end?: ChildNode | null;

  constructor() {
    super();
    this.updateComplete = this.#updateAfter(new Promise<void>((resolve) => (this.#start = resolve)));
  }

  /** Read when the element is defined, which is when its properties have to be. */
  static get observedAttributes(): unknown[] {
    return Object.entries(this.properties).flatMap(([name, { attribute = name, reflect }]) => {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: LitElement) {
          return this.#values[name];
        },
        set(this: LitElement, value) {
          this.#set(name, value);
          if (reflect) this[value ? 'setAttribute' : 'removeAttribute'](name, value);
        },
      });
      return attribute || [];
    });
  }

  attributeChangedCallback(changed: string, _: unknown, text: string | null): void {
    for (const [name, { attribute = name, type }] of Object.entries(this.constructor.properties)) {
      if (attribute === changed) this.#set(name, type === Boolean ? text !== null : type ? text && +text : text);
    }
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides its accessor.
    for (const name in this.constructor.properties) {
      const value = this[name];
      if (Object.hasOwn(this, name) && delete this[name]) this[name] = value;
    }
    this.renderRoot ??= this.createRenderRoot();
    this.#start();
  }

  disconnectedCallback(): void {}

  createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    const { styles } = this.constructor;
    if (root.adoptedStyleSheets) (root.adoptedStyleSheets = [new CSSStyleSheet()])[0].replaceSync(styles);
    // Safari before 16.4.
    else root.appendChild(document.createElement('style')).append(styles);
    this.#end = root.firstChild;
    return root;
  }

  requestUpdate(): void {
    if (!this.#isPending) this.updateComplete = this.#updateAfter();
  }

  abstract willUpdate(changes: Changes): void;
  abstract render(): unknown;
  abstract updated(): void;

  update(): void {
    render(this.render(), this.renderRoot, { renderBefore: this.#end });
  }

  #set(name: string, value: unknown): void {
    if (value === this.#values[name] && !this.constructor.properties[name].hasChanged) return;
    this.#values[name] = value;
    this.#changes.add(name);
    this.requestUpdate();
  }

  async #updateAfter(start?: Promise<void>): Promise<boolean> {
    this.#isPending = true;
    await start;
    try {
      this.willUpdate(this.#changes);
    } finally {
      // Drawing can run the page's listeners, whose changes need an update of their own.
      this.#changes.clear();
      this.#isPending = false;
    }
    this.update();
    this.updated();
    return !this.#isPending;
  }
}
