/** One district is chosen on the whole page, and the address names it, so that it can be linked to. */
export function startDistrictLinks(links: HTMLAnchorElement[]): void {
  const elements = [...document.querySelectorAll('biprop-table')];
  const answer = document.querySelector('biprop-table[views~=district]');
  const choose = (district: string): void => {
    for (const element of elements) element.district = district;
  };

  const follow = async (hash: string): Promise<void> => {
    const link = links.find((one) => one.hash === hash);
    if (!link) return;
    choose(link.dataset.district!);
    if (!answer) return;
    link.closest('details')!.open = false;
    await customElements.whenDefined('biprop-table');
    await Promise.all(elements.map(({ updateComplete }) => updateComplete));
    // The link's own target is a row of the table, which serves readers without scripts.
    requestAnimationFrame(() => {
      const view = answer.shadowRoot!.querySelector<HTMLElement>('[part~=view-district]');
      view?.scrollIntoView();
      view?.setAttribute('tabindex', '-1');
      view?.focus({ preventScroll: true });
    });
  };
  for (const link of links) link.addEventListener('click', () => setTimeout(follow, 0, link.hash));
  addEventListener('hashchange', () => follow(location.hash));
  // A browser scrolls to the target until the page has loaded.
  addEventListener('load', () => follow(location.hash));

  document.addEventListener('biprop-district', ({ detail: { district } }) => {
    choose(district);
    const link = links.find(({ dataset }) => dataset.district === district);
    if (link) history.replaceState(null, '', link.hash);
  });
}
