import type { ReactiveController, ReactiveElement } from 'lit';

const NAMED = '[part~=cell], button[value]';

const identity = ({ dataset, value }: HTMLButtonElement): string =>
  JSON.stringify([dataset.district, dataset.party, value]);

/** Lets the focus follow a list or a party that a drawing moves to another place. */
export class FocusController implements ReactiveController {
  readonly #host: ReactiveElement;
  #wanted?: string;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#wanted = this.#focused;
  }

  hostUpdated(): void {
    if (!this.#wanted || this.#wanted === this.#focused) return;
    [...this.#host.renderRoot.querySelectorAll<HTMLButtonElement>(NAMED)]
      .find((other) => identity(other) === this.#wanted)
      ?.focus({ preventScroll: true });
  }

  get #focused(): string | undefined {
    const node = this.#host.shadowRoot!.activeElement?.closest<HTMLButtonElement>(NAMED);
    return node ? identity(node) : undefined;
  }
}
