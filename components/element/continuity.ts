// A reader's place survives both the swap of pre-rendered content for live content and a reload of the data.

/** Replaces pre-rendered nodes by the live ones beside them, which take over their scroll positions and folds. */
export function retirePrerendered(root: ParentNode, prerendered: Element[]): void {
  const selector = '[part=scroller], details';
  const places = prerendered
    .flatMap((node) => [...node.querySelectorAll<HTMLDetailsElement>(selector)])
    .map(({ scrollTop, scrollLeft, open }) => ({ scrollTop, scrollLeft, open }));
  prerendered.forEach((node) => node.remove());
  const live = root.querySelectorAll(selector);
  if (live.length === places.length) places.forEach((place, index) => Object.assign(live[index], place));
}

const identity = ({ dataset, value }: HTMLButtonElement): string =>
  JSON.stringify([dataset.district, dataset.party, value]);

/** Call before drawing, and the function returned after it: focus follows a list or a party that has changed places. */
export function holdFocus(root: ShadowRoot): () => void {
  const selector = '[part~=cell], button[value]';
  const focused = root.activeElement?.closest<HTMLButtonElement>(selector);
  const wanted = focused && identity(focused);
  return () => {
    if (!focused || (focused.isConnected && identity(focused) === wanted)) return;
    [...root.querySelectorAll<HTMLButtonElement>(selector)]
      .find((other) => identity(other) === wanted)
      ?.focus({ preventScroll: true });
  };
}
