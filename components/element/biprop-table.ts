import { html, LitElement, nothing, type PropertyValues } from 'lit';
import type { Election } from '../election/format/format.ts';
import type { BipropError } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import { holdFocus, retirePrerendered } from './continuity.ts';
import type { BipropEventMap } from './events.ts';
import { followFeed } from './feed.ts';
import { nearestLang, pageBackground, watchPage } from './host-page.ts';
import { Results } from './results.ts';
import { addLocale, localeFor, localeListeners, type Messages } from '../messages/locale.ts';
import { content } from '../views/content.ts';
import type { ViewState } from '../views/shared/context.ts';
import { asBipropError, failure } from '../views/shared/failure.ts';
import { checkViews } from '../views/names.ts';
import { placeOf, seatsAt, votesAt } from '../report/report.ts';
import { commonStyles, sheetsFor } from '../views/styles.ts';
import { viewListeners, viewNamed } from '../views/registry.ts';
import { adoptSheets } from './adopt-sheets.ts';

/** How long after the last keystroke the slow views catch up. */
const TYPING_PAUSE_MS = 200;

/**
 * Apportions an election biproportionally and shows the result. The data comes from the first of these that is
 * present: the `election` property, the `election` attribute, `src`, a `<script type="application/json">` child.
 *
 * @tagname biprop-table
 *
 * @attr {string} election - The election as JSON, for editors that strip scripts.
 * @attr {string} lang - The language. Default: that of the nearest ancestor with one.
 * @attr {'light' | 'dark'} theme - Fixed colours. Default: follow the page.
 *
 * @fires {CustomEvent<Result>} biprop-result - A new result is on show, a reader's scenario included.
 * @fires {CustomEvent<BipropError>} biprop-error - The data, a reload or a reader's edit has failed.
 * @fires {CustomEvent<ListSelection | null>} biprop-select - The reader has selected a list, or cleared the selection.
 *
 * @slot - Shown only while the element has no data.
 * @slot district:NAME - With `anchors`: a link target in that district's row.
 *
 * @csspart heading - The election's title and date.
 * @csspart title - The election's title.
 * @csspart view - Each view. It also has the part `view-NAME`, such as `view-chamber`.
 * @csspart view-title - A view's heading.
 * @csspart lead - A view's opening sentence.
 * @csspart notice - A line above the views. It also has one of the parts `hypothetical`, `provisional`, `tie`, `stale`.
 * @csspart error - A failure and its remedy.
 * @csspart empty - The line shown while there is no data.
 * @csspart control - Each button and field.
 * @csspart scroller - The region in which a table scrolls.
 * @csspart table - Each table.
 * @csspart cell - Each list in the table view, with `data-district`, `data-party` and `data-seats`.
 * @csspart selected - The selected list.
 * @csspart divisor - Each divisor in the table's margins.
 * @csspart marked - The two divisors of the selected list.
 * @csspart calculation - The sum for the selected list.
 * @csspart hemicycle - The drawing of the chamber.
 * @csspart legend - The chamber's list of parties.
 * @csspart coalition - Whether the parties picked have a majority.
 * @csspart coalitions - The smallest majorities.
 * @csspart chart - The chart of the compare view.
 * @csspart pair - Each discordant pair.
 * @csspart margin - Each of the closest seats.
 * @csspart step - The description of the current scaling step.
 * @csspart scenario - The controls of an editable element.
 * @csspart scenario-label - The label that each view of a reader's scenario carries.
 * @csspart footer - Source, update time, notes and download.
 *
 * @cssprop --biprop-font - The font family. Default: the page's.
 * @cssprop --biprop-font-size - The size that all others follow. Default: the page's, from 14 to 17 px.
 * @cssprop --biprop-background - The colour behind tables and their sticky cells. Default: the page's.
 * @cssprop --biprop-muted - The colour of votes and notes.
 * @cssprop --biprop-rule - The colour of hairlines.
 * @cssprop --biprop-highlight - The background of what is selected or has changed.
 * @cssprop [--biprop-table-height=38em] - The height at which a long table scrolls; `none` shows all rows.
 */
export class BipropTable extends LitElement {
  /** @internal */
  static override styles = commonStyles;

  /** @internal */
  static override properties = {
    // The same object counts as new, so that a host can change it and set it again.
    election: { attribute: false, hasChanged: (): boolean => true },
    electionAttribute: { attribute: 'election' },
    src: {},
    refresh: { type: Number },
    views: {},
    method: {},
    theme: { reflect: true },
    editable: { type: Boolean },
    noHeading: { type: Boolean, attribute: 'no-heading' },
    noFooter: { type: Boolean, attribute: 'no-footer' },
    headingLevel: { type: Number, attribute: 'heading-level' },
    anchors: { type: Boolean },
  };

  /** Adds a language, or rewords a built-in one, for every element on the page. */
  static addLocale(lang: string, messages: Partial<Messages>): void {
    addLocale(lang, messages);
  }

  /** The election, as an object or as JSON. */
  declare election?: Election | string | null;
  /** @internal */
  declare private electionAttribute?: string | null;
  /** The URL of the election's JSON. */
  declare src?: string | null;
  /** Seconds between reloads of `src`. */
  declare refresh?: number | null;
  /** Any of `table chamber parties compare discordant margins steps`, from top to bottom. Default: `table`. */
  declare views?: string | null;
  /** Overrides the election's `rules.method`. */
  declare method?: string | null;
  /** Fixed colours. Default: follow the page. */
  declare theme?: 'light' | 'dark' | null;
  /** Lets readers change votes, method and threshold. */
  declare editable?: boolean;
  /** Leaves out the election's title and date. */
  declare noHeading?: boolean;
  /** Leaves out the source, notes and download. */
  declare noFooter?: boolean;
  /** The level of the first heading. Default: 2. */
  declare headingLevel?: number | null;
  /** Puts a slot named `district:NAME` in each row of the table, for link targets. */
  declare anchors?: boolean;

  #results = new Results();
  #state: ViewState = {};
  #viewNames = checkViews();
  #viewsError?: BipropError;
  /** The data in the page, or else the URL, that the results stem from. */
  #source: unknown;
  /** The source that last gave a result. */
  #stateSource: unknown;
  #prerendered: Element[] = [];
  #announced: { result?: Result; error?: BipropError; title?: string } = {};
  #typingTimer?: ReturnType<typeof setTimeout>;
  #stopFeed?: () => void;
  #stopWatching?: () => void;
  #redraw = (): void => this.requestUpdate();

  /** The result on show, which may be a reader's scenario. */
  get result(): Result | null {
    return (!this.#viewsError && this.#results.shown?.result) || null;
  }

  /** The latest failure, until something succeeds. */
  get error(): BipropError | null {
    return this.#viewsError ?? this.#results.error ?? this.#results.editError ?? null;
  }

  /** Whether `result` is a reader's scenario rather than that of the published data. */
  get isScenario(): boolean {
    return !!this.#results.scenario;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopWatching = watchPage(this, this.#redraw);
    localeListeners.add(this.#redraw);
    viewListeners.add(this.#redraw);
    this.#redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    localeListeners.delete(this.#redraw);
    viewListeners.delete(this.#redraw);
    this.#endFeed();
    this.#endTyping();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Pre-rendered content stays until there is a result to replace it. Lit renders before the first child.
    this.#prerendered = [...(this.shadowRoot?.children ?? [])];
    this.shadowRoot?.prepend(new Comment());
    const root = super.createRenderRoot();
    for (const type of ['transitionend', 'scroll']) root.addEventListener(type, () => this.#matchBackground(), true);
    return root;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('views')) this.#readViews();
    if (changed.size) this.#endTyping();
    this.#readData(changed);
    const { title } = this.#results.published?.election ?? this.#announced;
    // A search or a scenario belongs to one election, which a reload does not replace even if it retitles it.
    if (this.#source !== this.#stateSource && title !== this.#announced.title) this.#state = {};
    this.#announced.title = title;
    if (this.#results.published) this.#stateSource = this.#source;
    this.#results.edit(this.editable ? this.#state.edits : undefined);
  }

  protected override update(changed: PropertyValues): void {
    const restoreFocus = holdFocus(this.shadowRoot!);
    adoptSheets(this.shadowRoot!, sheetsFor(this.#viewNames, this.editable));
    super.update(changed);

    restoreFocus();
  }

  protected override render(): unknown {
    const locale = localeFor(nearestLang(this));
    const { shown, published, scenario, editError, stale, loadedAt } = this.#results;
    if (!shown || this.#viewsError) {
      const waiting = this.#prerendered.length
        ? nothing
        : this.querySelector(':scope > :not(script, template, [slot])')
          ? html`<slot></slot>`
          : html`<p part="empty" class="notice" lang=${locale.lang}>${locale.t(this.src ? 'loading' : 'noData')}</p>`;
      return this.error ? html`<div class="root">${failure(this.error, locale)}</div>` : waiting;
    }
    const { updated } = shown.election;
    return content({
      ...shown,
      ...locale,
      views: this.#viewNames,
      options: this as never,
      state: this.#state,
      set: (change) => this.#change(change),
      baseline: scenario && published,
      editError,
      waiting: this.#typingTimer && this.#viewNames.filter((name) => viewNamed(name)?.slow),
      feedNotice: stale
        ? [locale.t('stale', { time: updated ? locale.date(updated) : loadedAt!.toLocaleTimeString(locale.lang) })]
        : undefined,
    });
  }

  protected override updated(): void {
    const result = this.result ?? undefined;
    const error = this.error ?? undefined;
    const before = this.#announced;
    this.#announced = { ...before, result, error };
    // Only where a URL cannot be loaded is pre-rendered content still the last good result.
    if (this.#prerendered.length && (result || (error && !this.#stopFeed))) {
      retirePrerendered(this.renderRoot, this.#prerendered.splice(0));
    }
    if (result && !before.result) this.#matchBackground();
    if (result && result !== before.result) this.#fire('biprop-result', result);
    if (error && error !== before.error) this.#fire('biprop-error', error);
  }

  #readViews(): void {
    try {
      this.#viewsError = undefined;
      this.#viewNames = checkViews(
        String(this.views ?? '')
          .toLowerCase()
          .match(/[^\s,]+/g) ?? [],
      );
    } catch (error) {
      this.#viewsError = asBipropError(error);
    }
  }

  #readData(changed: PropertyValues): void {
    const given = this.election ?? (this.electionAttribute || undefined);
    const src = given === undefined && this.src;
    const data = src
      ? undefined
      : (given ?? (this.querySelector('script[type="application/json"]')?.textContent || undefined));
    const source = src || data;
    const isNew = source !== this.#source || (!src && changed.has('election'));
    this.#source = source;
    if (isNew || changed.has('method')) {
      const input = isNew ? data : this.#results.input;
      this.#results = new Results();
      if (input !== undefined) this.#results.reload(input, this.method);
    }
    if (isNew || changed.has('refresh')) this.#endFeed();
    if (!src || !this.isConnected) return;
    const redrawing = <T>(outcome: T): T => (this.#endTyping(), this.#redraw(), outcome);
    this.#stopFeed ??= followFeed(src, Math.max(this.refresh || 0, 0), {
      reply: (text) => redrawing(this.#results.reload(text, this.method)),
      failed: (error) => redrawing(this.#results.fail(error)),
      slow: () => redrawing((this.#results.stale = true)),
    });
  }

  #change(change: ViewState): void {
    this.#state = { ...this.#state, ...change };
    this.#endTyping();
    if (change.edits) this.#typingTimer = setTimeout(() => this.#change({}), TYPING_PAUSE_MS);
    this.#redraw();
    if ('selected' in change) void this.updateComplete.then(() => this.#announceSelection());
  }

  #announceSelection(): void {
    const { shown } = this.#results;
    const { selected } = this.#state;
    const place = shown && placeOf(shown, selected);
    this.#fire(
      'biprop-select',
      place ? { ...selected!, votes: votesAt(shown, place), seats: seatsAt(shown, place) } : null,
    );
  }

  #matchBackground(): void {
    this.renderRoot.querySelector<HTMLElement>('div')?.style.setProperty('--bp-page', pageBackground(this));
  }

  #endFeed(): void {
    this.#stopFeed?.();
    this.#stopFeed = undefined;
  }

  #endTyping(): void {
    clearTimeout(this.#typingTimer);
    this.#typingTimer = undefined;
  }

  #fire<T extends keyof BipropEventMap>(type: T, detail: BipropEventMap[T]['detail']): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'biprop-table': BipropTable;
  }
  // The events bubble, so they are typed on every element, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends BipropEventMap {}
}
