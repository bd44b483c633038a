import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Report } from '../report/report.ts';
import type { ViewState } from '../views/shared/context.ts';

/** How long after the last keystroke the slow views catch up. */
const TYPING_PAUSE_MS = 200;

/** What the reader has chosen and typed. */
export class ReaderController implements ReactiveController {
  state: ViewState = {};

  readonly #host: ReactiveControllerHost;
  #typingTimer?: ReturnType<typeof setTimeout>;
  /** The election that the state belongs to. */
  #election?: { source: unknown; title?: string; report: Report };

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  get isTyping(): boolean {
    return this.#typingTimer !== undefined;
  }

  change(change: ViewState): void {
    this.state = { ...this.state, ...change };
    this.endTyping();
    if (change.edits) this.#typingTimer = setTimeout(() => this.change({}), TYPING_PAUSE_MS);
    this.#host.requestUpdate();
  }

  /** A search or a scenario belongs to one election, which a reload does not replace even if it retitles it. */
  attachTo(source: unknown, report: Report): void {
    const before = this.#election;
    const { title } = report.election;
    if (before && source !== before.source && title !== before.title) this.state = {};
    if (report !== before?.report) this.endTyping();
    this.#election = { source, title, report };
  }

  endTyping(): void {
    clearTimeout(this.#typingTimer);
    this.#typingTimer = undefined;
  }

  hostDisconnected(): void {
    this.endTyping();
  }
}
