// The districts: on a map where they have a place, and else in a grid.
import { max } from 'd3-array';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { sizeOf } from '../../election/seat-cluster.ts';
import { districtSize, hasDots, type SeatRun } from '../../report/seat-map.ts';
import {
  blockOf,
  clusterDots,
  DOT,
  dotsPerRow,
  mapLabels,
  mapLayout,
  rounded,
  rowDots,
  stripes,
  type Cluster,
  type MapLayout,
} from '../../writers/pictures/map-layout.ts';
import { landOf, linesOf } from '../../writers/pictures/map-outline.ts';
import type { ViewContext } from '../shared/context.ts';
import { districtName } from '../shared/labels.ts';
import { chooseAtPointer, chooseByKey } from './choosing.ts';
import { dot, stripe } from './seats.ts';

interface Scene extends ViewContext {
  runs: SeatRun[][];
  chosen?: number;
  /** The one district that the tab key stops at. */
  stop: number;
  describe(row: number): string;
}

/** The size of names in the map's units, for a wide and for a narrow element. */
const LABEL_SIZES = { wide: 15, narrow: 32 };
const GRID_PITCH = 20;
/** A longer name does not fit in a narrow cell. */
const LONG_NAME = 18;

const roleIn = ({ set }: Scene): 'option' | 'img' => (set ? 'option' : 'img');
const tabIndexOf = ({ set, stop }: Scene, row: number): number | typeof nothing =>
  set ? (row === stop ? 0 : -1) : nothing;
const selection = ({ set, chosen }: Scene, row: number): boolean | typeof nothing => (set ? row === chosen : nothing);

function cluster(scene: Scene, own: Cluster, pitch: number): TemplateResult {
  const { row, at, radius } = own;
  const seats = hasDots(scene)
    ? clusterDots(scene.runs[row], own, pitch).map((seat) => dot(scene, seat, pitch, row))
    : stripes(scene.runs[row], blockOf(own)).map((seats) => stripe(scene, seats, row));
  return svg`<g part="map-district" data-row=${row} role=${roleIn(scene)} aria-label=${scene.describe(row)} aria-selected=${selection(scene, row)} tabindex=${tabIndexOf(scene, row)}><circle class=${row === scene.chosen ? 'halo chosen' : 'halo'} cx=${rounded(at[0])} cy=${rounded(at[1])} r=${rounded(radius + 5)} />${seats}</g>`;
}

function labels({ election: { districts } }: Scene, layout: MapLayout, width: keyof typeof LABEL_SIZES): unknown {
  const names = districts.map(({ name }) => name);
  const placed = mapLabels(layout, names, LABEL_SIZES[width]);
  // On a phone a few large names would lie across their neighbours, where outlines already say what is where.
  if (width === 'narrow' && placed.length < layout.clusters.length && districts.some(({ outline }) => outline)) return;
  return svg`<g class="names ${width}" font-size=${LABEL_SIZES[width]} aria-hidden="true">${placed.map(
    ({ row, at }) => svg`<text x=${at[0]} y=${at[1]}>${names[row]}</text>`,
  )}</g>`;
}

function geography(scene: Scene, layout: MapLayout): TemplateResult {
  const { box, transform, pitch, clusters } = layout;
  const outlines = scene.election.districts.map(({ outline = '' }) => outline);
  const land = outlines.map(landOf);
  const [chosen, lines] = [land[scene.chosen ?? -1], outlines.map(linesOf).join('')];
  return html`<svg
    class="geography"
    role="none"
    viewBox=${[box[0], box[1], ...sizeOf(box)].join(' ')}
    stroke-width=${rounded(DOT.stroke * pitch)}
  >
    <g transform=${transform} aria-hidden="true">
      ${land.map((path, row) => when(path, () => svg`<path part="outline" class="land" data-row=${row} d=${path} />`))}
      ${when(lines, () => svg`<path class="frame" d=${lines} />`)}
      ${when(chosen, () => svg`<path class="land chosen" d=${chosen} />`)}
    </g>
    ${labels(scene, layout, 'wide')}${labels(scene, layout, 'narrow')}${clusters.map((own) => cluster(scene, own, pitch))}
  </svg>`;
}

function grid(scene: Scene, rows: number[]): TemplateResult {
  const largest = max(rows, (row) => districtSize(scene, row)) || 1;
  const hasLongNames = rows.some((row) => scene.result.districts[row].name.length > LONG_NAME);
  const perRow = Math.max(
    hasDots(scene) ? dotsPerRow(largest) : 0,
    hasLongNames || !hasDots(scene) || rows.length < 4 ? 10 : 0,
  );
  const width = perRow * GRID_PITCH;
  const cell = (row: number): TemplateResult => {
    const [runs, size] = [scene.runs[row], districtSize(scene, row)];
    const height = GRID_PITCH * (hasDots(scene) ? Math.ceil(size / perRow) || 1 : 1);
    const seats = hasDots(scene)
      ? rowDots(runs, perRow, GRID_PITCH).map((seat) => dot(scene, seat, GRID_PITCH, row))
      : stripes(runs, [0, 0, (width * size) / largest, height]).map((seats) => stripe(scene, seats, row));
    return html`<div
      part="map-district"
      class=${row === scene.chosen ? 'chosen' : nothing}
      data-row=${row}
      role=${roleIn(scene)}
      aria-label=${scene.describe(row)}
      aria-selected=${selection(scene, row)}
      tabindex=${tabIndexOf(scene, row)}
    >
      <span>${districtName(scene, row)}</span>
      <svg aria-hidden="true" viewBox="0 0 ${width} ${height}" stroke-width=${DOT.stroke * GRID_PITCH}>${seats}</svg>
    </div>`;
  };
  return html`<div class="cells ${perRow > 10 ? 'many' : perRow > 5 ? 'tens' : 'fives'}">${rows.map(cell)}</div>`;
}

export function districts(view: ViewContext, known: Pick<Scene, 'runs' | 'chosen' | 'describe'>): TemplateResult {
  const layout = mapLayout(view);
  const placed = new Set(layout?.clusters.map(({ row }) => row));
  const rest = [...known.runs.keys()].filter((row) => !placed.has(row));
  const scene = { ...view, ...known, stop: known.chosen ?? [...placed, ...rest][0] };
  return html`<div
    part="map"
    class="districts"
    role=${view.set ? 'listbox' : 'group'}
    aria-label=${view.t('map')}
    @click=${(event: MouseEvent) => chooseAtPointer(view, event)}
    @keydown=${(event: KeyboardEvent) => chooseByKey(view, event)}
  >
    ${when(layout, (layout) => geography(scene, layout))}${when(rest.length, () => grid(scene, rest))}
  </div>`;
}
