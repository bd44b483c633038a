import { Markup, markup } from '../../components/writers/html/markup.ts';
import type { ViewName } from '../../components/views/names.ts';
import type { ViewBlock } from '../build/settings/front-matter.ts';
import { prerenderedElement } from './prerender.ts';
import type { Solved } from './solved.ts';

export type Part = Markup | ViewBlock;

/** From who won, through where and what else might have been, to how it was worked out. */
const USUAL_VIEWS: ViewName[] = ['chamber', 'parties', 'table', 'discordant', 'compare', 'margins', 'steps'];
/** With one district the others would only repeat the parties' seats. */
const ONE_DISTRICT_VIEWS: ViewName[] = ['chamber', 'parties', 'table', 'margins'];

function usualViews({ tally }: Solved): ViewName[] {
  if (tally.districts.length > 1) return USUAL_VIEWS;
  return tally.districts[0].actualSeats ? [...ONE_DISTRICT_VIEWS, 'compare'] : ONE_DISTRICT_VIEWS;
}

/** The commentary, with the views that it has not placed: the chamber before it, and the rest after. */
export function arrange(
  solved: Solved,
  commentary: readonly Part[],
  views: readonly string[] = usualViews(solved),
): Part[] {
  const placed = commentary.flatMap((part) => (part instanceof Markup ? [] : part.views));
  const blocks: ViewBlock[] = [];
  for (const view of views.filter((name) => !placed.includes(name))) {
    // Only in one element can the table mark the discordant pairs.
    if (view === 'discordant' && blocks.at(-1)?.views[0] === 'table') blocks.at(-1)!.views.push(view);
    else blocks.push({ views: [view] });
  }
  const opening = blocks[0]?.views[0] === 'chamber' ? blocks.splice(0, 1) : [];
  return [...opening, ...commentary, ...blocks];
}

/** The parts as HTML, with the views that can be linked to. `districtIds` become anchors in the first table. */
export function reportBody(
  { report, result, locale }: Solved,
  parts: readonly Part[],
  districtIds: readonly string[],
): { html: Markup; linkable: ViewName[] } {
  const blocks = parts.filter((part): part is ViewBlock => !(part instanceof Markup));
  const withAnchors = blocks.find(({ views }) => views.includes('table'));
  const linkable: ViewName[] = [];
  const html = parts.map((part) => {
    if (part instanceof Markup) return part;
    const first = part.views[0] as ViewName;
    const id = !linkable.includes(first) && linkable.push(first) && markup` id="${first}"`;
    const anchors = part === withAnchors;
    const children =
      anchors &&
      result.districts.map(({ name }, row) => markup`<span id="${districtIds[row]}" slot="district:${name}"></span>`);
    const options = { ...part, lang: locale.lang, noHeading: true, noFooter: part !== blocks.at(-1), anchors };
    return markup`<div class="views"${id || false}>${prerenderedElement(report, options, children)}</div>\n`;
  });
  return { html: markup`${html}`, linkable };
}
