import { html, LitElement, nothing, type PropertyValues } from 'lit';
import type { BipropError } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import { addLocale, type Messages } from '../messages/locale.ts';
import type { Wording } from '../report/wording.ts';
import { content } from '../views/content.ts';
import type { ViewName } from '../views/names.ts';
import { viewNamed } from '../views/registry.ts';
import type { ViewContext, ViewState } from '../views/shared/context.ts';
import { asBipropError, failure } from '../views/shared/failure.ts';
import { commonStyles, sheetsFor } from '../views/styles.ts';
import { adoptSheets } from './adopt-sheets.ts';
import { Announcer } from './announcer.ts';
import type { ElectionInput } from './election-input.ts';
import type { BipropEventMap } from './events.ts';
import { FeedController } from './feed-controller.ts';
import { FirstPaintController } from './first-paint-controller.ts';
import { FocusController } from './focus-controller.ts';
import { HostPageController } from './host-page-controller.ts';
import { placeholder } from './placeholder.ts';
import { PrerenderedController } from './prerendered-controller.ts';
import { readViews, readWording } from './read-options.ts';
import { ReaderController } from './reader-controller.ts';
import { ResultsController } from './results-controller.ts';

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
 * @fires {CustomEvent<{ district: string }>} biprop-district - The reader has chosen a district.
 *
 * @slot - Shown only while the element has no data.
 * @slot district:NAME - With `anchors`: a link target in that district's row.
 *
 * @csspart heading - The election's title and date.
 * @csspart title - The election's title.
 * @csspart view - Each view. It also has the part `view-NAME`, such as `view-chamber`.
 * @csspart view-title - A view's heading.
 * @csspart lead - A view's opening sentence.
 * @csspart notice - A line above the views. It also has one of the parts `hypothetical`, `provisional`, `projection`, `early`, `tie`, `stale`, `misdated`.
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
 * @csspart chosen - The row of the chosen district in the table view.
 * @csspart place - Each place that the district view offers.
 * @csspart answer - The district on show in the district view, with `data-district`.
 * @csspart district-name - Its name.
 * @csspart district-headline - Who came first there.
 * @csspart list - Each list in the district view, strongest first, with `data-party` and `data-seats`.
 * @csspart reason - Why a list has its seats.
 * @csspart elected - Who fills a list's seats.
 * @csspart candidate - Each of their names.
 * @csspart map - The drawing of the map view.
 * @csspart map-district - Each district on it.
 * @csspart outline - A district's outline.
 * @csspart seat - Each seat on the map, with `data-district` and `data-party`. It may also be `gained`, `doubtful` or `waiting`.
 * @csspart seats - A list's seats together, in a house too large for dots.
 * @csspart map-answer - The seats of the district chosen on the map.
 * @csspart count-progress - The bar of how much is counted.
 * @csspart count-ranges - The chart of the projected seats and their ranges.
 * @csspart count-threshold - The parties near the threshold.
 * @csspart count-districts - How much each district has counted.
 * @csspart count-open - The seats in doubt.
 * @csspart hemicycle - The drawing of the chamber.
 * @csspart legend - The chamber's list of parties.
 * @csspart blocs - The blocs beside the chamber.
 * @csspart coalition - Whether the parties picked have a majority.
 * @csspart coalitions - The smallest majorities.
 * @csspart standings - The parties' seats, shares and changes. Also a `table`.
 * @csspart methods - Their quotients and seats under each method. Also a `table`.
 * @csspart chart - The chart of the compare view.
 * @csspart system - Each electoral system in the compare view.
 * @csspart assumption - What a system had to assume.
 * @csspart pair - Each discordant pair.
 * @csspart margin - Each of the closest seats.
 * @csspart step - The description of the current scaling step.
 * @csspart scenario - The controls of an editable element.
 * @csspart poll - Its sliders for the parties' overall shares.
 * @csspart scenario-label - The label that each view of a reader's scenario carries.
 * @csspart download - The button that downloads the seats.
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
    read: {},
    refresh: { type: Number },
    views: {},
    method: {},
    against: {},
    projection: {},
    district: {},
    wording: {},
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
  declare election?: ElectionInput | null;
  /** @internal */
  declare private electionAttribute?: string | null;
  /** The URL of the election's JSON. */
  declare src?: string | null;
  /** How the readers' add-on is to read `src`, as an object or as JSON. */
  declare read?: object | string | null;
  /** Seconds between reloads of `src`. */
  declare refresh?: number | null;
  /** The views from top to bottom, such as `chamber table`. Default: `table`. */
  declare views?: string | null;
  /** Overrides the election's `rules.method`. */
  declare method?: string | null;
  /** What gains and losses refer to: `previous`, `actual`, `compare`, a system's name, or `none`. */
  declare against?: string | null;
  /** `off` shows the raw count of an incomplete election. */
  declare projection?: 'off' | null;
  /** The district that the `district` view opens with. */
  declare district?: string | null;
  /** Your own headings and leads, by view, as an object or as JSON. */
  declare wording?: Wording | string | null;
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

  readonly #results = new ResultsController(this);
  readonly #feed = new FeedController(this, this.#results);
  readonly #reader = new ReaderController(this);
  readonly #page = new HostPageController(this);
  // Only where a URL cannot be loaded is pre-rendered content still the last good result.
  readonly #prerendered = new PrerenderedController(
    this,
    () => !!(this.result || (this.error && !this.#feed.isFollowing)),
  );
  readonly #firstPaint = new FirstPaintController(this, () => this.performUpdate());
  readonly #announcer = new Announcer(this);

  /** What the attributes say is to be shown, or why they cannot be read. */
  #layout: { views: ViewName[]; wording?: Wording; error?: BipropError } = { views: readViews() };
  /** The data in the page, or else the URL, that the results stem from. */
  #source: unknown;

  constructor() {
    super();
    new FocusController(this);
    // Vue turns a bare attribute on only if its property already holds a boolean.
    this.editable = this.anchors = false;
  }

  /** The result on show, which may be a projection or a reader's scenario. */
  get result(): Result | null {
    return (!this.#layout.error && this.#results.shown?.result) || null;
  }

  /** The latest failure, until something succeeds. */
  get error(): BipropError | null {
    return this.#layout.error ?? this.#results.error ?? this.#results.editError ?? null;
  }

  /** Whether `result` is a reader's scenario rather than that of the published data. */
  get isScenario(): boolean {
    return !!this.#results.scenario;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.#prerendered.keep();
    return super.createRenderRoot();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    if (!this.#firstPaint.waiting.length) return isSettled;
    await this.#firstPaint.complete;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('views') || changed.has('wording')) this.#readLayout();
    // The page's choice of a district replaces the reader's earlier one.
    if (changed.has('district') && this.district !== this.#reader.state.district)
      this.#reader.change({ district: undefined });
    if (changed.size) this.#reader.endTyping();
    this.#readData(changed);
    const { published } = this.#results;
    if (published) this.#reader.attachTo(this.#source, published);
    this.#results.edit(this.editable ? this.#reader.state.edits : undefined);
    if (this.result) this.#firstPaint.holdBack(this.#prerendered.isShown ? [] : this.#slowViews);
    adoptSheets(this.shadowRoot!, sheetsFor(this.#layout.views, this.editable));
  }

  protected override render(): unknown {
    const { locale } = this.#page;
    const { shown, editError } = this.#results;
    if (shown && !this.#layout.error) {
      return content({
        ...shown,
        ...locale,
        views: this.#layout.views,
        options: this.#options,
        state: this.#reader.state,
        set: (change) => this.#change(change),
        editError,
        waiting: this.#reader.isTyping ? this.#slowViews : this.#firstPaint.waiting,
        feedNotice: this.#feed.notice(locale),
        feedWarnings: this.#feed.warnings,
      });
    }
    if (this.error) return html`<div class="root">${failure(this.error, locale)}</div>`;
    return this.#prerendered.isShown ? nothing : placeholder(this, locale, this.#feed);
  }

  protected override updated(): void {
    // A listener may read any view.
    if (!this.#firstPaint.waiting.length) this.#announcer.outcome(this.result, this.error);
  }

  get #slowViews(): ViewName[] {
    return this.#layout.views.filter((name) => viewNamed(name)?.slow);
  }

  get #options(): ViewContext['options'] {
    const { editable, noHeading, noFooter, anchors } = this;
    return {
      editable,
      noHeading,
      noFooter,
      anchors,
      headingLevel: this.headingLevel ?? undefined,
      district: this.district ?? undefined,
      against: this.against ?? undefined,
      projection: this.projection ?? undefined,
      wording: this.#layout.wording,
    };
  }

  #readLayout(): void {
    try {
      this.#layout = { views: readViews(this.views), wording: readWording(this.wording) };
    } catch (error) {
      this.#layout.error = asBipropError(error);
    }
  }

  #readData(changed: PropertyValues): void {
    const given = this.election ?? (this.electionAttribute || undefined);
    const src = given === undefined && this.src;
    const script = this.querySelector('script[type="application/json"]');
    const data = src ? undefined : (given ?? (script?.textContent || undefined));
    const source = src || data;
    const { against, projection } = this.#options;
    const settings = { method: this.method ?? undefined, against, projection };
    if (source !== this.#source || changed.has(src ? 'read' : 'election')) {
      this.#source = source;
      this.#results.replace(data, settings);
      const read = typeof this.read === 'string' ? this.read : JSON.stringify(this.read ?? undefined);
      this.#feed.follow(src ? { src, read } : undefined);
    } else if (Object.keys(settings).some((name) => changed.has(name))) {
      this.#results.configure(settings);
    }
    this.#feed.repeatEvery(Math.max(this.refresh || 0, 0));
  }

  #change(change: ViewState): void {
    const before = this.#reader.state.district;
    const { district = change.selected?.district ?? before } = change;
    this.#reader.change({ ...change, district });
    void this.updateComplete.then(() => {
      if ('selected' in change) this.#announcer.selection(this.#results.shown, this.#reader.state.selected);
      if (district && (district !== before || change.district)) this.#announcer.district(district);
    });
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
