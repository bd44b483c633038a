// The heading, the notices, the chosen views and the footer: everything that is shown for an election.
import { html, noChange, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { when } from 'lit/directives/when.js';
import { caveatsOf, type Caveat } from '../report/caveats.ts';
import { VIEW_TITLES, type ViewName } from './names.ts';
import { viewNamed } from './registry.ts';
import { scenarioControls } from './scenario/scenario.ts';
import type { ViewContext } from './shared/context.ts';
import { asBipropError, failure } from './shared/failure.ts';
import { footer } from './shared/footer.ts';
import { lead } from './shared/paragraphs.ts';

/** Any other kind of caveat is its own part. */
const CAVEAT_PARTS: Record<string, string | undefined> = {
  tied: 'tie',
  drawn: 'tie',
  projection: 'provisional projection',
  early: 'provisional early',
};

const notice = (part: string, [label, ...details]: string[]): TemplateResult =>
  html`<p part="notice ${part}" class="notice"><b>${label}</b> ${details.join(' ')}</p>`;

function notices(view: ViewContext, caveats: Caveat[]): TemplateResult[] {
  // Each view carries the label of a scenario. A page that sets its own heading labels a what-if itself.
  const toldElsewhere = view.options.noHeading ? ['scenario', 'hypothetical'] : ['scenario'];
  return caveats
    .filter(({ kind }) => !toldElsewhere.includes(kind))
    .map(({ kind, label, details }) => notice(CAVEAT_PARTS[kind] ?? kind, [label, ...details]));
}

/** A view that has no answer, such as a comparison under an impossible method, says why and spares the others. */
function viewBody(view: ViewContext, name: ViewName): unknown {
  const provided = viewNamed(name);
  if (!provided) {
    const hint = view.t('viewMissing', { line: `import 'biprop-table/views/${name}';` });
    return html`<p part="error" class="notice">${hint}</p>`;
  }
  if (!view.result.houseSize && provided.slow) return lead(view, view.t('noSeatsYet'));
  try {
    return provided.render({ ...view, ownLead: view.options.wording?.[name]?.lead });
  } catch (error) {
    return failure(asBipropError(error), view, view.t('noView'));
  }
}

function section(view: ViewContext, name: ViewName, level: number, scenario?: Caveat): TemplateResult {
  const ownTitle = view.options.wording?.[name]?.title;
  const title = ownTitle || view.t(VIEW_TITLES[name]);
  // A hidden heading still names the view to a screen reader.
  const classes = classMap({ 'view-title': true, unseen: ownTitle === false });
  const isWaiting = view.waiting?.includes(name);
  return html`<div part="view view-${name}" class="view" aria-busy=${ifDefined(isWaiting || undefined)}>
    <div part="view-title" class=${classes} role="heading" aria-level=${level}>${title}</div>
    ${when(scenario, ({ label }) => html`<ins part="scenario-label">${label}</ins>`)}
    ${isWaiting ? noChange : viewBody(view, name)}
  </div>`;
}

const heading = ({ election, date }: ViewContext, level: number): TemplateResult =>
  html`<div part="heading">
    <div part="title" class="title" role="heading" aria-level=${level}>${election.title}</div>
    ${when(election.date, (day) => html`<small>${date(day)}</small>`)}
  </div>`;

export function content(view: ViewContext): TemplateResult {
  const { election, views, options, feedNotice } = view;
  const hasHeading = !options.noHeading && !!election.title;
  const level = options.headingLevel || 2;
  const caveats = caveatsOf(view, view);
  const scenario = caveats.find(({ kind }) => kind === 'scenario');
  const classes = { root: true, static: !view.set, editable: !!options.editable };
  return html`<div class=${classMap(classes)} lang=${view.lang}>
    ${when(hasHeading, () => heading(view, level))}
    <div role="status">${when(feedNotice, ({ part, sentences }) => notice(part, sentences))}</div>
    ${notices(view, caveats)} ${when(options.editable && !views.includes('table'), () => scenarioControls(view))}
    ${views.map((name) => section(view, name, hasHeading ? level + 1 : level, scenario))}
    ${when(!options.noFooter, () => footer(view))}
  </div>`;
}
