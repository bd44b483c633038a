import { html, type TemplateResult } from 'lit';
import type { List } from '../../election/result.ts';
import { labelOf } from '../../report/report.ts';
import type { ViewContext } from './context.ts';

/** Colours are always SVG attributes, because a strict content security policy blocks inline styles. */
export const partyName = ({ colors, labels }: ViewContext, party: number, label = labels[party]): TemplateResult =>
  html`<span class="party"
    ><svg aria-hidden="true"><circle fill=${colors[party]} cx="50%" cy="50%" r="45%" /></svg>${label}</span
  >`;

/** A name in two languages, such as Castelló/Castellón, may break after its slash. */
export const districtName = ({ result }: ViewContext, row: number): unknown =>
  result.districts[row].name.split('/').map((part, index) => (index ? html`/<wbr />${part}` : part));

/** A list as the parameters of a message. */
export const listParams = (view: ViewContext, { district, party }: List): List => ({
  district,
  party: labelOf(view, party),
});

/** A party with a figure after it, such as the seats it gains. */
export const partyFigure = (view: ViewContext, party: number, figure: string): TemplateResult =>
  html`<span class="figure">${partyName(view, party)} <b>${figure}</b></span> `;
