// The state of the page: the open draft, what follows from it, and the ways to change it.
import { DraftStore, newEntry, type Entry } from './draft-store.ts';
import { hasChoices, hasData, isSameWork, newDraft, withoutLots, type Draft, type Source } from './draft.ts';
import { evaluate, type Evaluation } from './evaluate.ts';
import { lawOf } from './law-fields.ts';
import { changesLaw, ruleFields, type RuleChanges } from './rule-fields.ts';
import { say } from './words.ts';

/** Work that takes longer than this waits for a pause in the typing. */
const SLOW_MS = 150;
const PAUSE_MS = 300;
/** From this length a file is slow enough for the page to say first that it is being read. */
const LARGE_FILE = 20_000;

/** The choices for the embed that do not suit other data. */
const OF_ONE_ELECTION = { wording: undefined, against: undefined, district: undefined, rawCount: undefined };

/** What is on screen but not part of any draft. */
export interface Screen {
  stage: 'wide' | 'phone' | 'sheet' | 'figures';
  /** The draft that was open when new data came, and its election. */
  earlier?: { draft: Draft; evaluation: Evaluation };
  /** Whether the parties have fields for their blocs, although none has one yet. */
  blocs?: boolean;
  /** Whether the sheet shows only the rows and columns that are read. */
  hidesLeftOut?: boolean;
  /** Whether an address is being loaded. */
  loading?: boolean;
  /** Why a file was turned away. */
  refusal?: string;
  /** The last copy or download. */
  done?: string;
}

export class Workspace {
  readonly store = new DraftStore();
  evaluation: Evaluation = {};
  /** Whether `evaluation` is behind the draft. */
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

  changeEmbed(change: Partial<Draft['embed']>): void {
    this.change({ embed: { ...this.draft.embed, ...change } });
  }

  /** Changes what the user has said of one party or district. */
  changeNamed(kind: 'parties' | 'districts', name: string, change: object): void {
    const all = this.draft[kind] ?? [];
    const own = all.find((item) => item.name === name);
    this.change({ [kind]: [...all.filter((item) => item !== own), { ...own, name, ...change }] });
  }

  /** `law` is the id of the law that the changes come from. */
  changeRules(changes: RuleChanges, law?: string): void {
    const { rules, rulesFor } = this.draft;
    const { fingerprint, rulesInDoubt } = this.evaluation;
    this.screen.earlier = undefined;
    this.change({
      rules: { ...rules, ...changes },
      rulesFor: rulesInDoubt ? rulesFor : fingerprint,
      ...(changesLaw(changes) && { preset: law, lawCorrected: undefined }),
    });
  }

  /** Confirms the rules for data that has changed. Lots were drawn for the old votes, so they go. */
  keepRules(): void {
    this.change({ rules: withoutLots(this.draft.rules), rulesFor: this.evaluation.fingerprint });
  }

  resetRules(): void {
    this.change({ rules: {}, preset: undefined, lawCorrected: undefined, rulesFor: undefined });
  }

  /** Copies the law, texts and colours of the draft that was open before this data came. */
  takeOverEarlier(): void {
    const { draft, evaluation } = this.screen.earlier!;
    const fields = ruleFields(evaluation.reading?.election ?? {}, draft.rules);
    const { compareMethod, comparePercent } = draft.rules;
    const compare = { ...(compareMethod && { compareMethod }), ...(comparePercent && { comparePercent }) };
    const styled = evaluation.tally?.parties.filter(({ label, color, bloc }) => label || color || bloc);
    this.screen.earlier = undefined;
    this.change({
      rules: { ...(evaluation.lawChosen && lawOf(fields)), ...compare },
      rulesFor: this.evaluation.fingerprint,
      preset: draft.preset,
      texts: { ...draft.texts, ...this.draft.texts },
      hypothetical: this.draft.hypothetical ?? (draft.hypothetical || undefined),
      parties: styled?.map(({ name, label, color, bloc }) => ({ name, label, color, bloc })) ?? draft.parties,
      partyOrder: draft.partyOrder,
      systems: this.draft.systems ?? draft.systems,
      embed: { ...this.draft.embed, wording: this.draft.embed.wording ?? draft.embed.wording },
    });
  }

  /** New data gets a draft of its own, with nothing from the old one but the way it is embedded. */
  start(source: Source, live?: Draft['live']): void {
    const { draft, evaluation } = this;
    const earlier = hasData(draft) || hasChoices(draft) ? { draft, evaluation } : this.screen.earlier;
    const fresh = { ...newDraft(source, { ...draft.embed, ...OF_ONE_ELECTION }), live };
    const twin = this.store.entries.find((entry) => isSameWork(entry.draft, fresh));
    if (twin) this.open(twin, twin === this.#entry ? this.screen.earlier : earlier);
    else this.add(fresh, earlier);
  }

  add(draft: Draft, earlier?: Screen['earlier']): void {
    this.#entry = newEntry(draft);
    this.#save();
    this.open(this.#entry, earlier);
  }

  open(entry: Entry, earlier?: Screen['earlier']): void {
    this.#entry = entry;
    this.store.markOpened(entry);
    this.evaluation = {};
    this.screen = { stage: this.screen.stage === 'phone' ? 'phone' : 'wide', earlier };
    const { source } = entry.draft;
    this.#refresh(('packed' in source ? source.packed : source.text).length > LARGE_FILE, 30);
  }

  remove(id: string): void {
    this.store.remove(id);
    if (id === this.#entry.id) this.add(newDraft({ text: '' }));
    else this.show({ earlier: undefined });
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
    const evaluation = await evaluate(draft);
    if (draft !== this.draft) return;
    // By the next task the element has drawn too, which for a large table is most of the work.
    setTimeout(() => (this.#slow = performance.now() - started > SLOW_MS));
    this.evaluation = evaluation;
    this.busy = false;
    const name = nameOf(draft, evaluation);
    // Merely opening a draft, or following another tab, writes nothing.
    if (name !== draft.name && (draft === this.#lastSaved || !draft.name)) {
      this.#entry.draft = { ...draft, name };
      this.#save();
    }
    this.#draw();
  }
}

function nameOf(draft: Draft, { election, seatless }: Evaluation): string {
  if (!hasData(draft)) return draft.name;
  const districts = election?.districts.map(({ name }) => name) ?? seatless ?? [];
  const cells = districts.slice(0, 3).join(', ') + (districts.length > 3 ? '…' : '');
  return election?.title || draft.texts.title?.trim() || draft.source.fileName || cells || say('pastedCells');
}
