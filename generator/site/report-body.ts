import { isCalculation } from '../../components/report/standing.ts';
import { VIEW_TITLES, type ViewName } from '../../components/views/names.ts';
import { attributes, Markup, markup } from '../../components/writers/html/markup.ts';
import type { ViewBlock } from '../build/settings/front-matter.ts';
import { prerenderedElement } from './prerender.ts';
import type { Solved } from './solved.ts';

/** A folded view shows only its heading until a reader asks for it. */
export type Part = Markup | (ViewBlock & { isFolded?: boolean });

/** As readers ask: who won, what changed, where, and then why. */
function usualViews({ report, tally, result }: Solved): { open: ViewName[]; folded: ViewName[] } {
  const hasDistricts = tally.districts.length > 1;
  const when = (condition: unknown, ...views: ViewName[]): ViewName[] => (condition ? views : []);
  const where = hasDistricts ? when(true, 'district', 'map', 'table') : when(true, 'table');
  // Nothing may be worked through on estimated votes.
  if (result.provisional) return { open: ['chamber', 'count', 'parties', ...where], folded: [] };
  // Other systems are the story where the election names some, and a what-if owes its readers the real result.
  const leads = !!tally.systems?.length;
  const follows = !leads && isCalculation(report) && (hasDistricts || tally.districts[0].actualSeats);
  return {
    open: ['chamber', ...when(leads, 'compare'), 'parties', ...where, ...when(follows, 'compare')],
    folded: ['margins', ...when(hasDistricts, 'discordant', ...when(!leads && !follows, 'compare'), 'steps')],
  };
}

/** The commentary, with the views that it has not placed: the chamber and the count before it, and the rest after. */
export function arrange(solved: Solved, commentary: readonly Part[], chosen?: readonly string[]): Part[] {
  const { open, folded } = chosen ? { open: chosen, folded: [] as string[] } : usualViews(solved);
  const placed = commentary.flatMap((part) => (part instanceof Markup ? [] : part.views));
  const blocks = [...open, ...folded]
    .filter((view) => !placed.includes(view))
    .map((view) => ({ views: [view], isFolded: (folded as string[]).includes(view) }));
  const leading = blocks.findIndex(({ views: [view] }) => view !== 'chamber' && view !== 'count');
  const opening = blocks.splice(0, leading < 0 ? blocks.length : leading);
  return [...opening, ...commentary, ...blocks];
}

/** The parts as HTML, with the views that can be linked to. `districtIds` become anchors in the first table. */
export function reportBody(
  { report, result, locale }: Solved,
  parts: readonly Part[],
  districtIds: readonly string[],
): { html: Markup; linkable: ViewName[] } {
  const blocks = parts.filter((part) => !(part instanceof Markup)) as Exclude<Part, Markup>[];
  const withAnchors = blocks.find(({ views }) => views.includes('table'));
  const withFooter = blocks.findLast(({ isFolded }) => !isFolded);
  const linkable: ViewName[] = [];
  const html = parts.map((part) => {
    if (part instanceof Markup) return part;
    const first = part.views[0] as ViewName;
    const id = attributes({ id: !linkable.includes(first) && linkable.push(first) > 0 && first });
    const anchors = part === withAnchors;
    const children =
      anchors &&
      result.districts.map(({ name }, row) => markup`<span id="${districtIds[row]}" slot="district:${name}"></span>`);
    const wording = part.isFolded ? { [first]: { title: false as const } } : undefined;
    const options = { ...part, lang: locale.lang, noHeading: true, noFooter: part !== withFooter, anchors, wording };
    const element = markup`<div class="views"${id}>${prerenderedElement(report, options, children)}</div>\n`;
    if (!part.isFolded) return element;
    return markup`<details class="fold"><summary>${locale.t(VIEW_TITLES[first])}</summary>${element}</details>`;
  });
  return { html: markup`${html}`, linkable };
}
