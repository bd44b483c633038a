const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Shows only those elections and charts of the index that match every word typed, in any case, accents or not. */
export function startFilter(input: HTMLInputElement): void {
  const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];
  const items = all('[data-search]').map((item) => ({ item, text: plain(item.dataset.search!) }));
  const status = document.querySelector<HTMLElement>('#filter-status')!;
  const filter = (): void => {
    const words = plain(input.value).split(/\s+/).filter(Boolean);
    for (const { item, text } of items) item.hidden = !words.every((word) => text.includes(word));
    for (const group of all('[data-group]')) group.hidden = !group.querySelector('[data-search]:not([hidden])');
    const shown = all('li[data-search]:not([hidden])').length;
    const { all: everything, some, none } = status.dataset as Record<string, string>;
    status.textContent = !words.length ? everything : shown ? some.replace('#', String(shown)) : none;
  };
  input.disabled = false;
  input.addEventListener('input', filter);
  // Going back restores the field's text without an input event.
  addEventListener('pageshow', filter);
}
