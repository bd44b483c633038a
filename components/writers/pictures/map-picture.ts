// The map as a picture that stands alone, with all that has to be said beside it.
import { max, range } from 'd3-array';
import { sizeOf, type Box } from '../../election/seat-cluster.ts';
import type { Locale } from '../../messages/locale.ts';
import { caveatsOf, caveatText } from '../../report/caveats.ts';
import type { Report } from '../../report/report.ts';
import {
  districtSize,
  hasDots,
  legendFigure,
  mapChangesNote,
  mapLead,
  marksIn,
  SEAT_MARKS,
  seatRuns,
  type SeatRun,
} from '../../report/seat-map.ts';
import type { ViewWording } from '../../report/wording.ts';
import { markup, type Markup } from '../html/markup.ts';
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
  type Dot,
  type MapLayout,
} from './map-layout.ts';
import { landOf, linesOf } from './map-outline.ts';
import { NEUTRAL, paintable } from './paintable.ts';
import { paragraph, poster, type Block } from './poster.ts';
import { inAnyFont, INK, MUTED, textAt, widthOf } from './text.ts';

const [WIDTH, SPACING, TALLEST_MAP, PITCH] = [1100, 16, 1200, 22];
const [LAND, BORDER] = ['#efefef', '#c4c4c4'];
const SIZES = { title: 40, heading: 28, text: 22, key: 20, note: 16, name: 15 };

function paint({ colors }: Report, { party, mark }: SeatRun): Markup {
  const color = paintable(colors[party ?? -1] ?? NEUTRAL);
  if (mark === 'waiting') return markup`fill="none" stroke="${NEUTRAL}"`;
  if (mark === 'doubtful') return markup`fill="${color}" fill-opacity="0.25" stroke="${color}"`;
  return mark
    ? markup`fill="${color}" stroke="${INK}"`
    : markup`fill="${color}" stroke="${NEUTRAL}" stroke-width="0.5"`;
}

const dot = (report: Report, seat: Dot, pitch: number): Markup =>
  markup`<circle cx="${seat.x}" cy="${seat.y}" r="${rounded(DOT[seat.mark ?? 'plain'] * pitch)}" ${paint(report, seat)}/>${seat.mark === 'gained' && markup`<circle cx="${seat.x}" cy="${seat.y}" r="${rounded(DOT.pip * pitch)}" fill="#fff"/>`}`;

const block = (report: Report, runs: SeatRun[], box: Box): Markup[] =>
  stripes(runs, box).map(
    (run) =>
      markup`<rect x="${run.x}" y="${run.y}" width="${run.width}" height="${run.height}" ${paint(report, run)}/>`,
  );

const stroked = (dots: Markup[]): Markup => markup`<g stroke-width="${DOT.stroke * PITCH}">${dots}</g>`;

function legend(report: Report, entries: [SeatRun, string][]): Block {
  const size = SIZES.key;
  let [x, y] = [0, size / 2];
  const shapes = entries.map(([run, text]) => {
    const width = widthOf(text, inAnyFont({ size })) + 2.2 * size;
    if (x && x + width > WIDTH) [x, y] = [0, y + size * 1.5];
    const left = (x += width) - width;
    return markup`${dot(report, { ...run, x: rounded(left + size / 2), y }, size)}${textAt(left + size * 1.25, y + size * 0.35, text, { size })}`;
  });
  return { shapes: stroked(shapes), height: entries.length && y + size / 2 };
}

function geography(report: Report, layout: MapLayout, runs: SeatRun[][]): Block {
  const { box, transform, scale, pitch, clusters } = layout;
  const [width, height] = sizeOf(box);
  const zoom = Math.min(WIDTH / width, TALLEST_MAP / height);
  const names = report.election.districts.map(({ name }) => name);
  const land = report.election.districts.map(
    ({ outline }) => outline && markup`<path d="${landOf(outline)}${linesOf(outline)}"/>`,
  );
  const labels = mapLabels(layout, names, SIZES.name).map(
    ({ row, at }) => markup`<text x="${at[0]}" y="${at[1] + SIZES.name * 0.35}">${names[row]}</text>`,
  );
  const seats = clusters.map((own) =>
    hasDots(report)
      ? clusterDots(runs[own.row], own, pitch).map((seat) => dot(report, seat, pitch))
      : block(report, runs[own.row], blockOf(own)),
  );
  const shapes = markup`
    <g transform="translate(${rounded((WIDTH - width * zoom) / 2)}) scale(${zoom}) translate(${-box[0]} ${-box[1]})">
    <g transform="${transform}" fill="${LAND}" stroke="${BORDER}" stroke-width="${1 / scale}" stroke-linejoin="round">${land}</g>
    <g font-size="${SIZES.name}" fill="${MUTED}" text-anchor="middle">${labels}</g>
    <g stroke-width="${rounded(DOT.stroke * pitch)}">${seats}</g></g>`;
  return { shapes, height: height * zoom };
}

/** A block for each line of districts. */
function grid(report: Report, rows: number[], runs: SeatRun[][]): Block[] {
  const largest = max(rows, (row) => districtSize(report, row)) || 1;
  const perRow = hasDots(report) ? Math.max(dotsPerRow(largest), rows.length > 24 ? 5 : 10) : 10;
  const columns = Math.floor(WIDTH / (perRow * PITCH + 2 * SPACING));
  const step = Math.floor(WIDTH / columns);
  return range(0, rows.length, columns).map((first) => {
    const line = rows.slice(first, first + columns);
    const names = line.map((row) => paragraph(report.result.districts[row].name, { size: SIZES.note }, step - SPACING));
    const top = Math.round(max(names, ({ height }) => height)!) + 8;
    const shapes = line.map((row, column) => {
      const seats = hasDots(report)
        ? rowDots(runs[row], perRow, PITCH).map((seat) => dot(report, seat, PITCH))
        : block(report, runs[row], [0, 0, (perRow * PITCH * districtSize(report, row)) / largest, PITCH]);
      return markup`<g transform="translate(${column * step})"><path d="M0 0H${step - SPACING}" stroke="${BORDER}" stroke-width="1"/>${names[column].shapes}<g transform="translate(0 ${top})">${seats}</g></g>`;
    });
    const deepest = hasDots(report) ? max(line, (row) => Math.ceil(districtSize(report, row) / perRow))! : 1;
    return { shapes: stroked(shapes), height: top + deepest * PITCH };
  });
}

/** An SVG file with `width` and `height`. `wording` is the desk's own for the view. */
export function mapPicture(report: Report, locale: Locale, wording: ViewWording = {}): string {
  const { t } = locale;
  const { title, notes, source, updated } = report.election;
  const [runs, layout] = [seatRuns(report), mapLayout(report)];
  const placed = new Set(layout?.clusters.map(({ row }) => row));
  const lead = wording.lead === false ? '' : wording.lead || mapLead(report, locale, runs);
  const heading = wording.title !== false && (wording.title || t('map'));
  const caveats = caveatsOf(report, locale).map(caveatText).join(' ');
  const origin = source?.name || source?.url;
  const credits = [
    mapChangesNote(report, locale),
    notes,
    origin && `${t('source')} ${origin}`,
    updated && t('updated', { time: locale.date(updated) }),
  ];
  const blocks = [
    paragraph(title, { size: SIZES.title, bold: true }, WIDTH),
    paragraph(heading, { size: title ? SIZES.heading : SIZES.title, bold: true }, WIDTH),
    paragraph(lead, { size: SIZES.text }, WIDTH),
    paragraph(caveats, { size: SIZES.text, bold: true }, WIDTH),
    legend(
      report,
      report.seated.map((party) => [
        { party, seats: 1 },
        `${report.labels[party]} ${legendFigure(report, locale, party)}`,
      ]),
    ),
    legend(
      report,
      marksIn(runs).map((mark) => [{ mark, seats: 1 }, t(SEAT_MARKS[mark])]),
    ),
    ...(layout ? [geography(report, layout, runs)] : []),
    ...grid(
      report,
      [...runs.keys()].filter((row) => !placed.has(row)),
      runs,
    ),
    ...credits.map((credit) => paragraph(credit, { size: SIZES.note, fill: MUTED }, WIDTH)),
  ];
  return poster(blocks, {
    width: WIDTH,
    spacing: SPACING,
    title: title || t('map'),
    description: `${lead} ${caveats}`,
  });
}
