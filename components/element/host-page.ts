// What the element takes from the page around it.

/** The element and all that contains it, across shadow roots. */
function lineage(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent instanceof Element ? [element, ...lineage(parent)] : [element];
}

export const nearestLang = (element: Element): string | undefined =>
  lineage(element)
    .map((ancestor) => ancestor.getAttribute('lang') ?? undefined)
    .find(Boolean);

/** The first opaque background behind the element, which sticky cells need in order to cover what scrolls under them. */
export const pageBackground = (element: Element): string =>
  lineage(element)
    .map((ancestor) => getComputedStyle(ancestor).backgroundColor)
    .find((color) => !/^rgba|\//.test(color)) ?? '';

/** Reports changes to the element's children and to any `lang` around it, until the function returned is called. */
export function watchPage(element: Element, changed: () => void): () => void {
  const observer = new MutationObserver(changed);
  for (const ancestor of lineage(element)) observer.observe(ancestor, { attributeFilter: ['lang'] });
  observer.observe(element, { attributeFilter: ['lang'], childList: true, characterData: true, subtree: true });
  return () => observer.disconnect();
}
