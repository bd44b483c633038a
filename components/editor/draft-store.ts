// The drafts in localStorage, one key each. Its writes are synchronous, so no reload can come between a change and its
// saving.
import { parseDraft, type Draft, type Unreadable } from './draft.ts';

const PREFIX = 'biprop-table:draft:';
const OPEN_KEY = 'biprop-table:open-draft';

export interface Entry {
  id: string;
  draft: Draft;
  /** What the storage held when this tab last looked. */
  stored?: string;
  /** Why the latest changes exist only in this tab. */
  unsaved?: 'full' | 'unavailable';
}

export interface UnreadableEntry {
  id: string;
  stored: string;
  cause: Unreadable;
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const newEntry = (draft: Draft): Entry => ({ id: newId(), draft });

export class DraftStore {
  /** False where the browser refuses storage altogether. */
  available = true;
  #entries = new Map<string, Entry>();
  #unreadable = new Map<string, UnreadableEntry>();

  constructor() {
    try {
      Object.keys(localStorage).forEach((key) => this.load(key));
    } catch {
      this.available = false;
    }
  }

  /** The last changed first. */
  get entries(): Entry[] {
    return [...this.#entries.values()].sort((a, b) => b.draft.changed.localeCompare(a.draft.changed));
  }

  get unreadable(): UnreadableEntry[] {
    return [...this.#unreadable.values()];
  }

  get unsaved(): Entry[] {
    return this.entries.filter(({ unsaved }) => unsaved);
  }

  /** Takes in what is stored under a key, unless this tab has changes of its own to that draft. */
  load(key: string): void {
    const id = key.slice(PREFIX.length);
    const known = this.#entries.get(id);
    if (!key.startsWith(PREFIX) || known?.unsaved) return;
    this.#entries.delete(id);
    this.#unreadable.delete(id);
    const stored = localStorage.getItem(key);
    if (stored === null) return;
    const draft = parseDraft(stored);
    if (typeof draft === 'string') this.#unreadable.set(id, { id, stored, cause: draft });
    else this.#entries.set(id, Object.assign(known ?? { id }, { draft, stored }));
  }

  save(entry: Entry): void {
    try {
      const found = localStorage.getItem(PREFIX + entry.id);
      if (found !== null && found !== entry.stored) this.#branch(entry);
      const stored = JSON.stringify(entry.draft);
      localStorage.setItem(PREFIX + entry.id, stored);
      Object.assign(entry, { stored, unsaved: undefined });
    } catch (error) {
      entry.unsaved = (error as Error).name === 'QuotaExceededError' ? 'full' : 'unavailable';
    }
    this.#entries.set(entry.id, entry);
  }

  /** Another tab, perhaps of a later release, has written here. Its work stays, and ours gets a key of its own. */
  #branch(entry: Entry): void {
    const { id } = entry;
    this.#entries.delete(id);
    this.load(PREFIX + id);
    entry.id = newId();
  }

  /** Removes a draft that has been emptied, unless another tab has written there since. */
  discard(entry: Entry): void {
    if (this.#entries.get(entry.id) === entry) this.remove(entry.id);
    Object.assign(entry, { stored: undefined, unsaved: undefined });
  }

  remove(id: string): void {
    this.#entries.delete(id);
    this.#unreadable.delete(id);
    if (this.available) localStorage.removeItem(PREFIX + id);
    this.unsaved.forEach((entry) => this.save(entry));
  }

  /** Each tab comes back to its own draft, or to its empty page. A new tab gets the last changed draft. */
  lastOpened(): Entry | undefined {
    const id = this.#session((storage) => storage.getItem(OPEN_KEY));
    return id ? this.#entries.get(id) : this.entries[0];
  }

  markOpened({ id }: Entry): void {
    this.#session((storage) => storage.setItem(OPEN_KEY, id));
  }

  #session<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(sessionStorage);
    } catch {
      return undefined;
    }
  }
}
