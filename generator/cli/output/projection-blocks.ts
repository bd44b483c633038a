import type { Projection } from '../../../components/analysis/projection/index.ts';
import { pointsText } from '../../../components/report/changes.ts';
import { rangeText } from '../../../components/report/ranges.ts';
import type { Report } from '../../../components/report/report.ts';
import { shortfallsOf } from '../../../components/report/shortfalls.ts';
import { present, withoutEmptyColumns, type Block } from './blocks.ts';
import { english, signed } from './figures.ts';

/** Each party's projected seats with their range. Nothing while it is too early. */
export function projectionBlocks(report: Report, { status, parties, blocs }: Projection): Block[] {
  if (status === 'too-early') return [];
  const shown = report.order.filter((party) => parties[party].high || report.changes?.before?.[party]);
  const body = shown.map((party) => {
    const own = parties[party];
    const { seats = 0, points } = report.changes?.parties[party] ?? {};
    return [
      own.name,
      String(own.seats),
      rangeText(english, own),
      signed(seats),
      english.percent(own.share.percent),
      points === undefined ? '' : pointsText(english, points),
      shortfallsOf(report, english, party).join(' '),
    ];
  });
  const head = [['Party', 'Seats', '90% range', 'Change', 'Share', 'Change', 'Note']];
  const foot = blocs.map((bloc) => [bloc.name, String(bloc.seats), rangeText(english, bloc)]);
  return present([
    { heading: status === 'final' ? 'Projection: the count is complete' : 'Projected seats' },
    withoutEmptyColumns({ head, body, foot, wordColumns: [head[0].indexOf('Note')] }),
  ]);
}
