// The heading, the notices, the chosen views and the footer: everything that is shown for an election.
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { isWhatIf } from '../report/standing.ts';
import { chamberView } from './chamber/chamber.ts';
import { compareView } from './compare/compare.ts';
import type { ViewContext } from './shared/context.ts';
import { discordantView } from './discordant/discordant.ts';
import { asBipropError, failure } from './shared/failure.ts';
import { footer } from './shared/footer.ts';
import { fullHouse } from '../report/headline.ts';
import { marginsView } from './margins/margins.ts';
import type { ViewName } from './names.ts';
import { partiesView } from './parties/parties.ts';
import { labelOf, lead, when } from './shared/pieces.ts';
import { scenarioControls } from './scenario/scenario.ts';
import { stepsView } from './steps/steps.ts';
import { tableView } from './table/table.ts';

const VIEWS: Record<ViewName, (view: ViewContext) => TemplateResult> = {
  table: tableView,
  chamber: chamberView,
  parties: partiesView,
  compare: compareView,
  discordant: discordantView,
  margins: marginsView,
  steps: stepsView,
};

/** The views whose analyses take longer than the time between two keystrokes allows. */
const SLOW_VIEWS: ViewName[] = ['parties', 'compare', 'discordant', 'margins', 'steps'];

const notice = (kind: string, title: string, ...details: string[]): TemplateResult =>
  html`<p part="notice ${kind}" class="notice"><b>${title}</b> ${details.join(' ')}</p>`;

function notices(view: ViewContext): TemplateResult[] {
  const { t, election, result, baseline = view } = view;
  const { ties } = result;
  const tied = new Set([
    ...ties.districts,
    ...[...ties.parties, ...ties.cells.map((cell) => cell.party)].map((party) => labelOf(view, party)),
  ]);
  const waiting = fullHouse(result) - result.houseSize;
  const done = election.districts.filter((district) => district.counted === 100).length;
  return [
    // A page that sets its own heading says this itself.
    !view.options.noHeading && isWhatIf(baseline.election, baseline.result) && notice('hypothetical', t('notActual')),
    result.provisional &&
      notice(
        'provisional',
        t('provisional'),
        t('progress', { done, all: election.districts.length }),
        waiting ? t('waitingSeats', { seats: waiting }) : '',
      ),
    result.status === 'tied' && notice('tie', t('tieOpen'), t('tieBetween', { names: [...tied] })),
    result.status === 'drawn' && notice('tie', t('drawn')),
  ].filter((shown) => !!shown);
}

/** A view that has no answer, such as a comparison under an impossible method, says why and spares the others. */
function viewBody(view: ViewContext, name: ViewName): TemplateResult {
  if (!view.result.houseSize && SLOW_VIEWS.includes(name)) return lead(view.t('noSeatsYet'));
  try {
    return VIEWS[name](view);
  } catch (error) {
    return failure(asBipropError(error), view, view.t('noView'));
  }
}

export function content(view: ViewContext): TemplateResult {
  const { t, election, views, options, typing, staleSince } = view;
  const title = !options.noHeading && election.title;
  const level = options.headingLevel || 2;
  const section = (name: ViewName): TemplateResult => {
    const behind = typing && SLOW_VIEWS.includes(name);
    return html`<div part="view view-${name}" class="view" aria-busy=${behind ? 'true' : nothing}>
      <div part="view-title" class="view-title" role="heading" aria-level=${title ? level + 1 : level}>${t(name)}</div>
      ${when(view.baseline, () => html`<ins part="scenario-label">${t('scenario')}</ins>`)}
      ${behind ? noChange : viewBody(view, name)}
    </div>`;
  };
  return html`<div class="root${view.set ? '' : ' static'}${options.editable ? ' editable' : ''}" lang=${view.lang}>
    ${when(
      title,
      () =>
        html`<div part="heading">
          <div part="title" class="title" role="heading" aria-level=${level}>${title}</div>
          ${when(election.date, () => html`<small>${view.date(election.date!)}</small>`)}
        </div>`,
    )}
    <div role="status">${when(staleSince, () => notice('stale', t('stale', { time: staleSince! })))}</div>
    ${notices(view)} ${when(options.editable && !views.includes('table'), () => scenarioControls(view))}
    ${views.map(section)} ${when(!options.noFooter, () => footer(view))}
  </div>`;
}
