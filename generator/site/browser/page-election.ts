// A page holds its election once, however many elements show it, and follows the count until it is final.
import type { District, Election } from '../../../components/election/format/format.ts';
import { replyOrder } from '../../../components/element/reply-order.ts';

const REFRESH_MS = 15_000;
/** For a page that may not fetch, and so has to load itself again. */
const RELOAD_MS = 60_000;

async function load<T>(url: string): Promise<T> {
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(REFRESH_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

/** Calls `look` at intervals while the page is in view, and as soon as it comes back into view. */
function whileVisible(milliseconds: number, look: () => unknown): void {
  const due = (): unknown => document.hidden || look();
  setInterval(due, milliseconds);
  document.addEventListener('visibilitychange', due);
}

export function startElection(data: HTMLElement): void {
  let election: Election = JSON.parse(data.textContent!);
  /** What does not change during a count, and so does not travel with it. */
  const lasting = new Map<string, Partial<District>>(
    election.districts.map(({ name, outline, aliases }) => [name, { outline, aliases }]),
  );
  const show = (): void => {
    const districts = election.districts.map((district) => ({ ...district, ...lasting.get(district.name) }));
    for (const element of document.querySelectorAll('biprop-table')) element.election = { ...election, districts };
  };
  show();

  const { live, places } = data.dataset;
  let hasPlaces = !places;
  const loadPlaces = async (event: Event): Promise<void> => {
    if (hasPlaces || !(event.composedPath()[0] instanceof HTMLInputElement)) return;
    hasPlaces = true;
    const found = await load<District[]>(places!).catch(() => void (hasPlaces = false));
    found?.forEach(({ name, aliases }) => lasting.set(name, { ...lasting.get(name), aliases }));
    if (found) show();
  };
  // Focus that moves within one shadow root is not told to the document.
  for (const type of ['focusin', 'input']) document.addEventListener(type, loadPlaces);

  if (!live) return;
  // Opened from disk, or in a sandboxed frame such as WordPress's.
  if (self.origin === 'null' || location.protocol === 'file:') return whileVisible(RELOAD_MS, () => location.reload());
  const status = document.querySelector<HTMLElement>('.live-status')!;
  const admits = replyOrder();
  admits(election.updated, Date.now());
  let shownText = '';
  whileVisible(REFRESH_MS, async () => {
    const next = await load<Election>(live).catch(() => undefined);
    status.textContent = next?.districts ? '' : status.dataset.failed!;
    const text = JSON.stringify(next);
    if (!next?.districts || text === shownText || !admits(next.updated, Date.now())) return;
    [election, shownText] = [next, text];
    show();
    // The final page has other things to say around its views.
    if (next.districts.every(({ counted = 100 }) => counted === 100)) location.reload();
  });
}
