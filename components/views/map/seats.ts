import { nothing, svg, type TemplateResult } from 'lit';
import { DOT, rounded, type Dot, type Stripe } from '../../writers/pictures/map-layout.ts';
import type { ViewContext } from '../shared/context.ts';

/** A gain has a ring and a pip, which also show on the darkest colour; a seat in doubt is pale, and one that is waiting is empty. */
export function dot(
  { result, colors }: ViewContext,
  { x, y, party, mark }: Dot,
  pitch: number,
  row?: number,
): TemplateResult {
  const [name, color] = party === undefined ? [] : [result.parties[party].name, colors[party]];
  const radius = rounded(DOT[mark ?? 'plain'] * pitch);
  const district = row === undefined ? undefined : result.districts[row].name;
  const part = district === undefined ? nothing : `seat ${mark ?? ''}`.trim();
  // On one line, since a page has hundreds.
  const seat = svg`<circle part=${part} data-district=${district ?? nothing} data-party=${name ?? nothing} class=${mark ?? nothing} cx=${x} cy=${y} r=${radius} fill=${color ?? nothing} color=${(mark === 'doubtful' && color) || nothing} />`;
  return mark === 'gained' ? svg`${seat}<circle class="pip" cx=${x} cy=${y} r=${rounded(DOT.pip * pitch)} />` : seat;
}

export function stripe(
  { result, colors }: ViewContext,
  { x, y, width, height, party, seats, mark }: Stripe,
  row: number,
): TemplateResult {
  const [name, color] = party === undefined ? [] : [result.parties[party].name, colors[party]];
  return svg`<rect part=${`seats ${mark ?? ''}`.trim()} data-district=${result.districts[row].name} data-party=${name ?? nothing} data-seats=${seats} class=${mark ?? nothing} x=${x} y=${y} width=${width} height=${height} fill=${color ?? nothing} />`;
}
