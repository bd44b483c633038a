// The state of the page: the open draft, what follows from it, and the ways to change it.
import { hasChoices, hasData, isSameWork, newDraft, type Draft, type Source } from './draft.ts';
import { DraftStore, newEntry, type Entry } from './draft-store.ts';
import { outcomeOf, type Outcome } from './outcome.ts';
import { lawOf } from './presets.ts';
import { ruleFields, type RuleChanges } from './rule-fields.ts';

/** Work that takes longer than this waits for a pause in the typing. */
const SLOW_MS = 150;
const PAUSE_MS = 300;
/** From this length a file is slow enough for the page to say first that it is being read. */
const LARGE_FILE = 20_000;

/** What is on screen but not part of any draft. */
export interface Screen {
  stage: 'wide' | 'phone' | 'figures';
  /** The draft that was open when new data came, and its election. */
  previous?: { draft: Draft; outcome: Outcome };
  /** Why a file was turned away. */
  refusal?: string;
  /** The last copy or download. */
  done?: string;
}

export class Workspace {
  readonly store = new DraftStore();
  outcome: Outcome = {};
  /** Whether `outcome` is behind the draft. */
  busy = false;
  screen: Screen = { stage: 'wide' };
  #entry = this.store.lastOpened() ?? newEntry(newDraft({ text: '' }));
  #draw: () => void;
  #lastSaved?: Draft;
  #slow = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(draw: () => void) {
    this.#draw = draw;
  }

  get entry(): Entry {
    return this.#entry;
  }

  get draft(): Draft {
    return this.#entry.draft;
  }

  show(change: Partial<Screen>): void {
    this.screen = { ...this.screen, ...change };
    this.#draw();
  }

  change(change: Partial<Draft>): void {
    this.#entry.draft = { ...this.draft, ...change, changed: new Date().toISOString() };
    this.screen = { ...this.screen, done: undefined, refusal: undefined };
    this.#save();
    this.#refresh(this.#slow);
  }

  changeRules(changes: RuleChanges, more: Partial<Draft> = {}): void {
    const { rules, rulesFor } = this.draft;
    const { fingerprint, rulesInDoubt } = this.outcome;
    this.screen.previous = undefined;
    this.change({ rules: { ...rules, ...changes }, rulesFor: rulesInDoubt ? rulesFor : fingerprint, ...more });
  }

  /** Confirms the rules for data that has changed. Lots were drawn for the old votes, so they go. */
  keepRules(): void {
    const rules = { ...this.draft.rules };
    delete rules.lots;
    this.change({ rules, rulesFor: this.outcome.fingerprint });
  }

  resetRules(): void {
    this.change({ rules: {}, preset: undefined, rulesFor: undefined });
  }

  /** Copies the law, texts and colours of the draft that was open before this data came. */
  takeOverPrevious(): void {
    const { draft, outcome } = this.screen.previous!;
    const fields = ruleFields(outcome.reading?.election ?? {}, draft.rules);
    const { compareMethod, comparePercent } = draft.rules;
    const compare = { ...(compareMethod && { compareMethod }), ...(comparePercent && { comparePercent }) };
    const styled = outcome.tally?.parties.filter(({ label, color }) => label || color);
    this.screen.previous = undefined;
    this.change({
      rules: { ...lawOf(fields), ...compare },
      rulesFor: this.outcome.fingerprint,
      preset: draft.preset,
      texts: { ...draft.texts, ...this.draft.texts },
      hypothetical: this.draft.hypothetical ?? (draft.hypothetical || undefined),
      parties: styled?.map(({ name, label, color }) => ({ name, label, color })) ?? draft.parties,
      partyOrder: draft.partyOrder,
    });
  }

  /** New data gets a draft of its own, with nothing from the old one but the way it is embedded. */
  start(source: Source): void {
    const { draft, outcome } = this;
    const previous = hasData(draft) || hasChoices(draft) ? { draft, outcome } : this.screen.previous;
    const fresh = newDraft(source, draft.embed);
    const twin = this.store.entries.find((entry) => isSameWork(entry.draft, fresh));
    if (twin) this.open(twin, twin === this.#entry ? this.screen.previous : previous);
    else this.add(fresh, previous);
  }

  add(draft: Draft, previous?: Screen['previous']): void {
    this.#entry = newEntry(draft);
    this.#save();
    this.open(this.#entry, previous);
  }

  open(entry: Entry, previous?: Screen['previous']): void {
    this.#entry = entry;
    this.store.markOpened(entry);
    this.outcome = {};
    this.screen = { stage: this.screen.stage === 'phone' ? 'phone' : 'wide', previous };
    const { source } = entry.draft;
    this.#refresh(('packed' in source ? source.packed : source.text).length > LARGE_FILE, 30);
  }

  remove(id: string): void {
    this.store.remove(id);
    if (id === this.#entry.id) this.add(newDraft({ text: '' }));
    else this.show({ previous: undefined });
  }

  /** Follows what another tab has stored. */
  follow(key: string): void {
    const before = this.draft;
    this.store.load(key);
    if (this.draft === before) this.#draw();
    else this.#refresh(this.#slow);
  }

  #save(): void {
    this.#lastSaved = this.draft;
    // An empty page is no draft, but a draft that was emptied by hand may still hold choices.
    if (hasData(this.draft) || hasChoices(this.draft)) this.store.save(this.#entry);
    else this.store.discard(this.#entry);
    this.store.markOpened(this.#entry);
  }

  #refresh(later: boolean, pause = PAUSE_MS): void {
    clearTimeout(this.#timer);
    if (!later) return void this.#compute();
    this.busy = true;
    this.#timer = setTimeout(() => this.#compute(), pause);
    this.#draw();
  }

  async #compute(): Promise<void> {
    const { draft } = this;
    const started = performance.now();
    const outcome = await outcomeOf(draft);
    if (draft !== this.draft) return;
    // By the next task the element has drawn too, which for a large table is most of the work.
    setTimeout(() => (this.#slow = performance.now() - started > SLOW_MS));
    this.outcome = outcome;
    this.busy = false;
    const name = nameOf(draft, outcome);
    // Merely opening a draft, or following another tab, writes nothing.
    if (name !== draft.name && (draft === this.#lastSaved || !draft.name)) {
      this.#entry.draft = { ...draft, name };
      this.#save();
    }
    this.#draw();
  }
}

function nameOf(draft: Draft, { election, seatless }: Outcome): string {
  if (!hasData(draft)) return draft.name;
  const districts = election?.districts.map(({ name }) => name) ?? seatless ?? [];
  const cells = districts.slice(0, 3).join(', ') + (districts.length > 3 ? '…' : '');
  return election?.title || draft.texts.title?.trim() || draft.source.fileName || cells || 'Pasted cells';
}
